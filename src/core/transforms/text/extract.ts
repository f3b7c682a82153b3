/** EXTRACT: the number, date, address or code that each text holds. */

import { type Cell, isBlank, isError, type Row, textOf, valueOf } from "../../cells/cell";
import { phrase } from "../../cells/diagnosis";
import { SiftError } from "../../cells/errors";
import { checkResultSize } from "../../cells/limits";
import type { Range } from "../../cells/range";
import { HEAVY_STEPS, mapIndexes, type Task } from "../../cells/task";
import type { Regex } from "../../engine/criteria/regex";
import { type Column, ListColumn } from "../../reading/column/column";
import type { TableOptions } from "../../reading/knowledge/options";
import { type MentionKind, mentionsIn } from "../../reading/prose/mentions";
import { asList } from "../../reading/table/across";
import { linedUpWith, mapColumns } from "../../reading/table/cellByCell";
import { readWithBlanks } from "../../reading/table/read";
import type { Result } from "../../reading/table/table";
import { mentionedDates, mentionedNumbers, type ValueAt } from "./mentionedValues";

interface ExtractOptions extends TableOptions {
  readonly after?: string;
  readonly before?: string;
  readonly n?: number;
  readonly all?: boolean;
  readonly fill?: Cell;
}

type Wanted = MentionKind | Regex;

export function* extract(text: Range, what: Wanted, options: ExtractOptions): Task<Result> {
  const { n, all } = options;
  if (n !== undefined && (n === 0 || !Number.isInteger(n)))
    throw new SiftError({ cause: `In options, n cannot be ${n}`, remedy: "give 1 for the first or -1 for the last" });
  if (all && n) throw new SiftError({ cause: "The options n and all conflict", remedy: "remove one" });
  if (!all) {
    return yield* mapColumns(text, options, function* (column) {
      const rows = yield* foundIn(column, what, options);
      return rows.map(([first]) => first);
    });
  }

  const table = readWithBlanks(asList(text, options), options);
  if (table.width > 1)
    throw new SiftError({ cause: phrase`${text} has several columns`, remedy: "give one, or remove the option all" });
  const rows = yield* foundIn(table.columns()[0], what, options);
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 1);
  checkResultSize(rows.length, width);
  const name = table.header?.[0] ?? "";
  const heading = Array.from({ length: width }, (_, at) => (at === 0 ? name : `${textOf(name)} ${at + 1}`));
  return linedUpWith(table, rows, null, heading);
}

/** For each cell, what is to be shown of it. */
function* foundIn(column: Column, what: Wanted, options: ExtractOptions): Task<Row[]> {
  const { n = 1, all, skip, fill = "" } = options;
  const isValue = what === "number" || what === "amount" || what === "date";
  const mentions: Cell[] = [];
  const rowOfMention: number[] = [];
  const mostMatches = all || n < 0 ? Infinity : n;

  /** Notes what a text mentions, and gives the positions in `mentions`. */
  const note = (text: string, row: number) => {
    const found = typeof what === "string" ? mentionsIn(text, what, options) : matchesIn(text, what, mostMatches);
    return found.map((mention) => {
      rowOfMention.push(row);
      return mentions.push(mention) - 1;
    });
  };
  const chooseIn = (row: number) => {
    const cell = column.at(row);
    if (isError(cell) || isBlank(cell)) return [];
    const whole = textOf(cell);
    const part = narrowed(whole, options);
    // What is cut off still shows the column's conventions.
    if (isValue && part !== whole) note(whole, row);
    if (isValue && part === whole && typeof valueOf(cell) === "number") return null;
    const found = note(part, row);
    if (all) return found;
    const position = n > 0 ? n - 1 : found.length + n;
    return position in found ? [found[position]] : [];
  };
  const chosen = yield* mapIndexes(column.length, chooseIn, HEAVY_STEPS);

  let valueAt: ValueAt = (at) => mentions[at];
  if (isValue) {
    const list = new ListColumn(column.place, mentions, options, undefined, (at) => column.placeOf(rowOfMention[at]));
    valueAt = yield* what === "date" ? mentionedDates(list) : mentionedNumbers(list);
  }
  const show = (row: number) => {
    const cell = column.at(row);
    if (isError(cell)) return [skip ? "" : cell];
    if (isBlank(cell)) return [""];
    // A real number is its own only value.
    const values = chosen[row]?.map(valueAt) ?? (Math.abs(n) === 1 ? [cell] : []);
    return values.length > 0 ? values : [fill];
  };
  return yield* mapIndexes(column.length, show, HEAVY_STEPS);
}

function matchesIn(text: string, regex: Regex, most: number): string[] {
  return regex.findAll(text, most).map(([from, to]) => text.slice(from, to));
}

/** Empty if the text lacks either marker. */
function narrowed(text: string, { after = "", before = "" }: ExtractOptions): string {
  if (after === "" && before === "") return text;
  const folded = foldInPlace(text);
  const marker = folded.indexOf(foldInPlace(after));
  const from = marker + after.length;
  const to = before === "" ? text.length : folded.indexOf(foldInPlace(before), from);
  return marker < 0 || to < 0 ? "" : text.slice(from, to);
}

/** Lower case in which every character keeps its position. Only İ would grow. */
function foldInPlace(text: string): string {
  return text.replace(/İ/g, "i").replace(/\s/g, " ").toLowerCase().replace(/ς/g, "σ");
}
