/** The countries, languages, months and weekdays that `Intl` names. `npm run knowledge` writes their table. */

import table from "./knownNames.json";

/** One thing, under all its spellings. */
export interface KnownName {
  readonly sort: string;
}

const NAMES = new Map<string, KnownName>();
for (const [sort, things] of Object.entries(table)) {
  for (const spellings of things.split(";")) {
    const thing = { sort };
    for (const spelling of spellings.split(",")) NAMES.set(spelling, thing);
  }
}

export function knownName(spelling: string): KnownName | undefined {
  return NAMES.get(spelling);
}

/** Whether each of two whole texts is a known name, and not of the same thing. */
export function nameDifferentThings(first: string, second: string): boolean {
  const thing = NAMES.get(first);
  return thing !== undefined && thing !== (NAMES.get(second) ?? thing);
}
