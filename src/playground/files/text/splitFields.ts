import Papa from "papaparse";
import { numberIn, withCommas } from "../../../functions/forPane";

/** "cells" is a copy from a spreadsheet, in which only tabs separate. */
export type TextOrigin = "file" | "paste" | "cells";

/** The less often a mark occurs in ordinary text, the likelier it is meant as the separator. */
const SEPARATORS = ["\t", ";", "|", ","];
const SNIFFED_ROWS = 300;

export function splitFields(given: string, origin: TextOrigin): string[][] {
  const whole = given.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  const declared = /^"?sep=(.)"?[\t;,]*\n/i.exec(whole);
  const text = whole.slice(declared?.[0].length ?? 0);
  const isJson = /^\s*(?:\{\s*"|\[\s*[{["\d])/.test(text);
  if (isJson && !text.includes("\t")) return text.split("\n").map((line) => [line]);
  const delimiter = declared?.[1] ?? (origin === "cells" ? "\t" : likelySeparator(text, origin));

  const { data, errors } = parse(text, delimiter);
  const [broken] = errors;
  if (!broken) return withoutPadding(data, delimiter);
  // Text that is separated by tabs or by nothing seldom quotes, so there a stray quote is just a character.
  if (delimiter === "\t") return text.split("\n").map((line) => line.split(delimiter));
  const line = text.slice(0, broken.index).split("\n").length + (declared ? 1 : 0);
  throw new Error(
    `Line ${withCommas(line)} has a quotation mark that is not closed properly. Correct it, or export the data again.`,
  );
}

/** A space after every separator, and a separator at the end of every line, belong to the layout and not to the data. */
function withoutPadding(rows: string[][], delimiter: string): string[][] {
  const header = rows.find((row) => row.length > 1);
  if (delimiter === "\t" || !header) return rows;
  const isSpaced = header.slice(1).every((field) => field.startsWith(" "));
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

function parse(text: string, delimiter: string, preview = 0) {
  // A quoted field may follow its separator after a space.
  const tight =
    delimiter === "\t" || !text.includes(`${delimiter} "`) ? text : withoutSpacesBeforeQuotes(text, delimiter);
  return Papa.parse<string[]>(tight, { delimiter, newline: "\n", preview });
}

function withoutSpacesBeforeQuotes(text: string, delimiter: string): string {
  const mark = `[${delimiter.replace(/[\\^\]]/, "\\$&")}\\n]`;
  return text.replace(new RegExp(`(?<=^|${mark}) *("[^"]*(?:""[^"]*)*")`, "g"), "$1");
}

/** A tab if nothing else fits, which leaves each line whole. */
function likelySeparator(text: string, origin: TextOrigin): string {
  if (origin === "paste" && text.includes("\t")) return "\t";
  const fits = SEPARATORS.map((separator) => fitOf(parse(text, separator, SNIFFED_ROWS).data, separator, origin));
  const best = Math.max(...fits);
  return best === 0 ? "\t" : SEPARATORS[fits.findIndex((fit) => fit >= 0.9 * best)];
}

/** From 0 to 1: how well the rows make a table. Titles above it, and notes below, count for little. */
function fitOf(sample: readonly string[][], separator: string, origin: TextOrigin): number {
  const rows = sample.filter((row) => row.length > 1 || row[0].trim() !== "");
  const split = rows.filter((row) => row.length > 1);
  const areNumbers = separator === "," && split.every((row) => !Number.isNaN(numberIn(row.join(","))));
  if (split.length === 0 || areNumbers) return 0;
  const counts = new Map<number, number>();
  for (const { length } of split) counts.set(length, (counts.get(length) ?? 0) + 1);
  const regular = Math.max(...counts.values());
  if (origin === "paste") {
    // Names such as "Smith, Ann", sentences and lists of tags are one column.
    const isProse = split.every((row) => row.slice(1).every((field) => field.startsWith(" ")));
    if (isProse || regular < 2 || regular < 0.7 * rows.length) return 0;
  }
  const table = rows.slice(rows.indexOf(split[0]), rows.lastIndexOf(split[split.length - 1]) + 1);
  const isTable = split.length >= 0.8 * table.length && split.length >= rows.length / 4;
  return isTable ? (regular + split.length) / (2 * rows.length) : 0;
}
