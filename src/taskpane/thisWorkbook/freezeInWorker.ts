import { Problem } from "../../workbook/problems";
import type { Freezer } from "./sharedCopy";

type Outcome = Awaited<ReturnType<Freezer>>;

/** A large file takes seconds, and Excel restarts an add-in that does not respond for five. */
export const freezeInWorker: Freezer = (bytes, signal) => {
  const worker = new Worker(/* webpackChunkName: "freeze" */ new URL("./freezeWorker.ts", import.meta.url));
  return new Promise<Outcome>((resolve, reject) => {
    signal.addEventListener("abort", () => reject(new Problem("cancelled")));
    worker.onerror = () =>
      reject(
        new Error("The part of Sheetsift that makes the copy did not load. Check your connection, and try again."),
      );
    worker.onmessage = ({ data }: MessageEvent<{ outcome: Outcome; failure?: string }>) =>
      data.failure ? reject(new Error(data.failure)) : resolve(data.outcome);
    worker.postMessage(bytes);
  }).finally(() => worker.terminate());
};
