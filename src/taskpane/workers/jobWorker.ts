/** The page's side of a worker that answers with `serveJobs`. */

import { Problem } from "../../workbook/problems";
import type { Jobs, Reply, Request } from "./serveJobs";

type ResultOf<Work extends Jobs[string]> = Awaited<ReturnType<Work>>;

export class JobWorker<Served extends Jobs> {
  /** Why the worker takes no more jobs. */
  private ending: Error | null = null;
  private failJob?: (error: Error) => void;

  /** `part` names the worker for the user, as in "The part of Sheetsift that makes the copy". */
  constructor(
    private readonly worker: Worker,
    part: string,
  ) {
    worker.onerror = () => this.end(new Error(`${part} did not load. Check your connection, and try again.`));
  }

  get hasEnded(): boolean {
    return this.ending !== null;
  }

  /** One job at a time. A job cannot be interrupted, so the signal ends the worker. */
  run<Name extends keyof Served & string>(
    job: Name,
    args: Parameters<Served[Name]>,
    signal?: AbortSignal,
  ): Promise<ResultOf<Served[Name]>> {
    const stop = () => this.stop();
    if (signal?.aborted) stop();
    if (this.ending) return Promise.reject(this.ending);
    signal?.addEventListener("abort", stop);
    return new Promise<ResultOf<Served[Name]>>((resolve, reject) => {
      this.failJob = reject;
      this.worker.onmessage = ({ data }: MessageEvent<Reply<ResultOf<Served[Name]>>>) =>
        "failure" in data ? reject(new Error(data.failure)) : resolve(data.value);
      this.worker.postMessage({ job, args } satisfies Request);
    }).finally(() => signal?.removeEventListener("abort", stop));
  }

  /** For a worker that is started for one job. */
  runAndStop<Name extends keyof Served & string>(
    job: Name,
    args: Parameters<Served[Name]>,
    signal?: AbortSignal,
  ): Promise<ResultOf<Served[Name]>> {
    return this.run(job, args, signal).finally(() => this.stop());
  }

  stop(): void {
    this.end(new Problem("cancelled"));
  }

  private end(reason: Error): void {
    this.ending ??= reason;
    this.worker.terminate();
    this.failJob?.(this.ending);
  }
}
