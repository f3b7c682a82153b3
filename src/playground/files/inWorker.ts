import { JobWorker } from "../../taskpane/workers/jobWorker";
import type { Jobs } from "./worker";

/** Starts a worker, and with it the libraries for files, only when there is a job. */
export function inWorker<Name extends keyof Jobs>(
  job: Name,
  ...args: Parameters<Jobs[Name]>
): Promise<Awaited<ReturnType<Jobs[Name]>>> {
  const worker = new Worker(/* webpackChunkName: "files" */ new URL("./worker.ts", import.meta.url));
  return new JobWorker<Jobs>(worker, "The part of the playground that handles files").runAndStop(job, args);
}
