import { type Row, type Value, valueOf } from "../../cells/cell";
import { pick } from "../../cells/indexes";
import { TextInterner } from "../../cells/interning";
import { foldLetters } from "../../cells/normalize";
import { toFifteenDigits } from "../../cells/precision";
import { forEachIndex, mapIndexes, type Task } from "../../cells/task";
import { membersOf } from "../keys/groups";
import { rankNumbers } from "../order/denseRanks";
import { type OrderOptions, rankTexts } from "../order/rankTexts";

/**
 * A column's distinct values as COUNTIF tells them apart, laid out in one line: numbers ascending, texts
 * alphabetically, FALSE, TRUE, empty, errors. A criterion then stands for a few spans of that line.
 */
export interface SortedCells {
  /** Each cell's place in the line. */
  readonly positions: Int32Array;
  readonly numbers: Float64Array;
  /** With letters folded. */
  readonly texts: readonly string[];
  /** A folded text's place in the line, or -1. */
  positionOf(text: string): number;
  /** What follows the texts; an error stands as its name. */
  readonly others: readonly (boolean | null | string)[];
}

const Kind = { Number: 0, Text: 1, Other: 2 };

export function* sortCells(cells: Row, options: OrderOptions): Task<SortedCells> {
  const cellNumbers = new Float64Array(cells.length).fill(NaN);
  const spellings = new TextInterner();
  const others: (boolean | null | string)[] = [false, true, null];
  const otherId = (value: Exclude<Value, number | string>) => {
    const other = value !== null && typeof value === "object" ? value.basicValue : value;
    return others.includes(other) ? others.indexOf(other) : others.push(other) - 1;
  };
  const kinds = new Uint8Array(cells.length);
  const positions = new Int32Array(cells.length);
  yield* forEachIndex(cells.length, (row) => {
    const value = valueOf(cells[row]);
    kinds[row] = typeof value === "number" ? Kind.Number : typeof value === "string" ? Kind.Text : Kind.Other;
    if (typeof value === "number") cellNumbers[row] = toFifteenDigits(value);
    else positions[row] = typeof value === "string" ? spellings.idOf(value) : otherId(value);
  });

  const numberRanks = yield* rankNumbers(cellNumbers);
  const numbers = new Float64Array(numberRanks.count);

  const folded = new TextInterner();
  const foldedIds = yield* mapIndexes(spellings.values.length, (id) =>
    folded.idOf(foldLetters(spellings.values[id], options)),
  );
  const textOrder = membersOf(yield* rankTexts(folded.values, options, false)).rows;
  const textPlaces = new Int32Array(textOrder.length);
  textOrder.forEach((id, place) => (textPlaces[id] = numbers.length + place));

  yield* forEachIndex(cells.length, (row) => {
    const id = positions[row];
    if (kinds[row] === Kind.Number) numbers[(positions[row] = numberRanks.codes[row])] = cellNumbers[row];
    else if (kinds[row] === Kind.Text) positions[row] = textPlaces[foldedIds[id]];
    else positions[row] = numbers.length + textOrder.length + id;
  });
  return {
    positions,
    numbers,
    texts: pick(folded.values, textOrder),
    others,
    positionOf: (text) => textPlaces[folded.find(text)] ?? -1,
  };
}
