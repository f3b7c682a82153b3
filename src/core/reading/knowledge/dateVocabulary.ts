/** Lists the words that dates are written with, and what each can mean. */

import table from "./dateWords.json";
import { type DateWords, dateWordsOf } from "./fromIntl";
import type { Locale } from "./locale";
import { wordsOf } from "./words";
import { ZONE_HOURS } from "./zones";

/** All that a word or phrase in a date can mean. */
export interface DateWord {
  /** From 1; 0 for a name that means different months in different languages. */
  month?: number;
  isEnglishMonth?: boolean;
  isWeekday?: boolean;
  /** A bit for each hour that a word such as "pm" goes with. */
  hours?: number;
  zoneHours?: number;
  isFiller?: boolean;
}

export type DateVocabulary = ReadonlyMap<string, DateWord>;

const BUDDHIST_ERA = "พ ศ";
const MORNING = 0xfff;
const AFTERNOON = 0xfff000;

/** From `least` letters up, any start of a name stands for it. */
function withShortForms(names: string, least: number): string[][] {
  return wordsOf(names).map((name) =>
    Array.from({ length: name.length - least + 1 }, (_, at) => name.slice(0, least + at)),
  );
}

export const ENGLISH: DateWords = {
  months: withShortForms("january february march april may june july august september october november december", 3),
  weekdays: withShortForms("monday tuesday wednesday thursday friday saturday sunday", 3),
  periods: { am: MORNING, "a m": MORNING, pm: AFTERNOON, "p m": AFTERNOON, 오전: MORNING, 오후: AFTERNOON },
  fillers: wordsOf("at of t st nd rd th er de o º uhr h hrs"),
};

/** The main languages besides English. */
export const LANGUAGES: readonly DateWords[] = Object.values(table).map(({ months, weekdays, periods, fillers }) => {
  const spellings = (list: string) => list.split(";").map((entry) => entry.split(",").filter(Boolean));
  return { months: spellings(months), weekdays: spellings(weekdays), periods, fillers: fillers.split(",") };
});

const localWords = new Map<Locale, DateWords>();

export function localDateWords(locale: Locale): DateWords {
  const words = localWords.get(locale) ?? dateWordsOf(locale.tag);
  localWords.set(locale, words);
  return words;
}

/** English names outrank those of other languages, and the locale's outrank all. */
export function dateVocabulary(locale: Locale | undefined): DateVocabulary {
  const vocabulary = new Map<string, DateWord>();
  const entryFor = (spelling: string) => {
    const entry = vocabulary.get(spelling) ?? {};
    vocabulary.set(spelling, entry);
    return entry;
  };
  const learn = (language: DateWords, outranks: boolean) => {
    language.months.forEach((spellings, at) => {
      for (const entry of spellings.map(entryFor)) {
        entry.month = outranks || entry.month === undefined || entry.month === at + 1 ? at + 1 : 0;
        if (language === ENGLISH) entry.isEnglishMonth = true;
      }
    });
    for (const spelling of language.weekdays.flat()) entryFor(spelling).isWeekday = true;
    for (const spelling of language.fillers) entryFor(spelling).isFiller = true;
    for (const [spelling, hours = 0] of Object.entries(language.periods)) {
      const entry = entryFor(spelling);
      entry.hours = outranks ? hours : (entry.hours ?? 0) | hours;
    }
  };
  for (const language of LANGUAGES) learn(language, false);
  learn(ENGLISH, true);
  entryFor(BUDDHIST_ERA).isFiller = true;
  if (locale) learn(localDateWords(locale), true);
  for (const [name, hours] of ZONE_HOURS) entryFor(name).zoneHours = hours;
  return vocabulary;
}
