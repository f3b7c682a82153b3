import { cellValue, flag, locale } from "./option";

const HEADERS = {
  headers: flag("The first row is a header and heads the result. Blank rows and title rows above it are passed over."),
  noheaders: flag("The first row is data, even if it looks like a header."),
};

const KEY_RULES = {
  case: flag("Letter case tells keys apart."),
  noaccents: flag("Accents do not tell keys apart."),
  exact: flag("No normalising: keys must have the same type and the same characters."),
};

const READING = {
  locale: locale("Use the decimal mark, day and month order, and alphabet of this locale."),
  skip: flag("Pass over error cells and unreadable values instead of reporting them."),
};

const IF_EMPTY = {
  ifempty: cellValue("none", "What to show for a result with no rows, instead of the header alone or #N/A."),
};

export const SHARED = { ...HEADERS, ...KEY_RULES, ...READING, ...IF_EMPTY };

/** For functions that compare no keys. */
export const KEYLESS = { ...HEADERS, ...READING, ...IF_EMPTY };

/** For functions whose table always has a header. */
export const HEADED = { headers: HEADERS.headers, skip: READING.skip, ...IF_EMPTY };

export const CRITERIA = { ...SHARED, regex: flag("Read text criteria as regular expressions (RE2 syntax).") };
