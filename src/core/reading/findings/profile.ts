/** Describes each column of a table, so that the pane can choose sensible defaults. */

import { type Grid, isFilled, type Row, textOf } from "../../cells/cell";
import { keyText } from "../../cells/normalize";
import { runToEnd } from "../../cells/task";
import type { ColumnKind } from "../column/kinds/columnKind";
import { readRealValues } from "../column/kinds/realValues";
import { weighNumbers } from "../column/numbers/readNumbers";
import { sampleOf } from "../column/sample";
import { NAMING_HEADING, PHONE_HEADING, POSTCODE_HEADING } from "../knowledge/headings";
import { filledRows, tableUnder } from "../table/read";

/** What the reader makes of a column, for choosing sensible defaults. */
export interface ColumnProfile {
  readonly kind: ColumnKind;
  /** Its numbers name things, as order, card and row numbers do. */
  readonly namesThings: boolean;
  /** Its heading says that it holds money or a quantity. */
  readonly soundsLikeAmount: boolean;
  /** Its numbers are a few small whole ones, as ratings are. */
  readonly isScale: boolean;
  /** What stands between the items of its cells, if they hold lists. */
  readonly separator: string | null;
  readonly holdsJson: boolean;
  /** Its numbers, without the cells that are none. */
  readonly numbers: Float64Array;
}

/** Enough to tell a column's kind, and few enough to read while the user waits. */
const PROFILED_ROWS = 2000;
const HIGHEST_RATING = 10;
const SHORTEST_IDENTIFIER = 1e9;
const LIST_SEPARATORS = [";", "|", "\n", ","];
const AMOUNT_HEADING =
  /\b(?:amount|total|sales|revenue|value|price|cost|profit|net|gross|paid|qty|quantity|units|number of)\b/i;
const ENDS_AS_NAME = /\b(?:id|no|nr|number|code|year|ref)\.?$/i;

/** `headerRow` is -1 for cells without a header. */
export function profileColumns(cells: Grid, headerRow: number): ColumnProfile[] {
  const body = cells.slice(headerRow + 1);
  const stride = Math.ceil(body.length / PROFILED_ROWS);
  const rows = [...cells.slice(0, headerRow + 1), ...body.filter((_, row) => row % stride === 0)];
  const table = tableUnder(headerRow, { name: "data", cells: rows }, {}, filledRows([rows]));
  return table.columns().map((column) => {
    const heading = textOf(column.heading).replace(/([a-z])(?=[A-Z])|_/g, "$1 ");
    const numbers = runToEnd(weighNumbers(column)).numbers.filter((number) => !Number.isNaN(number));
    const { kind } = runToEnd(readRealValues(column));
    const soundsLikeAmount = AMOUNT_HEADING.test(heading) && !ENDS_AS_NAME.test(heading);
    const soundsLikeName = [NAMING_HEADING, PHONE_HEADING, POSTCODE_HEADING, /latitude|longitude/i].some((pattern) =>
      pattern.test(heading),
    );
    const holdsJson = sampleOf(column).some((value) => /^\s*[[{]/.test(textOf(value)));
    return {
      kind,
      namesThings: !soundsLikeAmount && (soundsLikeName || areIdentifiers(numbers)),
      soundsLikeAmount,
      isScale:
        numbers.length > 0 &&
        numbers.every((number) => Number.isInteger(number) && number >= 0 && number <= HIGHEST_RATING),
      separator: kind === "text" && !holdsJson ? listSeparatorOf(column.cells) : null,
      holdsJson,
      numbers,
    };
  });
}

/** Whole numbers that are all very long, or that count the rows. */
function areIdentifiers(numbers: Float64Array): boolean {
  if (numbers.length === 0 || !numbers.every(Number.isInteger)) return false;
  const step = numbers[1] - numbers[0];
  const countsRows =
    numbers.length > 9 && step > 0 && numbers.every((number, at) => at === 0 || number - numbers[at - 1] === step);
  return countsRows || numbers.every((number) => number >= SHORTEST_IDENTIFIER);
}

/** Lists draw on a few items again and again, and differ in length. Names written Smith, Ann do neither. */
function listSeparatorOf(cells: Row): string | null {
  const texts = cells.filter(isFilled).map(textOf);
  const isSeparator = (mark: string) => {
    const lists = texts.map((text) => text.split(mark));
    const items = lists.flat().map((item) => keyText(item));
    const lengths = new Set(lists.map((list) => list.length));
    const several = lists.filter((list) => list.length > 1).length;
    return (
      several > 0.15 * texts.length &&
      new Set(items).size < 0.7 * items.length &&
      (mark !== "," || (lengths.size > 1 && new Set(items).size < new Set(texts).size))
    );
  };
  return LIST_SEPARATORS.find(isSeparator) ?? null;
}
