/** TONUMBER: turns typed numbers into real ones. */

import { type Cell, isBlank, isError, quote, valueOf } from "../../cells/cell";
import { Fault } from "../../cells/errors";
import type { Range } from "../../cells/range";
import { mapIndexes, type Task } from "../../cells/task";
import type { Column } from "../../reading/column/column";
import { numberFault } from "../../reading/column/numbers/numberFault";
import { readNumbers } from "../../reading/column/numbers/readNumbers";
import type { TableOptions } from "../../reading/knowledge/options";
import { wouldLoseDigits } from "../../reading/numbers/digitCodes";
import { readOrdinal } from "../../reading/numbers/ordinals";
import { mapColumns } from "../../reading/table/cellByCell";
import type { Result } from "../../reading/table/table";

export function toNumber(values: Range, options: TableOptions): Task<Result> {
  return mapColumns(values, options, (column) => numbersOf(column, options));
}

function* numbersOf(column: Column, options: TableOptions): Task<Cell[]> {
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
    return new Fault({
      place: column.placeOf(row),
      cause: `${quote(cell)} has more than the 15 digits that a number holds`,
      remedy: "keep it as text",
    });
  });
}
