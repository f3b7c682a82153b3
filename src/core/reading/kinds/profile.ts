import { type Grid, textOf } from "../../cells/cell";
import { runToEnd } from "../../cells/task";
import { NAMING_HEADING } from "../knowledge/labels";
import { weighNumbers } from "../numbers/readNumbers";
import { filledRows, tableUnder } from "../table/read";
import { type ColumnKind, kindOf } from "./columnKind";
import { sampleOf } from "./sample";

/** What the reader makes of a column, for choosing sensible defaults. */
export interface ColumnProfile {
  readonly kind: ColumnKind;
  /** Its heading says that its numbers name things, as Order no. and Year do. */
  readonly namesThings: boolean;
  readonly holdsJson: boolean;
  /** Its numbers, without the cells that are none. */
  readonly numbers: Float64Array;
}

/** Enough to tell a column's kind, and few enough to read while the user waits. */
const PROFILED_ROWS = 2000;

/** `headerRow` is -1 for cells without a header. */
export function profileColumns(cells: Grid, headerRow: number): ColumnProfile[] {
  const body = cells.slice(headerRow + 1);
  const stride = Math.ceil(body.length / PROFILED_ROWS);
  const rows = [...cells.slice(0, headerRow + 1), ...body.filter((_, row) => row % stride === 0)];
  const table = tableUnder(headerRow, { name: "data", cells: rows }, {}, filledRows([rows]));
  return table.columns().map((column) => ({
    kind: runToEnd(kindOf(column)),
    namesThings: NAMING_HEADING.test(textOf(column.heading)),
    holdsJson: sampleOf(column).some((value) => /^\s*[[{]/.test(textOf(value))),
    numbers: runToEnd(weighNumbers(column)).numbers.filter((number) => !Number.isNaN(number)),
  }));
}
