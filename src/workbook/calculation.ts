import { type Job, pause, stopIfCancelled } from "./blocks";
import type { CellValue } from "./workbook";

const POLL_MS = 100;
const SLOWEST_POLL_MS = 1000;

export function errorNameOf(value: CellValue): string | null {
  return typeof value === "object" ? (value?.basicValue ?? null) : null;
}

export function isBusy(value: CellValue): boolean {
  const error = errorNameOf(value);
  return error === "#BUSY!" || error === "#GETTING_DATA";
}

/**
 * Asks for the value of a formula that was entered in an empty cell, until it has one. Null if the time is up first.
 * A cell that is being calculated may show what it had before instead of #BUSY!, and no formula's result is empty.
 */
export async function onceCalculated(valueNow: () => Promise<CellValue>, mostMs: number, job: Job): Promise<CellValue> {
  const deadline = Date.now() + mostMs;
  for (let wait = POLL_MS; ; wait = Math.min(SLOWEST_POLL_MS, 1.3 * wait)) {
    const value = await valueNow();
    if (value !== null && !isBusy(value)) return value;
    if (Date.now() >= deadline) return null;
    stopIfCancelled(job);
    await pause(wait);
  }
}
