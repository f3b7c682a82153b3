import { type Cell, isBlank, isError, quote, valueOf } from "../../cells/cell";
import { Fault } from "../../cells/errors";
import { mapIndexes, type Task } from "../../cells/task";
import type { Column } from "../../reading/column";
import { wouldLoseDigits } from "../../reading/numbers/codes";
import { numberFault } from "../../reading/numbers/numberFault";
import { readOrdinal } from "../../reading/numbers/ordinals";
import { readNumbers } from "../../reading/numbers/readNumbers";
import type { TableRules } from "../../reading/rules";
import { mapColumns } from "../../reading/table/cellByCell";
import type { Range, Result } from "../../reading/table/table";

export function toNumber(values: Range, options: TableRules): Task<Result> {
  return mapColumns(values, options, (column) => numbersOf(column, options));
}

function* numbersOf(column: Column, options: TableRules): Task<Cell[]> {
  const { numbers, unsignedRows } = yield* readNumbers(column);
  const unsigned = new Set(unsignedRows);
  return yield* mapIndexes(numbers.length, (row) => {
    const cell = column.at(row);
    const value = valueOf(cell);
    if (typeof value === "number") return cell;
    const number = typeof value === "string" && Number.isNaN(numbers[row]) ? readOrdinal(value) : numbers[row];
    const losesDigits = typeof value === "string" && wouldLoseDigits(value);
    if (!Number.isNaN(number) && !losesDigits) return number;
    if (isBlank(cell) || (options.skip && !unsigned.has(row))) return "";
    if (!losesDigits) return isError(cell) ? cell : numberFault(column, row);
    return new Fault(
      `In ${column.placeOf(row)}, ${quote(cell)} has more than the 15 digits that a number holds; keep it as text.`,
    );
  });
}
