/** Runs the search, which computes for seconds without a pause. */

import type { Question } from "../../suggest/question";
import { suggest } from "../../suggest/suggest";
import type { Cells, CellValue } from "../../workbook/workbook";
import { serveJobs } from "../workers/serveJobs";
import { offersOf } from "./offers";

/** The rows that have come for the next search, by table. */
let tables: (readonly CellValue[])[][] = [];

const JOBS = {
  /** The first rows of a table replace any that a search which was given up has left. */
  addRows(table: number, offset: number, rows: Cells) {
    if (offset === 0) tables[table] = [];
    tables[table].push(...rows);
  },
  async search(withoutCells: Question) {
    const question = {
      ...withoutCells,
      sources: withoutCells.sources.map((source, at) => ({ ...source, cells: tables[at] })),
    };
    tables = [];
    return offersOf(await suggest(question), question);
  },
};

export type SearchJobs = typeof JOBS;

serveJobs(JOBS);
