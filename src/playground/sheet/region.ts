import type { Area } from "../../workbook/area";

/** Grows an area until only empty cells touch it, corners included, as Excel finds the current region. */
export function growRegion(start: Area, isFilled: (row: number, column: number) => boolean): Area {
  let { top, left } = start;
  let [bottom, right] = [top + start.rows - 1, left + start.columns - 1];
  const anyFilled = (fromRow: number, toRow: number, fromColumn: number, toColumn: number) => {
    for (let row = Math.max(0, fromRow); row <= toRow; row++) {
      for (let column = Math.max(0, fromColumn); column <= toColumn; column++) if (isFilled(row, column)) return true;
    }
    return false;
  };
  for (let before = -1; before !== bottom - top + right - left;) {
    before = bottom - top + right - left;
    while (anyFilled(top - 1, bottom + 1, left - 1, left - 1)) left--;
    while (anyFilled(top - 1, bottom + 1, right + 1, right + 1)) right++;
    while (anyFilled(top - 1, top - 1, left - 1, right + 1)) top--;
    while (anyFilled(bottom + 1, bottom + 1, left - 1, right + 1)) bottom++;
  }
  return { sheet: start.sheet, top, left, rows: bottom - top + 1, columns: right - left + 1 };
}
