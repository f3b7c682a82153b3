/** Defines the kinds of option, and how each reads its value. */

import { type Cell, quote } from "../../core/cells/cell";
import { SiftError } from "../../core/cells/errors";
import { nearestWord } from "../../core/cells/nearestWord";
import { plainNumber } from "../../core/cells/normalize";
import { findLocale, type Locale } from "../../core/reading/knowledge/locale";
import { findZone, type TargetZone } from "../../core/reading/knowledge/targetZone";
import { scanNumber } from "../../core/reading/numbers/numberText";

/** What stood after the `=`. */
export interface Setting {
  readonly text: string;
  readonly quoted: boolean;
}

export interface Option<T> {
  readonly meaning: string;
  /** What follows the word in the manual, such as `=first|last`; empty for a flag. */
  readonly form: string;
  /** The option may be given again and again; `read` then gets what it made before. */
  readonly repeats?: boolean;
  read(setting: Setting | null, name: string, before?: T): T;
}

export type OptionSet = Readonly<Record<string, Option<unknown>>>;
export type OptionValues<Set extends OptionSet> = { readonly [Name in keyof Set]?: ReturnType<Set[Name]["read"]> };

export function chooseWord<Word extends string>(typed: string, words: readonly Word[], subject: string): Word {
  const word = words.find((candidate) => candidate === typed.trim().toLowerCase());
  if (word !== undefined) return word;
  throw new SiftError({
    cause: `${subject} cannot be ${quote(typed)}`,
    remedy: `did you mean "${nearestWord(typed, words)}" (out of ${words.join(", ")})?`,
  });
}

export function flag(meaning: string): Option<boolean> {
  return {
    meaning,
    form: "",
    read(setting, name) {
      if (setting)
        throw new SiftError({
          cause: `In options, ${name} takes no value`,
          remedy: `write just ${name}, or leave it out`,
        });
      return true;
    },
  };
}

function valued<T>(
  example: string,
  meaning: string,
  read: (setting: Setting, name: string, before?: T) => T,
): Option<T> {
  return {
    meaning,
    form: `=${example}`,
    read(setting, name, before) {
      if (setting && (setting.text !== "" || setting.quoted)) return read(setting, name, before);
      throw new SiftError({
        cause: `In options, ${name} needs a value, as in ${name}=${example.split("|")[0]}`,
        remedy: "put one with a space, comma or semicolon in single quotes",
      });
    },
  };
}

export function choice<const Word extends string>(words: readonly Word[], meaning: string): Option<Word> {
  return valued(words.join("|"), meaning, ({ text }, name) => chooseWord(text, words, `In options, ${name}`));
}

/** A word that may stand alone, or with one of `words`. */
export function flagOrChoice<const Word extends string>(words: readonly Word[], meaning: string): Option<Word | true> {
  const option = choice(words, meaning);
  return { ...option, read: (setting, name) => (setting ? option.read(setting, name) : true) };
}

export function text(example: string, meaning: string): Option<string> {
  return valued(example, meaning, (setting) => setting.text);
}

export function texts(example: string, meaning: string): Option<readonly string[]> {
  const option = valued<readonly string[]>(example, meaning, (setting, _, before = []) => [...before, setting.text]);
  return { ...option, repeats: true };
}

/** Columns by name or number, one each time that the option is given. */
export function columnNames(example: string, meaning: string): Option<readonly Cell[]> {
  const option = valued<readonly Cell[]>(example, meaning, ({ text, quoted }, _, before = []) => [
    ...before,
    quoted ? text : (plainNumber(text) ?? text),
  ]);
  return { ...option, repeats: true };
}

/** A value to show in a cell. Quotes keep a number or logical as text. */
export function cellValue(example: string, meaning: string): Option<Cell> {
  return valued(example, meaning, ({ text, quoted }) => {
    if (quoted) return text;
    return /^(?:true|false)$/i.test(text) ? text.length === 4 : (plainNumber(text) ?? text);
  });
}

export function number(example: string, meaning: string): Option<number> {
  return valued(example, meaning, ({ text }, name) => {
    const value = scanNumber(text)?.point ?? NaN;
    if (Number.isNaN(value))
      throw new SiftError({
        cause: `In options, ${name} cannot be ${quote(text)}`,
        remedy: "give a number such as 2.5",
      });
    return value;
  });
}

export function nonNegative(example: string, meaning: string): Option<number> {
  const option = number(example, meaning);
  return {
    ...option,
    read(setting, name) {
      const value = option.read(setting, name);
      if (value < 0)
        throw new SiftError({
          cause: `In options, ${name} cannot be below 0`,
          remedy: `give a distance such as ${example}`,
        });
      return value;
    },
  };
}

export function share(example: string, meaning: string): Option<number> {
  const option = number(example, meaning);
  return {
    ...option,
    read(setting, name) {
      const value = option.read(setting, name);
      if (value < 0 || value > 1)
        throw new SiftError({ cause: `In options, ${name} cannot be ${value}`, remedy: "give a number from 0 to 1" });
      return value;
    },
  };
}

export function count(example: string, meaning: string): Option<number> {
  return valued(example, meaning, ({ text }, name) => {
    if (/^0*[1-9]\d{0,14}$/.test(text)) return Number(text);
    throw new SiftError({
      cause: `In options, ${name} cannot be ${quote(text)}`,
      remedy: "give a whole number from 1 up",
    });
  });
}

/** A count, or the word all, which is Infinity. */
export function countOrAll(example: string, meaning: string): Option<number> {
  const option = count(example, meaning);
  return {
    ...option,
    read: (setting, name) => (setting?.text.toLowerCase() === "all" ? Infinity : option.read(setting, name)),
  };
}

export function locale(meaning: string): Option<Locale> {
  return valued("de-DE", meaning, ({ text }, name) => {
    const found = findLocale(text);
    if (!found)
      throw new SiftError({
        cause: `In options, ${name} cannot be ${quote(text)}`,
        remedy: "give a language tag such as en-GB or de-DE",
      });
    return found;
  });
}

export function zone(meaning: string): Option<TargetZone> {
  return valued("Europe/Berlin", meaning, ({ text }, name) => {
    const found = findZone(text);
    if (!found)
      throw new SiftError({
        cause: `In options, ${name} cannot be ${quote(text)}`,
        remedy: "give a place such as Europe/Berlin or America/New_York, an offset such as +02:00, UTC or written",
      });
    return found;
  });
}
