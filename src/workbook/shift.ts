import type { Area } from "./area";

/** Whole rows or columns that were inserted or, with a count below 0, deleted. */
export interface Shift {
  readonly sheet: string;
  readonly lines: "rows" | "columns";
  readonly at: number;
  readonly count: number;
}

/** Where an area's cells are afterwards. If all are gone, it is the line that took their place. */
export function shifted(area: Area, { sheet, lines, at, count }: Shift): Area {
  if (sheet !== area.sheet) return area;
  const start = lines === "rows" ? area.top : area.left;
  const end = start + area[lines];
  const newStart = start >= at ? Math.max(at, start + count) : start;
  const newEnd = end > at ? Math.max(at, end + count) : end;
  const size = Math.max(1, newEnd - newStart);
  return lines === "rows" ? { ...area, top: newStart, rows: size } : { ...area, left: newStart, columns: size };
}
