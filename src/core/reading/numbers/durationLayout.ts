/** Reads durations written with colons, such as 1:30 and 25:10:00. */

import { type Layout, plainPattern } from "../../cells/layouts";

export interface DurationLayout {
  readonly sign: 1 | -1;
  /** It has three parts. */
  readonly hasSeconds: boolean;
  /** The digits after the seconds. With them, two parts can only be minutes and seconds. */
  readonly decimals: number;
  /** Those digits could be a group of thousands, as in the ratio 1:24,111. */
  readonly mayBeGrouped: boolean;
}

const DURATION = /^([-+]?)\d{1,6}:\d\d(:\d\d)?(?:[.,](\d{1,9}))?$/;
const DAY_SECONDS = 86_400;

export function interpretDuration(pattern: string): DurationLayout | null {
  const parts = pattern.includes(":") ? DURATION.exec(plainPattern(pattern)) : null;
  if (!parts) return null;
  const hasSeconds = parts[2] !== undefined;
  const decimals = parts[3]?.length ?? 0;
  const mayBeGrouped = !hasSeconds && decimals === 3 && pattern.includes(",");
  return { sign: parts[1] === "-" ? -1 : 1, hasSeconds, decimals, mayBeGrouped };
}

/** As a fraction of a day; NaN where minutes or seconds pass 59. */
export function durationIn(
  text: string,
  layout: Layout<unknown>,
  duration: DurationLayout,
  twoPartsAreMinutes: boolean,
): number {
  const parts = duration.hasSeconds ? 3 : 2;
  let seconds = layout.numberIn(text, 0);
  for (let part = 1; part < parts; part++) {
    const sixtieths = layout.numberIn(text, part);
    if (sixtieths > 59) return NaN;
    seconds = 60 * seconds + sixtieths;
  }
  if (duration.decimals > 0) seconds += layout.numberIn(text, parts) / 10 ** duration.decimals;
  else if (!duration.hasSeconds && !twoPartsAreMinutes) seconds *= 60;
  return (duration.sign * seconds) / DAY_SECONDS + 0;
}
