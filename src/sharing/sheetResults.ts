/** Finds our results among a sheet's cells, and turns them into values. */

import { type Area, bottomOf, fullAddressOf, rightOf } from "../workbook/area";
import type { StoredCell } from "../xlsx/cells";
import type { Sheet } from "../xlsx/sheet";
import { attributeOf, elementIn, withAttributes } from "../xlsx/xml";
import type { BookNames } from "./bookNames";

export interface Unready {
  readonly address: string;
  readonly reason: "busy" | "unknownName";
}

const REASONS: Readonly<Record<string, Unready["reason"]>> = {
  "#BUSY!": "busy",
  "#GETTING_DATA": "busy",
  "#NAME?": "unknownName",
};

export function cellAddressOn(sheet: string, top: number, left: number): string {
  return fullAddressOf({ sheet, top, left, rows: 1, columns: 1 });
}

export function resultsOn(sheet: Sheet, name: string, names: BookNames): Area[] {
  const results: Area[] = [];
  sheet.forEachFormula(({ text, array }, top, left) => {
    if (!names.needsSift(text, name)) return;
    const { endRow = top, endColumn = left } = array ?? {};
    results.push({ sheet: name, top, left, rows: endRow - top + 1, columns: endColumn - left + 1 });
  });
  return results;
}

/** The first cell of a result that has no value to keep. */
export function unreadyIn(sheet: Sheet, result: Area, richErrors: ReadonlyMap<string, string>): Unready | undefined {
  let unready: Unready | undefined;
  forEachCell(sheet, result, (cell, row, column) => {
    const reason = unready ? undefined : reasonAgainst(cell, richErrors);
    if (reason) unready = { address: cellAddressOn(result.sheet, row, column), reason };
  });
  return unready;
}

function reasonAgainst(
  { value, formula, attributes = "" }: StoredCell,
  richErrors: ReadonlyMap<string, string>,
): Unready["reason"] | undefined {
  if (value === null) return formula && "busy";
  if (typeof value !== "object") return undefined;
  return REASONS[richErrors.get(attributeOf({ attributes }, "vm") ?? "") ?? value.basicValue];
}

export function freezeResult(sheet: Sheet, result: Area): void {
  forEachCell(sheet, result, (cell, row, column) => {
    const { value, style, formula, attributes = "", inner = "" } = cell;
    if (typeof value === "string") {
      // The type "str" is for a formula's result. Typed text is stored in another way.
      if (formula || attributeOf({ attributes }, "t") === "str") sheet.put(row, column, { value, style });
    } else if (formula) {
      // The value keeps its own digits, and an error its `vm`.
      sheet.put(row, column, {
        value,
        style,
        attributes: withAttributes(attributes, { cm: undefined }),
        inner: inner.replace(elementIn(inner, "f")?.xml ?? "", ""),
      });
    }
  });
}

/** A cell with a formula of its own blocks a result, and is no part of it. */
function forEachCell(sheet: Sheet, result: Area, visit: (cell: StoredCell, row: number, column: number) => void): void {
  for (let row = result.top; row < bottomOf(result); row++) {
    const cells = sheet.rows[row]?.cells ?? [];
    for (let column = result.left; column < Math.min(rightOf(result), cells.length); column++) {
      const cell = cells[column];
      if (cell && (!cell.formula?.text || (row === result.top && column === result.left))) visit(cell, row, column);
    }
  }
}
