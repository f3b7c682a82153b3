/** Finds columns of month or weekday names, and each name's place in the calendar. */

import { type Value, valueOf } from "../../../cells/cell";
import { holds, type Rule } from "../../../cells/rule";
import { forEachIndex, type Task } from "../../../cells/task";
import { ENGLISH, LANGUAGES, localDateWords } from "../../knowledge/dateVocabulary";
import { dateWordsIn } from "../../knowledge/fromIntl";
import { wordsOf } from "../../knowledge/words";
import { isEvidence } from "../cellKind";
import type { Column } from "../column";
import { sampleOf } from "../sample";

/** Names of months that are people's names too, so that they prove nothing. */
const PERSONAL_NAMES = new Set(
  wordsOf("jan april may june august mai juni juli julio abril avril marco marta nisan eylul ocak maj"),
);
/** Twelve months in a few spellings each, and some other labels. */
const MOST_KEYS = 60;
/** One name is in order whatever it means. */
const FEWEST_NAMES = 2;
/** In some language any two short words are months or weekdays, so the number of foreign names and the length of the shortest must add up to this. */
const FOREIGN_PROOF = 6;
/** Leaves room for labels such as Other and Total. */
const LEAST_SHARE_OF_NAMES = 3 / 4;

interface Evidence {
  /** The column's distinct texts that the calendar has. */
  readonly names: readonly string[];
  /** How many cells hold each of the column's distinct texts. */
  readonly counts: ReadonlyMap<string, number>;
  readonly fewestNames: number;
}

const CALENDAR_NAMES: Rule<Evidence> = {
  rule: "calendar names",
  looksFor: ({ names, counts, fewestNames }) =>
    names.length >= fewestNames &&
    cellsWith(names, counts) >= LEAST_SHARE_OF_NAMES * cellsWith([...counts.keys()], counts),
  vetoes: [mayBePeople],
};

function cellsWith(names: readonly string[], counts: Evidence["counts"]): number {
  return names.reduce((sum, name) => sum + (counts.get(name) ?? 0), 0);
}

function mayBePeople({ names, counts, fewestNames }: Evidence): boolean {
  return names.length < counts.size && names.filter((name) => !PERSONAL_NAMES.has(name)).length < fewestNames;
}

type Calendar = ReadonlyMap<string, number>;

function calendarOf(spellings: readonly (readonly string[])[]): Calendar {
  return new Map(spellings.flatMap((names, place) => names.map((name) => [name, place] as const)));
}

const ENGLISH_CALENDARS = [ENGLISH.months, ENGLISH.weekdays].map(calendarOf);
const FOREIGN_CALENDARS = LANGUAGES.flatMap(({ months, weekdays }) => [months, weekdays].map(calendarOf));
const ALL_NAMES = new Set([...ENGLISH_CALENDARS, ...FOREIGN_CALENDARS].flatMap((calendar) => [...calendar.keys()]));

function nameIn(value: Value): string {
  return typeof value === "string" && value.length <= 30 && !/\p{Nd}/u.test(value) ? dateWordsIn(value).join(" ") : "";
}

/** For a column of month or weekday names, each cell's place in the year or week, NaN for the others; else null. */
export function* findCalendarPlaces(column: Column): Task<Float64Array | null> {
  const { locale } = column.options;
  const words = locale && localDateWords(locale);
  const trusted = words
    ? [calendarOf(words.months), calendarOf(words.weekdays), ...ENGLISH_CALENDARS]
    : ENGLISH_CALENDARS;
  const isName = (name: string) => ALL_NAMES.has(name) || trusted.some((calendar) => calendar.has(name));
  const sample = sampleOf(column);
  if (!sample.slice(0, 8).some((value) => isName(nameIn(value)))) return null;

  const names = new Map<Value, string>();
  const counts = new Map<string, number>();
  yield* forEachIndex(column.length, (row) => {
    const value = valueOf(column.at(row));
    if (names.size > MOST_KEYS * MOST_KEYS || !isEvidence(value)) return;
    const name = names.get(value) ?? nameIn(value);
    names.set(value, name);
    counts.set(name, (counts.get(name) ?? 0) + 1);
  });
  if (counts.size > MOST_KEYS) return null;

  const calendar =
    trusted.find((candidate) => fits(candidate, counts, false)) ??
    FOREIGN_CALENDARS.find((candidate) => fits(candidate, counts, true));
  if (!calendar) return null;
  return Float64Array.from(column.cells, (cell) => calendar.get(names.get(valueOf(cell)) ?? "") ?? NaN);
}

function fits(calendar: Calendar, counts: ReadonlyMap<string, number>, isForeign: boolean): boolean {
  const names = [...counts.keys()].filter((name) => calendar.has(name));
  const shortest = Math.min(...names.map((name) => (/^[a-z]+$/.test(name) ? name.length : 4)));
  const fewestNames = isForeign ? Math.max(FEWEST_NAMES, FOREIGN_PROOF - shortest) : FEWEST_NAMES;
  return holds(CALENDAR_NAMES, { names, counts, fewestNames });
}
