import { type CellList, isBlank, quote, type Row, valueOf } from "../../cells/cell";
import { SiftError } from "../../cells/errors";
import { TextInterner } from "../../cells/interning";
import { toFifteenDigits } from "../../cells/precision";
import { forEachIndex, inBlocks, type Task } from "../../cells/task";
import type { DecimalMark, ReadingRules } from "../locale";
import { scanNumber, simpleNumber } from "./numberText";

const { isNaN } = Number;

export interface NamedCells extends CellList {
  /** How messages name these cells. */
  readonly name: string;
}

export function named(name: string, cells: Row): NamedCells {
  return { name, length: cells.length, at: (index) => cells[index] };
}

export interface Numbers {
  /** NaN where the cell is blank or unreadable. */
  readonly numbers: Float64Array;
  /** The filled cells that are no number, in order. */
  readonly unreadableRows: readonly number[];
}

/** Reads a column as numbers. Simple texts are read on the spot, and each distinct other one once. */
export function* readNumbers(cells: NamedCells, rules: ReadingRules): Task<Numbers> {
  const numbers = new Float64Array(cells.length);
  const texts = new TextInterner();
  const otherRows: number[] = [];
  const textIds: number[] = [];
  const takesPoint = rules.locale?.decimalMark !== "comma";
  let hasSeenPoint = false;
  yield* inBlocks(cells.length, (from, to) => {
    for (let row = from; row < to; row++) {
      const cell = cells.at(row) ?? null;
      const value = typeof cell === "object" ? valueOf(cell) : cell;
      if (typeof value === "number") {
        numbers[row] = value;
      } else if (typeof value !== "string" || !takesPoint || isNaN((numbers[row] = simpleNumber(value)))) {
        otherRows.push(row);
        textIds.push(typeof value === "string" ? texts.idOf(value) : -1);
      } else if (!hasSeenPoint && value.includes(".")) {
        // One simple text with a point is enough to have its say on the column's decimal mark.
        hasSeenPoint = true;
        texts.idOf(value);
      }
    }
  });
  if (otherRows.length === 0) return { numbers, unreadableRows: otherRows };

  const amounts = yield* readNumberTexts(texts.values, cells.name, rules);
  const unreadableRows = otherRows.filter((row, at) => {
    numbers[row] = textIds[at] < 0 ? NaN : amounts[textIds[at]];
    return isNaN(numbers[row]) && !isBlank(cells.at(row) ?? null);
  });
  return { numbers, unreadableRows };
}

/** What each text is worth under the one decimal mark that the locale, or else the column, decides. */
export function* readNumberTexts(cells: Row, name: string, { locale }: ReadingRules): Task<Float64Array> {
  const readings = { point: new Float64Array(cells.length).fill(NaN), comma: new Float64Array(cells.length).fill(NaN) };
  const witness: Partial<Record<DecimalMark, string>> = {};
  yield* forEachIndex(cells.length, (index) => {
    const cell = cells[index];
    if (typeof cell !== "string") return;
    const scanned = scanNumber(cell);
    if (!scanned) return;
    readings.point[index] = scanned.point;
    readings.comma[index] = scanned.comma;
    if (isNaN(scanned.comma)) witness.point ??= cell;
    if (isNaN(scanned.point)) witness.comma ??= cell;
  });
  if (locale) return readings[locale.decimalMark];
  if (witness.point && witness.comma) {
    throw new SiftError(
      `In ${name}, ${quote(witness.point)} and ${quote(witness.comma)} use different decimal marks; correct one, or add locale=en-US or locale=de-DE.`,
    );
  }
  return witness.comma ? readings.comma : readings.point;
}

/** The cells at 15 digits, with NaN for empty ones, if they hold nothing but numbers; else null. */
export function onlyNumbers(cells: CellList): Float64Array | null {
  let numbers: Float64Array | undefined;
  for (let row = 0; row < cells.length; row++) {
    const cell = cells.at(row);
    if (typeof cell !== "number" && cell !== null) return null;
    (numbers ??= new Float64Array(cells.length))[row] = cell === null ? NaN : toFifteenDigits(cell);
  }
  return numbers ?? null;
}
