import type { Jobs } from "./worker";

/** Starts a worker, and with it the libraries for files, only when there is a job. */
export function inWorker<Name extends keyof Jobs>(
  job: Name,
  ...args: Parameters<Jobs[Name]>
): Promise<Awaited<ReturnType<Jobs[Name]>>> {
  const worker = new Worker(/* webpackChunkName: "files" */ new URL("./worker.ts", import.meta.url));
  return new Promise<Awaited<ReturnType<Jobs[Name]>>>((resolve, reject) => {
    worker.onerror = () =>
      reject(
        new Error("The part of the playground that handles files did not load. Check your connection, and try again."),
      );
    worker.onmessage = ({ data }: MessageEvent<{ value: never; failure?: string }>) =>
      data.failure ? reject(new Error(data.failure)) : resolve(data.value);
    worker.postMessage({ job, args });
  }).finally(() => worker.terminate());
}
