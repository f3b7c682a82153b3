/** Sends questions to the search's worker, which is kept ready between them. */

import type { Question } from "../../suggest/question";
import { inBlocks, type Job } from "../../workbook/blocks";
import { JobWorker } from "../workers/jobWorker";
import type { Offers } from "./offers";
import type { SearchJobs } from "./searchWorker";

export class WorkerSearch {
  private worker: JobWorker<SearchJobs> | null = null;

  /** Loads the worker now, so that a search need not wait for it. */
  prepare(): JobWorker<SearchJobs> {
    if (this.worker && !this.worker.hasEnded) return this.worker;
    const worker = new Worker(/* webpackChunkName: "suggest" */ new URL("./searchWorker.ts", import.meta.url));
    this.worker = new JobWorker(worker, "The part of Sheetsift that finds the steps");
    return this.worker;
  }

  readonly search = async (question: Question, job: Job): Promise<Offers> => {
    const { sources } = question;
    const worker = this.prepare();
    const searching = { ...job, report: () => job.report("Looking for the steps") };
    // Posting copies the cells on the pane's own thread, so a large table goes a block at a time.
    for (const [table, { area, cells }] of sources.entries()) {
      await inBlocks(area, "Sending", searching, ({ rows }, offset) =>
        worker.run("addRows", [table, offset, cells.slice(offset, offset + rows)], job.signal),
      );
    }
    return worker.run(
      "search",
      [{ ...question, sources: sources.map((source) => ({ ...source, cells: [] })) }],
      job.signal,
    );
  };

  stop(): void {
    this.worker?.stop();
  }
}
