import { JobWorker } from "../workers/jobWorker";
import type { FreezeJobs } from "./freezeWorker";
import type { Freezer } from "./sharedCopy";

/** A large file takes seconds, and Excel restarts an add-in that does not respond for five. */
export const freezeInWorker: Freezer = (bytes, signal) => {
  const worker = new Worker(/* webpackChunkName: "freeze" */ new URL("./freezeWorker.ts", import.meta.url));
  const freezer = new JobWorker<FreezeJobs>(worker, "The part of Sheetsift that makes the copy");
  return freezer.runAndStop("freezeFile", [bytes], signal);
};
