import { isBlankText, valueOf } from "../../cells/cell";
import { phrase, withCommas } from "../../cells/diagnosis";
import { SiftError } from "../../cells/errors";
import type { Range } from "../../cells/range";
import type { Task } from "../../cells/task";
import type { TableOptions } from "../../reading/knowledge/options";
import { readWithBlanks } from "../../reading/table/read";
import { forEachText, type PlacedText } from "../text/cellText";
import { JsonFault, parseJson } from "./parse";
import type { Json } from "./value";

export type JsonTextOptions = TableOptions & {
  readonly omit?: readonly string[];
  readonly blanks?: boolean;
};

interface Part {
  readonly text: string;
  readonly at: PlacedText;
}

export interface DocumentReader {
  take(document: Json): Task<void>;
  /** Told before and after each cell's documents how many cells have gone by, blank ones too. */
  reach(cells: number): void;
}

/** Hands over each cell as a document, or as one a line or, failing that, all cells as one. */
export function* readDocuments(range: Range, options: JsonTextOptions, reader: DocumentReader): Task<void> {
  const { omit = [] } = options;
  const parts: Part[] = [];
  yield* forEachText(readWithBlanks(range, options), options, (text, at) => {
    parts.push({ text: typeof valueOf(at.cell) === "boolean" ? text.toLowerCase() : text, at });
  });

  const filled = parts.filter(({ text }) => !isBlankText(text));
  for (const part of filled) {
    yield;
    const documents = yield* parseCell(part.text, omit);
    if (documents instanceof JsonFault && part === filled[0] && parts.length > 1) {
      // Only a first cell that is no document can be the start of one in parts.
      const whole = yield* parseCell(parts.map(({ text }) => text).join(""), omit);
      if (!(whole instanceof JsonFault)) return yield* takeAll(whole, reader);
      if (!options.skip) throw describe(whole, parts);
    }
    if (documents instanceof JsonFault && !options.skip) throw describe(documents, [part]);
    reader.reach(part.at.position);
    if (!(documents instanceof JsonFault)) yield* takeAll(documents, reader);
    reader.reach(part.at.position + 1);
  }
}

function* takeAll(documents: readonly Json[], reader: DocumentReader): Task<void> {
  for (const document of documents) yield* reader.take(document);
}

/** One document, or JSON Lines if the text is none and its first line is a whole object or list. */
function* parseCell(text: string, omit: readonly string[]): Task<Json[] | JsonFault> {
  const whole = yield* parseJson(text, omit);
  if (!(whole instanceof JsonFault)) return [whole];
  const documents: Json[] = [];
  let offset = 0;
  for (const line of /^\s*[[{]/.test(text) ? text.split("\n") : []) {
    const document = isBlankText(line) ? undefined : yield* parseJson(line, omit);
    if (document instanceof JsonFault)
      return documents.length === 0 ? whole : new JsonFault(offset + document.offset, document.expected);
    if (document !== undefined) documents.push(document);
    offset += line.length + 1;
  }
  return documents.length === 0 ? whole : documents;
}

function describe(fault: JsonFault, parts: readonly Part[]): SiftError {
  let { offset } = fault;
  let index = 0;
  while (index < parts.length - 1 && offset >= parts[index].text.length) offset -= parts[index++].text.length;
  return new SiftError({
    cause: phrase`The JSON in ${parts[index].at.place()} is broken at position ${withCommas(offset + 1)}, where ${fault.expected} should be`,
    remedy: "correct it there",
  });
}
