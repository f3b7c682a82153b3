/** SUMMARY: GROUPAGG or PIVOT of a table's columns, chosen by name. */

import { type Cell, flatten, isError, isFilled, type Row, textOf } from "../../cells/cell";
import { SiftError } from "../../cells/errors";
import { pick } from "../../cells/indexes";
import { keyText } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import { filterIndexes, type Task } from "../../cells/task";
import { type Period, type PeriodOptions, PERIODS } from "../../engine/periods";
import type { Summary } from "../../engine/summaries/summarizer";
import { type Column, ListColumn } from "../../reading/column/column";
import { likelyHeader, readNamedColumns } from "../../reading/table/namedColumns";
import type { Result, Table } from "../../reading/table/table";
import { withoutRows, withoutTotals } from "../../reading/table/totals";
import { checkPeriodOptions, datesOf } from "../clean/toDate";
import { type GroupAggOptions, listOfGroups } from "./groupAgg";
import { outputsOf } from "./grouped";
import { crossTable, type PivotOptions } from "./pivot";

type SummaryOptions = Omit<GroupAggOptions, "percent"> & PivotOptions & PeriodOptions;

/** A column to group by, as it is or by the period of its dates. */
interface Key {
  readonly reference: Cell;
  readonly period?: Period;
}

const PERIOD_OF = /^\s*(\w+)\s+of\s+(\S.*)$/is;

export function* summary(
  range: Range,
  { by, values, across }: Record<"by" | "values" | "across", Range | null>,
  hows: readonly Summary[],
  given: SummaryOptions,
): Task<Result> {
  const options = { ...given, unify: true };
  const header = likelyHeader(range, options);
  const side = keysIn(by, header);
  const top = keysIn(across, header);
  const keys = [...side, ...top];
  checkPeriodOptions(
    keys.flatMap(({ period }) => period ?? []),
    options,
  );
  checkFit(values !== null, top.length > 0, hows, options);

  const { table: whole, indexes } = readNamedColumns(range, [named(by, side), named(across, top), values], options);
  const keyIndexes = [...indexes[0], ...indexes[1]];
  let table = yield* withoutTotals(whole);
  if (options.skip) table = yield* withoutErrorKeys(table, keyIndexes);

  const columns: Column[] = [];
  for (const [at, { period }] of keys.entries()) {
    const column = table.column(keyIndexes[at]);
    columns.push(period ? yield* periodsOf(column, period, options) : column);
  }
  const grouped = {
    keys: columns.slice(0, side.length),
    across: columns.slice(side.length),
    values: values ? table.columns(indexes[2]) : [rowCounter(table)],
    hasHeader: table.header !== null,
    periods: columns.filter((_, at) => keys[at].period),
  };
  const outputs = values ? outputsOf(grouped.values, hows, options.each) : outputsOf(grouped.values, ["count"]);
  if (top.length > 0) return yield* crossTable(grouped, outputs, options);
  return yield* listOfGroups(grouped, outputs, { ...options, percent: Boolean(options.percent) });
}

function keysIn(argument: Range | null, header: Row): Key[] {
  const references = argument ? flatten(argument.cells).filter(isFilled) : [];
  return references.map((reference) => {
    const [, word = "", name] = PERIOD_OF.exec(textOf(reference)) ?? [];
    const period = PERIODS.find((known) => known === word.toLowerCase());
    const isHeading = period && header.some((heading) => keyText(heading) === keyText(reference));
    return period && !isHeading ? { reference: name, period } : { reference };
  });
}

function named(argument: Range | null, keys: readonly Key[]): Range | null {
  return argument && keys.length > 0 ? { name: argument.name, cells: [keys.map(({ reference }) => reference)] } : null;
}

function checkFit(hasValues: boolean, isCross: boolean, hows: readonly Summary[], options: SummaryOptions): void {
  const other = hows.find((how) => how !== "count");
  if (!hasValues && other)
    throw new SiftError({ cause: `how is ${other}, but values is blank`, remedy: "name a column" });
  if (isCross && options.subtotals) {
    throw new SiftError({ cause: "A cross table has no subtotals", remedy: "remove that option, or across" });
  }
  if (!isCross && (options.rowtotal || options.percent === "row")) {
    throw new SiftError({ cause: "The options rowtotal and percent=row need across", remedy: "name a column there" });
  }
}

function* withoutErrorKeys(table: Table, keyIndexes: readonly number[]): Task<Table> {
  const hasErrorKey = (row: number) => keyIndexes.some((index) => isError(table.rows[row][index]));
  return withoutRows([table], yield* filterIndexes(table.rows.length, hasErrorKey))[0];
}

function* periodsOf(dates: Column, period: Period, options: SummaryOptions): Task<Column> {
  const found = yield* datesOf(dates, period, options);
  const cells = "codes" in found ? pick(found.cells, found.codes) : found;
  const heading = `${period[0].toUpperCase()}${period.slice(1)} of ${textOf(dates.heading)}`;
  return new ListColumn(dates.place, cells, options, undefined, (row) => dates.placeOf(row), heading);
}

/** A column that is filled in every row, so that counting it counts the rows. */
function rowCounter({ range, rows, options }: Table): Column {
  return new ListColumn(
    { name: range.name },
    new Array<Cell>(rows.length).fill(1),
    options,
    undefined,
    undefined,
    "Count",
  );
}
