import { areaAt } from "../area";
import type { Shift } from "../shift";
import { run, supports } from "./requests";

type Listener = (shift: Shift | null) => void;

const SHIFTS: Partial<Record<string, readonly [lines: Shift["lines"], sign: number]>> = {
  RowInserted: ["rows", 1],
  RowDeleted: ["rows", -1],
  ColumnInserted: ["columns", 1],
  ColumnDeleted: ["columns", -1],
};

const listeners = new Set<Listener>();
let isRegistered = false;
/** Keeps the changes in order while a sheet's name is looked up. */
let reported = Promise.resolve();

/** Registers with Excel once, and for good: of its events for changed cells, only this one is not sent as a write. */
export async function watchExcel(listener: Listener): Promise<(() => void) | null> {
  if (!supports("1.9")) return null;
  if (!isRegistered) {
    await run(async (context) => {
      context.workbook.worksheets.onChanged.add(report);
      await context.sync();
    });
    isRegistered = true;
  }
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function report(event: Excel.WorksheetChangedEventArgs): Promise<void> {
  reported = reported.then(async () => {
    if (listeners.size === 0) return;
    const shifts = await shiftsOf(event).catch(() => []);
    for (const shift of [...shifts, null]) for (const listener of listeners) listener(shift);
  });
  return reported;
}

async function shiftsOf({ changeType, address, worksheetId }: Excel.WorksheetChangedEventArgs): Promise<Shift[]> {
  const [lines, sign] = SHIFTS[changeType] ?? [];
  if (!lines || !sign) return [];
  const sheet = await run(async (context) => {
    const worksheet = context.workbook.worksheets.getItem(worksheetId).load("name");
    await context.sync();
    return worksheet.name;
  });
  const areas = address.split(",").map((part) => areaAt(part.slice(part.lastIndexOf("!") + 1).trim(), sheet));
  // The last first, so that each position still holds.
  return areas
    .map((area) => ({ sheet, lines, at: lines === "rows" ? area.top : area.left, count: sign * area[lines] }))
    .sort((a, b) => b.at - a.at);
}
