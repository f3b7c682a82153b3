/** The worker's side of a `JobWorker`. */

import { messageOf } from "../../workbook/problems";

export type Jobs = Readonly<Record<string, (...args: never[]) => unknown>>;

export interface Request {
  readonly job: string;
  readonly args: readonly unknown[];
}

export type Reply<Value> = { readonly value: Value } | { readonly failure: string };

export function serveJobs(jobs: Jobs): void {
  addEventListener("message", ({ data }: MessageEvent<Request>) => void answer(jobs, data));
}

async function answer(jobs: Jobs, { job, args }: Request): Promise<void> {
  try {
    postMessage({ value: await jobs[job](...(args as never[])) });
  } catch (error) {
    postMessage({ failure: messageOf(error) });
  }
}
