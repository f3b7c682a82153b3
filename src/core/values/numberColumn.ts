import { isBlank, quote, type Row, valueOf } from "../cell";
import { SiftError } from "../errors";
import { TextInterner } from "../keys/interning";
import { forEachIndex, inBlocks, type Task } from "../task";
import type { DecimalMark, ReadingRules } from "./locale";
import { scanNumber } from "./numberText";

const { isNaN } = Number;

export interface NumberSource {
  /** How messages name these cells. */
  readonly name: string;
  readonly cells: Row;
}

export interface Numbers {
  /** NaN where the cell is blank or unreadable. */
  readonly numbers: Float64Array;
  /** The filled cells that are no number, in order. */
  readonly unreadableRows: readonly number[];
}

/** Reads a column as numbers, each distinct text once. */
export function* readNumbers({ name, cells }: NumberSource, rules: ReadingRules): Task<Numbers> {
  const numbers = new Float64Array(cells.length);
  const texts = new TextInterner();
  const otherRows: number[] = [];
  const textIds: number[] = [];
  yield* inBlocks(cells.length, (from, to) => {
    for (let row = from; row < to; row++) {
      const cell = cells[row];
      const value = typeof cell === "object" ? valueOf(cell) : cell;
      if (typeof value === "number") {
        numbers[row] = value;
      } else {
        otherRows.push(row);
        textIds.push(typeof value === "string" ? texts.idOf(value) : -1);
      }
    }
  });
  if (otherRows.length === 0) return { numbers, unreadableRows: otherRows };

  const amounts = yield* readNumberTexts({ name, cells: texts.values }, rules);
  const unreadableRows = otherRows.filter((row, at) => {
    numbers[row] = textIds[at] < 0 ? NaN : amounts[textIds[at]];
    return isNaN(numbers[row]) && !isBlank(cells[row]);
  });
  return { numbers, unreadableRows };
}

/** What each text is worth under the one decimal mark that the locale, or else the column, decides. */
export function* readNumberTexts({ name, cells }: NumberSource, { locale }: ReadingRules): Task<Float64Array> {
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
