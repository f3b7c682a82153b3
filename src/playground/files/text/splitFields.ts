/** Finds the separator of a text, and splits its lines into fields. */
import Papa from "papaparse";
import { numberIn, withCommas } from "../../../functions/forPane";

/** "cells" is a copy from a spreadsheet, in which only tabs separate. */
export type TextOrigin = "file" | "paste" | "cells";

/** The less often a mark occurs in ordinary text, the likelier it is meant as the separator. */
const SEPARATORS = ["\t", ";", "|", ","];
const SNIFFED_ROWS = 300;

export interface SplitText {
  /** The lines above the table that start with #, each whole. */
  readonly comments: readonly string[];
  readonly fields: string[][];
  /** Empty if the lines are left whole. */
  readonly separator: string;
}

export function splitFields(given: string, origin: TextOrigin, chosen?: string): SplitText {
  const whole = given.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  const declared = /^"?sep=(.)"?[\t;,]*\n/i.exec(whole);
  const text = whole.slice(declared?.[0].length ?? 0);
  if (chosen === "" || (origin !== "file" && isJson(text)))
    return { comments: [], fields: text.split("\n").map((line) => [line]), separator: "" };
  const comments = origin === "file" ? leadingComments(text) : [];
  const below = () => text.slice(comments.reduce((length, line) => length + line.length + 1, 0));
  const separator = chosen ?? declared?.[1] ?? (origin === "cells" ? "\t" : likelySeparator(below(), origin));
  if (comments.length > 0) {
    const width = usualWidth(parse(below(), separator, SNIFFED_ROWS).data);
    // A heading such as "#" or a value such as "#1042" starts a row of the table.
    const isRow = (line = "") =>
      line !== "" &&
      (width > 1 ? parse(line, separator).data[0].length === width : !line.startsWith("# ")) &&
      !/^# .*, /.test(line);
    while (isRow(comments.at(-1))) comments.pop();
  }
  const fields = split(below(), separator, comments.length + (declared ? 1 : 0));
  return { comments, fields, separator: chosen ?? (fields.some((row) => row.length > 1) ? separator : "") };
}

function isJson(text: string): boolean {
  const startsWithLabel = /^\[[^[\]\n]*\] *[^\s,\]]/.test(text);
  return /^\s*(?:\{\s*"|\[\s*[{["\d])/.test(text) && !startsWithLabel && !text.includes("\t");
}

/** With the empty lines among them. The last line of a text is never one. */
function leadingComments(text: string): string[] {
  const lines: string[] = [];
  const comment = /(#[^\n]*|)\n/y;
  for (let found = text[0] === "#" && comment.exec(text); found; found = comment.exec(text)) lines.push(found[1]);
  return lines;
}

function split(text: string, delimiter: string, linesAbove: number): string[][] {
  const { data, errors } = parse(text, delimiter);
  const [broken] = errors;
  if (!broken) return withoutPadding(data, delimiter);
  // Text that is separated by tabs or by nothing seldom quotes, so there a stray quote is just a character.
  if (delimiter === "\t") return text.split("\n").map((line) => line.split(delimiter));
  const line = text.slice(0, broken.index).split("\n").length + linesAbove;
  throw new Error(
    `Line ${withCommas(line)} has a quotation mark that is not closed properly. Correct it, or export the data again.`,
  );
}

/** A space after every separator, and a separator at the end of every line, belong to the layout and not to the data. */
function withoutPadding(rows: string[][], delimiter: string): string[][] {
  const top = rows.slice(0, SNIFFED_ROWS);
  const width = usualWidth(top);
  // A title such as "Sales, by month" says nothing of the table below it.
  const [header, ...body] = top.filter((row) => row.length > 1 && row.length >= width);
  if (delimiter === "\t" || !header) return rows;
  const hasSpaces = (row: string[]) => row.slice(1).some((field) => field.startsWith(" "));
  const isSpaced =
    header.slice(1).every((field) => field.startsWith(" ")) && body.filter(hasSpaces).length >= body.length / 4;
  const endsEmpty = rows.every(
    (row) =>
      row.length < header.length ||
      row
        .slice(header.length - 1)
        .join("")
        .trim() === "",
  );
  const kept = endsEmpty ? rows.map((row) => row.slice(0, header.length - 1)) : rows;
  return isSpaced ? kept.map((row) => row.map((field, at) => (at > 0 ? field.replace(/^ /, "") : field))) : kept;
}

/** The commonest number of fields in the rows that have several, and of two as common the greater; else 1. */
function usualWidth(rows: readonly string[][]): number {
  const counts = new Map<number, number>();
  for (const { length } of rows) if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
  return [...counts].sort(([width, count], [other, otherCount]) => otherCount - count || other - width)[0]?.[0] ?? 1;
}

/** Quotes ="1,200" as a field, so that the separator inside it does not split it. */
function withQuotedFormulas(text: string, delimiter: string): string {
  const mark = markFor(delimiter);
  return text.replace(
    new RegExp(`(^|${mark})(?:"[^"]*(?:""[^"]*)*"|="([^"\\n]*)"(?=$|${mark}))`, "g"),
    (whole, before: string, inner?: string) => (inner === undefined ? whole : `${before}"=""${inner}"""`),
  );
}

function markFor(delimiter: string): string {
  return `[${delimiter.replace(/[\\^\]]/, "\\$&")}\\n]`;
}

function parse(given: string, delimiter: string, preview = 0) {
  const text = given.includes('="') ? withQuotedFormulas(given, delimiter) : given;
  // A quoted field may follow its separator after a space.
  const tight =
    delimiter === "\t" || !text.includes(`${delimiter} "`) ? text : withoutSpacesBeforeQuotes(text, delimiter);
  return Papa.parse<string[]>(tight, { delimiter, newline: "\n", preview });
}

function withoutSpacesBeforeQuotes(text: string, delimiter: string): string {
  const mark = markFor(delimiter);
  return text.replace(new RegExp(`(^|${mark}) *("[^"]*(?:""[^"]*)*")`, "g"), "$1$2");
}

/** A tab if nothing else fits, which leaves each line whole. */
function likelySeparator(text: string, origin: TextOrigin): string {
  if (origin === "paste" && text.includes("\t")) return "\t";
  const samples = SEPARATORS.map((separator) => parse(text, separator, SNIFFED_ROWS).data);
  const fits = samples.map((sample, at) => fitOf(sample, SEPARATORS[at], origin));
  const best = Math.max(...fits);
  if (best === 0) return "\t";
  const likely = samples.filter((_, at) => fits[at] >= 0.9 * best);
  const winner = likely.find((sample) => !likely.some((other) => hasHeaderAbove(other, sample))) ?? likely[0];
  return SEPARATORS[samples.indexOf(winner)];
}

/** A mark that only the rows below another separator's header have, as in "Drama|Comedy", is inside a field. */
function hasHeaderAbove(rows: readonly string[][], rival: readonly string[][]): boolean {
  const first = rival.findIndex((row) => row.length > 1);
  const width = usualWidth(rows);
  return first > 0 && rows[first - 1]?.length === width && rows[first]?.length === width;
}

/** From 0 to 1: how well the rows make a table. Titles above it, and notes below, count for little. */
function fitOf(sample: readonly string[][], separator: string, origin: TextOrigin): number {
  const rows = sample.filter((row) => (row.length > 1 ? true : row[0].trim() !== "" && !row[0].startsWith("# ")));
  const split = rows.filter((row) => row.length > 1);
  const areNumbers = separator === "," && split.every((row) => !Number.isNaN(numberIn(row.join(","))));
  if (split.length === 0 || areNumbers) return 0;
  const width = usualWidth(split);
  const regular = split.filter((row) => row.length === width).length;
  if (origin === "paste") {
    // Names such as "Smith, Ann", sentences and lists of tags are one column.
    const isProse = split.every((row) => row.slice(1).every((field) => field.startsWith(" ")));
    if (isProse || regular < 2 || regular < 0.7 * rows.length) return 0;
  }
  const table = rows.slice(
    rows.findIndex((row) => row.length === width),
    rows.lastIndexOf(split[split.length - 1]) + 1,
  );
  const isTable = split.length >= 0.8 * table.length && split.length >= rows.length / 4;
  return isTable ? (regular + split.length) / (2 * rows.length) : 0;
}
