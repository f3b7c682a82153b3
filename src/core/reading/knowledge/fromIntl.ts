/** Asks `Intl` which date words and currency signs one locale writes. */

import { foldLetters, foldTypography } from "../../cells/normalize";

// The tables beside this file hold the same for many locales, made ahead by `npm run knowledge`: asking for them all
// would take a second, and the answers would differ between browsers.

/** Each spelling is its words, as `dateWordsIn` gives them, with spaces between. */
export interface DateWords {
  /** The spellings of each month, from January. */
  readonly months: readonly (readonly string[])[];
  /** From Monday. */
  readonly weekdays: readonly (readonly string[])[];
  /** For words such as "pm", a bit for each hour of the day that they are written with. */
  readonly periods: Readonly<Record<string, number | undefined>>;
  /** Words that add nothing, such as "de" and "at". */
  readonly fillers: readonly string[];
}

const LENGTHS = ["long", "short"] as const;
const STYLES = ["short", "medium", "long"] as const;
const HAS_DIGIT = /\p{Nd}/u;

/** A Latin word, a Chinese character, or a word in another script. */
export const DATE_WORD = /\p{sc=Latin}+|\p{sc=Han}|(?:(?![\p{sc=Latin}\p{sc=Han}])[\p{L}\p{M}])+/gu;

export function foldDateText(text: string): string {
  return foldLetters(text, { noaccents: true });
}

export function dateWordsIn(text: string): string[] {
  return foldDateText(text.replace(/\p{Cf}/gu, "")).match(DATE_WORD) ?? [];
}

export function dateWordsOf(tag: string): DateWords {
  const formatOf = (style: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(tag, { ...style, timeZone: "UTC", calendar: "gregory" });
  const monthDays = Array.from({ length: 12 }, (_, month) => Date.UTC(2024, month, 14));
  const week = Array.from({ length: 7 }, (_, day) => Date.UTC(2024, 0, 1 + day));
  const hours = Array.from({ length: 24 }, (_, hour) => Date.UTC(2024, 2, 14, hour, 4, 5));

  const months = spellingsOf([
    ...LENGTHS.map((month) => namesIn(formatOf({ month }), monthDays)),
    ...STYLES.map((dateStyle) => varyingWordsIn(formatOf({ dateStyle }), monthDays)),
  ]);
  const weekdays = spellingsOf(LENGTHS.map((weekday) => namesIn(formatOf({ weekday }), week)));
  const periods: Record<string, number> = {};
  const fillers = new Set<string>();
  for (const style of STYLES) {
    const format = formatOf({ dateStyle: style, timeStyle: style });
    hours.forEach((moment, hour) => {
      for (const { type, value } of format.formatToParts(moment)) {
        const words = dateWordsIn(value);
        if (type === "dayPeriod") periods[words.join(" ")] |= 1 << hour;
        else if (type !== "month" || HAS_DIGIT.test(value)) for (const word of words) fillers.add(word);
      }
    });
  }
  return { months, weekdays, periods, fillers: [...fillers] };
}

function namesIn({ format }: Intl.DateTimeFormat, moments: readonly number[]): string[] {
  return moments.map((moment) => (HAS_DIGIT.test(format(moment)) ? "" : dateWordsIn(format(moment)).join(" ")));
}

/** Beside a day, some languages decline a month's name or join a preposition to it. */
function varyingWordsIn({ format }: Intl.DateTimeFormat, moments: readonly number[]): string[] {
  const texts = moments.map((moment) => dateWordsIn(format(moment)));
  const varies = (word: string) => !texts.every((words) => words.includes(word));
  return texts.map((words) => words.filter(varies).join(" "));
}

/** Turns a list of names for each style into a list of spellings for each name. */
function spellingsOf(styles: readonly string[][]): string[][] {
  return styles[0].map((_, at) => [...new Set(styles.map((names) => names[at]))].filter((name) => name !== ""));
}

export function bareSign(sign: string): string {
  return foldTypography(sign).replace(/[\s.\p{Cf}]/gu, "");
}

/** The sign that a locale writes for each of some currencies. */
export function currencySignsOf(
  tag: string,
  codes: readonly string[],
  currencyDisplay: "symbol" | "narrowSymbol",
): string[] {
  return codes.map((currency) => {
    const parts = new Intl.NumberFormat(tag, { style: "currency", currency, currencyDisplay }).formatToParts(1);
    return bareSign(parts.find((part) => part.type === "currency")?.value ?? currency);
  });
}
