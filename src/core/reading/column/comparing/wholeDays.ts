/** Tells whether the limits of some ranges are days, which a cell's number does not say. */

import { LAST_SERIAL, mayBeSerial } from "../../dates/serials";
import type { ComparableValues } from "./comparableValues";

/**
 * Rule "limits as days": numbers are dates if each may be one, or is 31 December 9999, unless all are round hundreds
 * or next to one, as the limits of pay bands are.
 */
export function areDays({ values, areDates }: ComparableValues): boolean {
  if (areDates) return true;
  const limits = values.filter((value) => !Number.isNaN(value) && value !== LAST_SERIAL - 1);
  return limits.every(mayBeSerial) && limits.some((limit) => (limit + 1) % 100 > 2);
}
