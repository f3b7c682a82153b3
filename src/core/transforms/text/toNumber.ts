import { type Cell, isBlank, isError, quote, valueOf } from "../../cells/cell";
import { Fault, unreadable } from "../../cells/errors";
import { mapIndexes, type Task } from "../../cells/task";
import type { ReadingRules } from "../../reading/locale";
import { readNumbers } from "../../reading/numbers/numberColumn";
import { longInteger } from "../../reading/numbers/numberText";
import { readOrdinal } from "../../reading/numbers/ordinals";
import { mapColumns } from "../../reading/table/cellByCell";
import type { HeaderRules } from "../../reading/table/headers";
import type { Column, Range, Result } from "../../reading/table/table";

export function toNumber(values: Range, options: HeaderRules & ReadingRules): Task<Result> {
  return mapColumns(values, options, (column) => numbersOf(column, options));
}

function* numbersOf(column: Column, options: HeaderRules & ReadingRules): Task<Cell[]> {
  const { numbers } = yield* readNumbers(column, options);
  return yield* mapIndexes(numbers.length, (row) => {
    const cell = column.cells[row];
    const value = valueOf(cell);
    if (typeof value === "number") return cell;
    const number = typeof value === "string" && Number.isNaN(numbers[row]) ? readOrdinal(value) : numbers[row];
    const losesDigits = typeof value === "string" && wouldLoseDigits(value);
    if (!Number.isNaN(number) && !losesDigits) return number;
    if (options.skip || isBlank(cell)) return "";
    if (!losesDigits) return isError(cell) ? cell : unreadable(cell, column.placeOf(row));
    return new Fault(
      `In ${column.placeOf(row)}, ${quote(cell)} has more than the 15 digits that a number holds; keep it as text.`,
    );
  });
}

/** Whether a long whole number has digits other than 0 after its 15th. */
function wouldLoseDigits(text: string): boolean {
  const integer = longInteger(text);
  return integer !== null && /^-?\d{15}0*[1-9]/.test(String(integer));
}
