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

/** The name is always quoted, since one like `Q1` or `TRUE` needs it too. */
export function fullAddressOf(area: Area): string {
  return `'${area.sheet.replaceAll("'", "''")}'!${addressOf(area)}`;
}

export function firstCellOf(area: Area): Area {
  return { ...area, rows: 1, columns: 1 };
}

export function rightOf({ left, columns }: Area): number {
  return left + columns;
}

export function overlap(a: Area, b: Area | null): Area | null {
  if (a.sheet !== b?.sheet) return null;
  const [top, left] = [Math.max(a.top, b.top), Math.max(a.left, b.left)];
  const rows = Math.min(a.top + a.rows, b.top + b.rows) - top;
  const columns = Math.min(rightOf(a), rightOf(b)) - left;
  return rows > 0 && columns > 0 ? { sheet: a.sheet, top, left, rows, columns } : null;
}
