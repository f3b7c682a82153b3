/** Addresses as a file spells them. Rows and columns count from 0. */

import { fromCol, toCol } from "@borgar/fx/xlsx";

export interface Block {
  readonly startRow: number;
  readonly startColumn: number;
  readonly endRow: number;
  readonly endColumn: number;
}

export function cellAddress(row: number, column: number): string {
  return `${toCol(column)}${row + 1}`;
}

export function blockAddress({ startRow, startColumn, endRow, endColumn }: Block): string {
  const [first, last] = [cellAddress(startRow, startColumn), cellAddress(endRow, endColumn)];
  return first === last ? first : `${first}:${last}`;
}

export function blockAt(address: string): Block {
  const [first, last = first] = address.replaceAll("$", "").split(":");
  const rowOf = (cell: string) => Number(cell.replace(/\D/g, "")) - 1;
  const columnOf = (cell: string) => fromCol(cell.replace(/\d/g, ""));
  return { startRow: rowOf(first), startColumn: columnOf(first), endRow: rowOf(last), endColumn: columnOf(last) };
}
