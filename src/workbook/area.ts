export const SHEET_SIZE = { rows: 1_048_576, columns: 16_384 } as const;

/** A rectangle of cells. `top` and `left` count from 0. */
export interface Area {
  readonly sheet: string;
  readonly top: number;
  readonly left: number;
  readonly rows: number;
  readonly columns: number;
}

export function columnLetters(column: number): string {
  return (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));
}

export function addressOf({ top, left, rows, columns }: Area): string {
  const first = `${columnLetters(left)}${top + 1}`;
  return rows * columns === 1 ? first : `${first}:${columnLetters(left + columns - 1)}${top + rows}`;
}

/** A name needs quotes unless it is one plain word that cannot be a cell or a logical, as `Q1` and `TRUE` can. */
export function fullAddressOf(area: Area): string {
  const isPlain =
    /^[A-Za-z_]\w*$/.test(area.sheet) && !/^(?:[A-Z]{1,3}\d|(?:R\d*)?(?:C\d*)?$|[RC]\d|TRUE$|FALSE$)/i.test(area.sheet);
  return `${isPlain ? area.sheet : `'${area.sheet.replaceAll("'", "''")}'`}!${addressOf(area)}`;
}

export function firstCellOf(area: Area): Area {
  return { ...area, rows: 1, columns: 1 };
}

export function rightOf({ left, columns }: Area): number {
  return left + columns;
}

export function bottomOf({ top, rows }: Area): number {
  return top + rows;
}

/** The smallest area that holds two of one sheet. */
export function around(a: Area, b: Area): Area {
  const [top, left] = [Math.min(a.top, b.top), Math.min(a.left, b.left)];
  return {
    sheet: a.sheet,
    top,
    left,
    rows: Math.max(bottomOf(a), bottomOf(b)) - top,
    columns: Math.max(rightOf(a), rightOf(b)) - left,
  };
}

export function contains(outer: Area, inner: Area): boolean {
  const shared = overlap(outer, inner);
  return shared?.rows === inner.rows && shared.columns === inner.columns;
}

export function overlap(a: Area, b: Area | null): Area | null {
  if (a.sheet !== b?.sheet) return null;
  const [top, left] = [Math.max(a.top, b.top), Math.max(a.left, b.left)];
  const rows = Math.min(a.top + a.rows, b.top + b.rows) - top;
  const columns = Math.min(rightOf(a), rightOf(b)) - left;
  return rows > 0 && columns > 0 ? { sheet: a.sheet, top, left, rows, columns } : null;
}

/** The area at an address such as B2:C9, $B$2 or A:C, or at whole rows such as 3:4. */
export function areaAt(address: string, sheet: string): Area {
  const [first, last = first] = address.replaceAll("$", "").toUpperCase().split(":").map(placeAt);
  const [top, left] = [first.row ?? 0, first.column ?? 0];
  return {
    sheet,
    top,
    left,
    rows: (last.row ?? SHEET_SIZE.rows - 1) - top + 1,
    columns: (last.column ?? SHEET_SIZE.columns - 1) - left + 1,
  };
}

function placeAt(cell: string): { row?: number; column?: number } {
  const [, letters, digits] = /^([A-Z]*)(\d*)/.exec(cell) ?? [];
  const column = Array.from(letters).reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  return { row: digits ? Number(digits) - 1 : undefined, column: letters ? column : undefined };
}
