/** Finds the time of day in a date's layout, and reads it from a text. */

import type { Layout } from "../../cells/layouts";
import type { DateToken } from "./dateTokens";

/** Where the parts of a time stand, as runs of digits; -1 for a part that is left out. */
export interface ClockLayout {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly fraction: number;
  readonly fractionScale: number;
  /** The hours of the day that its am or pm allows; 0 on a 24-hour clock. */
  readonly periodHours: number;
  /** It names a zone or gives an offset. */
  readonly hasZone: boolean;
  readonly zoneHours: number;
  readonly offset: { readonly sign: number; readonly run: number; readonly parts: "h" | "h:m" | "hm" } | null;
}

/** Any later, and a serial number could not tell 23:59:59.9999999 from the next day. */
const LAST_SECOND = 59.9999;

const OFFSET = "[-+](?:n[:.]n|n|y)";
const ZONE = `(?:Z(?:${OFFSET})?)`;
/** With colons a clock can stand anywhere. An offset without a zone's name comes last, or it could start the date. */
const CLOCK_WITH_COLONS = new RegExp(
  `(?:^[fg]+|[-/:]?[fg]*)${ZONE}?P?n:n(?::n(?:\\.[nxye]|x)?)?[fg]?P?(?:${ZONE}|${OFFSET}(?=y?$))?(?:[fg]+$)?`,
);
const CLOCK_AFTER_DATE = new RegExp(
  `^-?[fg]*${ZONE}?P?n(?:\\.n(?:\\.n)?|[fg]+n(?:[fg]+n)?|(?=P))[fg]*P?${ZONE}?[fg]*$`,
);
const SYMBOL_AND_OFFSET = new RegExp(`[nxyeZPfg]${OFFSET}(?=[fg]*$)|Z[-+](?:n[:.]n(?=P?n:)|n|y)`);

export function symbolsOf(tokens: readonly DateToken[]): string {
  return tokens.map(({ symbol }) => symbol).join("");
}

/** Takes a clock with colons out of a date's tokens. */
export function splitAtClock(tokens: readonly DateToken[]): { clock: ClockLayout; rest: DateToken[] } | null {
  const match = CLOCK_WITH_COLONS.exec(symbolsOf(tokens));
  if (!match) return null;
  const end = match.index + match[0].length;
  return {
    clock: clockOf(tokens.slice(match.index, end)),
    rest: [...tokens.slice(0, match.index), ...tokens.slice(end)],
  };
}

/** Reads what follows a date as 15.04, 15 h 04 or 3 pm. */
export function clockAfterDate(tokens: readonly DateToken[]): ClockLayout | null {
  return CLOCK_AFTER_DATE.test(symbolsOf(tokens)) ? clockOf(tokens) : null;
}

function clockOf(tokens: readonly DateToken[]): ClockLayout {
  const match = SYMBOL_AND_OFFSET.exec(symbolsOf(tokens));
  const [from, to] = match ? [match.index + 1, match.index + match[0].length] : [0, 0];
  const offset = match?.[0].slice(1) ?? "";
  const numbers = tokens.filter(({ run }, at) => run !== undefined && (at < from || at >= to));
  const wordFor = (symbol: string) => tokens.find((token) => token.symbol === symbol)?.word;
  return {
    hour: numbers[0].run ?? -1,
    minute: numbers[1]?.run ?? -1,
    second: numbers[2]?.run ?? -1,
    fraction: numbers[3]?.run ?? -1,
    fractionScale: 10 ** (numbers[3]?.text.length ?? 0),
    periodHours: wordFor("P")?.hours ?? 0,
    hasZone: match !== null || wordFor("Z") !== undefined,
    zoneHours: wordFor("Z")?.zoneHours ?? 0,
    offset: match && {
      sign: offset[0] === "-" ? -1 : 1,
      run: tokens[from + 1].run ?? -1,
      parts: offset.length > 2 ? "h:m" : offset[1] === "y" ? "hm" : "h",
    },
  };
}

/** The clock's time as written, in seconds; NaN if there is no such time. */
export function secondsIn(text: string, layout: Layout<unknown>, clock: ClockLayout): number {
  const hour = hourOfDay(layout.numberIn(text, clock.hour), clock.periodHours);
  const minute = layout.numberIn(text, clock.minute);
  const second = layout.numberIn(text, clock.second) + layout.numberIn(text, clock.fraction) / clock.fractionScale;
  if (minute > 59 || second >= 61) return NaN;
  return (60 * hour + minute) * 60 + Math.min(second, LAST_SECOND);
}

/** How far the clock's own zone is ahead of UTC. */
export function secondsAheadIn(text: string, layout: Layout<unknown>, clock: ClockLayout): number {
  return 60 * (60 * clock.zoneHours + offsetIn(text, layout, clock));
}

function hourOfDay(hour: number, periodHours: number): number {
  if (periodHours === 0) return hour <= 24 ? hour : NaN;
  if (hour > 12) return NaN;
  return periodHours & (1 << (hour % 12)) ? hour % 12 : (hour % 12) + 12;
}

function offsetIn(text: string, layout: Layout<unknown>, { offset }: ClockLayout): number {
  if (!offset) return 0;
  const first = layout.numberIn(text, offset.run);
  if (offset.parts === "hm") return offset.sign * (60 * Math.floor(first / 100) + (first % 100));
  return offset.sign * (60 * first + (offset.parts === "h:m" ? layout.numberIn(text, offset.run + 1) : 0));
}
