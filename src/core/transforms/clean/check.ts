/** CHECK: lists what the reader leaves out of a table or reads in another way. */

import { isBlank, quote, type Row } from "../../cells/cell";
import { messageOf, phrase } from "../../cells/diagnosis";
import { checkResultSize } from "../../cells/limits";
import { type KeyOptions, withTidySpaces } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import { forEachIndex, mapIndexes, type Task } from "../../cells/task";
import { firstRows } from "../../engine/keys/groups";
import { encodeKeys } from "../../engine/keys/keys";
import { inUsualSpellings } from "../../engine/keys/usualSpellings";
import { findInCells, hasStraySpaces, straySpacesDetail } from "../../reading/findings/cellFindings";
import { FINDINGS, quoteRow, rowsLeftOut, type Sighting } from "../../reading/findings/findings";
import { totalsAndFootersIn } from "../../reading/findings/totalFindings";
import type { TableOptions } from "../../reading/knowledge/options";
import { findTotalsAndFooters, rowsOfTotalsAndFooters } from "../../reading/shape/totalRows";
import { readHeaded } from "../../reading/table/read";
import type { Result, Table, TableColumn } from "../../reading/table/table";
import { totalColumnsOf, withoutRows } from "../../reading/table/totals";

type CheckOptions = KeyOptions & TableOptions & { readonly each?: boolean };

const HEADER = ["Row", "Column", "Finding", "Count", "Detail"];

/** Gathers findings: each one or, by default, the first of each kind in each column, with a count. */
class Report {
  readonly lines: FindingLine[] = [];
  private readonly firsts = new Map<number, { count: number }>();

  constructor(private readonly listsEach: boolean) {}

  /** Findings of one kind and column come in the order of their rows. */
  add(found: Sighting): void {
    const kind = (found.column + 1) * FINDINGS.length + FINDINGS.indexOf(found.finding);
    const first = this.listsEach ? undefined : this.firsts.get(kind);
    if (first) {
      first.count++;
      return;
    }
    const line = { found, count: 1 };
    checkResultSize(this.lines.push(line) + 1, HEADER.length);
    this.firsts.set(kind, line);
  }
}

/** A finding, with how many cells or rows it stands for. */
export interface FindingLine {
  readonly found: Sighting;
  count: number;
}

export function* check(range: Range, options: CheckOptions): Task<Result> {
  const { header, lines } = yield* findingsOf(range, options);
  const nameOf = (column: number) => (header && !isBlank(header[column]) ? header[column] : column + 1);
  const rows = yield* mapIndexes(lines.length, (at) => {
    const { found, count } = lines[at];
    return [
      found.row + 1,
      found.column < 0 ? "" : nameOf(found.column),
      found.finding,
      count,
      messageOf(found.detail()),
    ];
  });
  return { header: HEADER, rows };
}

/** What CHECK lists, before it is put into words. */
export function* findingsOf(range: Range, options: CheckOptions): Task<{ header: Row | null; lines: FindingLine[] }> {
  const whole = readHeaded(range, options);
  const report = new Report(options.each === true);
  for (const found of yield* rowsLeftOut(whole)) report.add(found);
  const table = yield* reportTotals(whole, report);
  const isRepeat = yield* reportDuplicates(table, report, options);
  for (const column of table.columns()) yield* reportCells(column, isRepeat, report, options);
  const lines = report.lines.sort((a, b) => a.found.row - b.found.row || a.found.column - b.found.column);
  return { header: table.header, lines };
}

function* reportTotals(table: Table, report: Report): Task<Table> {
  const found = yield* findTotalsAndFooters(totalColumnsOf(table), table.options);
  for (const sighting of totalsAndFootersIn(table, found)) report.add(sighting);
  return withoutRows([table], rowsOfTotalsAndFooters(found))[0];
}

function* reportDuplicates(table: Table, report: Report, options: KeyOptions): Task<(row: number) => boolean> {
  const keys = yield* encodeKeys(table.columns(), { ...options, ignoresDoubts: true });
  const firsts = firstRows(keys);
  yield* forEachIndex(table.rows.length, (row) => {
    const first = firsts[keys.codes[row]];
    if (first === row) return;
    const detail = () => ({
      cause: phrase`The row of ${quoteRow(table.rows[row])} repeats ${{ name: "", row: table.kept.sourceOf(first) }}`,
      remedy: "SIFT.DEDUPE removes such repeats",
    });
    report.add({ finding: "duplicate row", row: table.kept.sourceOf(row), column: -1, detail });
  });
  return (row) => firsts[keys.codes[row]] !== row;
}

function* reportCells(
  column: TableColumn,
  isRepeat: (row: number) => boolean,
  report: Report,
  options: KeyOptions & TableOptions,
): Task<void> {
  const { table, index, heading } = column;
  if (hasStraySpaces(heading)) {
    report.add({
      finding: "stray spaces",
      row: table.headerRow,
      column: index,
      detail: () => straySpacesDetail(heading),
    });
  }
  const cells = yield* findInCells(column);
  const hasSpellings = cells.kind === "text" || cells.kind === "mixed" || cells.kind === "code";
  const spelled = hasSpellings ? yield* mapIndexes(column.length, (row) => withTidySpaces(column.at(row))) : [];
  const usual = yield* inUsualSpellings(spelled, options);

  yield* forEachIndex(column.length, (row) => {
    const read = isRepeat(row) ? null : cells.findingAt(row);
    const isVariant = spelled[row] !== usual[row] && !isRepeat(row) && (read === null || read === "mixed kinds");
    const finding = isVariant ? "spelling variants" : read;
    if (!finding || (finding === "error" && options.skip)) return;
    const detail = isVariant
      ? () => ({
          cause: `${quote(spelled[row])} is usually spelled ${quote(usual[row])}`,
          remedy: "SIFT.TIDY with the option unify makes them the same",
        })
      : () => cells.detailAt(row, finding);
    report.add({ finding, row: table.kept.sourceOf(row), column: index, detail });
  });
}
