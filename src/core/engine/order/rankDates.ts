import { quote, type Value } from "../../cells/cell";
import { SiftError } from "../../cells/errors";
import { plainNumber } from "../../cells/normalize";
import { forEachIndex, type Task } from "../../cells/task";
import { scanDate } from "../../reading/dates/dateText";
import type { ReadingRules } from "../../reading/locale";
import { rankNumbers, type Ranks } from "./denseRanks";

const CHOOSE_ORDER = "locale=en-GB (day first) or locale=en-US (month first)";
const DAY_MS = 86_400_000;

/** Ranks serial numbers and dates typed as text together, with day or month first decided once. */
export function* rankDates(values: readonly Value[], rules: ReadingRules, name: string): Task<Ranks> {
  const dayFirst = new Float64Array(values.length);
  const monthFirst = new Float64Array(values.length);
  const seen: { dayFirst?: Value; monthFirst?: Value; either?: Value } = {};
  yield* forEachIndex(values.length, (index) => {
    const value = values[index];
    const date = typeof value === "string" ? scanDate(value, rules.locale) : null;
    const serial = typeof value === "string" ? plainNumber(value) : typeof value === "number" ? value : null;
    // Whole milliseconds, so that a typed time ties with the same time as a serial number.
    dayFirst[index] = Math.round((date?.dayFirst ?? serial ?? NaN) * DAY_MS);
    monthFirst[index] = Math.round((date?.monthFirst ?? serial ?? NaN) * DAY_MS);
    if (!date || date.dayFirst === date.monthFirst) return;
    seen[Number.isNaN(date.monthFirst) ? "dayFirst" : Number.isNaN(date.dayFirst) ? "monthFirst" : "either"] ??= value;
  });

  if (rules.locale) {
    const misfit = rules.locale.dayFirst ? seen.monthFirst : seen.dayFirst;
    if (misfit && !rules.skip) {
      throw new SiftError(`In ${name}, ${quote(misfit)} is no date in that locale; correct it or use ${CHOOSE_ORDER}.`);
    }
    return yield* rankNumbers(rules.locale.dayFirst ? dayFirst : monthFirst);
  }
  if (seen.dayFirst && seen.monthFirst) {
    throw new SiftError(
      `In ${name}, ${quote(seen.dayFirst)} has the day first but ${quote(seen.monthFirst)} the month; correct one, or add skip and ${CHOOSE_ORDER}.`,
    );
  }
  const ranks = yield* rankNumbers(seen.dayFirst ? dayFirst : monthFirst);
  if (seen.either && !seen.dayFirst && !seen.monthFirst) {
    const otherWay = yield* rankNumbers(dayFirst);
    if (ranks.codes.some((rank, index) => rank !== otherWay.codes[index])) {
      throw new SiftError(`In ${name}, dates like ${quote(seen.either)} can be read two ways; add ${CHOOSE_ORDER}.`);
    }
  }
  return ranks;
}
