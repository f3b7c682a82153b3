import { serveJobs } from "../../taskpane/workers/serveJobs";
import type { BookData } from "./book/bookData";
import { readFile } from "./readFile";
import { readText } from "./text/readText";
import type { TextOrigin } from "./text/splitFields";
import type { TextChoices } from "./text/textChoices";

/** The work that would freeze the page. Each worker does one job. */
const JOBS = {
  open: async (file: File, is1904: boolean, language: string, chosen?: TextChoices) =>
    readFile(new Uint8Array(await file.arrayBuffer()), is1904, language, chosen),
  paste: (text: string, origin: TextOrigin, is1904: boolean) => Promise.resolve(readText(text, origin, is1904)),
  save: async (book: BookData, original?: Uint8Array) =>
    (await import(/* webpackChunkName: "write-xlsx" */ "./xlsx/writeWorkbook")).writeWorkbook(book, original),
};

export type Jobs = typeof JOBS;

serveJobs(JOBS);
