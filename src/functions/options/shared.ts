/** Lists the options that many functions share. */

import { WEEKDAYS } from "../../core/engine/periods";
import { cellValue, choice, count, flag, flagOrChoice, locale, text, zone } from "./option";

const HEADERS = {
  headers: flag(
    "The first row is a header, and the result starts with it. Blank rows, titles and notes above it are ignored.",
  ),
  noheaders: flag("The first row is data, even if it looks like a header."),
  allrows: flag("Total rows, footers and repeated headers are data."),
};

const KEY_RULES = {
  case: flag("Upper and lower case make keys different."),
  noaccents: flag("Ignore accents in keys."),
  exact: flag("No cleaning: keys must have the same type and the same characters."),
  nozeros: flag("Ignore leading zeros in keys, so that 007 is 7."),
};

const READING = {
  locale: locale("Use the decimal mark, day and month order, and alphabet of this locale."),
  negative: choice(["cr", "dr"], "Which of the amounts marked CR and DR (or DB) are below zero."),
  epoch: choice(["1900", "1904"], "The workbook's date system, for dates typed as text. Default: 1900."),
  zone: zone("Convert times that have a zone to this one, or to UTC or +02:00. zone=written keeps each clock time."),
  skip: flag("Ignore error cells and unreadable values instead of reporting them."),
};

const IF_EMPTY = {
  ifempty: cellValue("none", "What to show for a result with no rows, instead of the header alone or #N/A."),
};

export const SHARED = { ...HEADERS, ...KEY_RULES, ...READING, ...IF_EMPTY };

/** For functions that take two tables. */
export const PAIRED = {
  ...SHARED,
  headers: flagOrChoice(["first", "second"], "Only that range has a header. Plain headers says that both have."),
};

/** For functions that compare no keys. */
export const KEYLESS = { ...HEADERS, ...READING, ...IF_EMPTY };

/** For functions whose table always has a header. */
export const HEADED = { headers: HEADERS.headers, allrows: HEADERS.allrows, skip: READING.skip, ...IF_EMPTY };

export const CRITERIA = { ...SHARED, regex: flag("Read text criteria as regular expressions (RE2 syntax).") };

/** For functions whose result can line up with the rows of its input. */
export const LINED_UP = {
  ...KEYLESS,
  blanks: flag("Keep the places of blanks inside the data, so that results line up with their rows."),
};

/** For functions that give the periods of dates. */
export const PERIOD = {
  firstday: flag("Give the period's first day, as a real date."),
  fiscal: count("4", "Start years in this month, and name them by their end: FY2025, FY2025-Q1."),
  weekstart: choice(WEEKDAYS, "Start weeks on this day, and give each as its first day."),
};

export const UNIFY = { unify: flag("Give each key its most frequent spelling, trimmed.") };

export const SEPARATOR = { sep: text("', '", "What join puts between values. Default: a comma and a space.") };
