/** Reads a column as mode `number` does, with ordinals, fractions and units. */

import { valueOf } from "../../../cells/cell";
import { forEachIndex, type Task } from "../../../cells/task";
import { isTimeUnit, scaleOf } from "../../knowledge/units";
import { readCompoundQuantity } from "../../numbers/compoundQuantity";
import { readOrdinal } from "../../numbers/ordinals";
import { splitQuantity } from "../../numbers/quantityText";
import type { Column } from "../column";
import { type Numbers, weighNumbers } from "./readNumbers";

/** A column's numbers, with ordinals and numbers before a unit among them. Different units are brought to one scale. */
export function* weighQuantities(column: Column): Task<Numbers> {
  const plain = yield* weighNumbers(column);
  if (plain.unreadableRows.length === 0) return plain;

  const cells = column.cells.slice();
  const units = new Map<number, string>();
  const unsigned = new Set(plain.unsignedRows);
  yield* forEachIndex(plain.unreadableRows.length, (at) => {
    const row = plain.unreadableRows[at];
    const value = valueOf(cells[row]);
    if (typeof value !== "string" || unsigned.has(row)) return;
    const ordinal = readOrdinal(value);
    const quantity = splitQuantity(value) ?? (Number.isNaN(ordinal) ? readCompoundQuantity(value) : null);
    if (quantity?.unit) units.set(row, quantity.unit);
    cells[row] = quantity?.number ?? (Number.isNaN(ordinal) ? value : ordinal);
  });

  // Without their units, the numbers have their say on the column's decimal mark.
  const read = yield* weighNumbers(column.withCells(cells));
  const scales = scalesOf(new Set(units.values()));
  const scaled = (numbers: Float64Array) => numbers.map((number, row) => number * (scales.get(units.get(row)) ?? 1));
  return {
    ...read,
    numbers: scaled(read.numbers),
    doubt: read.doubt && { ...read.doubt, otherwise: scaled(read.doubt.otherwise) },
  };
}

function scalesOf(units: ReadonlySet<string>): Map<string | undefined, number | undefined> {
  // Beside a single unit, bare numbers are in that unit too.
  const isMultiple = (unit: string) => /^(?:k|m|bn)$/i.test(unit) && unit !== "m";
  if (units.size === 1 && ![...units].some(isMultiple)) return new Map();
  const scales = new Map([...units].map((unit) => [unit, scaleOf(unit)]));
  if (units.has("k") || units.has("K") || units.has("bn")) scales.set("m", 1e6).set("b", 1e9).set("B", 1e9);
  else if ([...units].some(isTimeUnit)) scales.set("m", 60);
  return scales;
}
