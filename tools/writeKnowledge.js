// npm run knowledge: writes what `Intl` knows of currencies, dates and names into the tables of `src/core`.
import { writeFileSync } from "node:fs";
import { distance } from "fastest-levenshtein";
import { tokensOf } from "../src/core/engine/fuzzy/tokens";
import { currencySignsOf, dateWordsOf } from "../src/core/reading/knowledge/fromIntl";

const FOLDER = "src/core/reading/knowledge";
/** Dates in these are read without `locale=`. Each one adds to the bundle, and may make a month's name ambiguous. */
const LANGUAGES =
  `de de-AT fr fr-CA es es-MX es-PE pt pt-PT it nl sv da nb fi is et lv lt pl cs sk sl hr sr sr-Latn bg ro hu
  el tr ru uk he ar ar-JO ar-MA fa hi bn th vi id ms fil ja ko zh zh-TW zh-HK ca sw af eu gl cy ga mt sq mk be
  bs nn kk uz az ka hy ur ta te mr gu kn ml pa ne`.split(/\s+/);

const NAMING_LANGUAGES = "en de fr es pt it nl sv da pl cs tr ru id".split(" ");
const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));

const times = (length, make) => Array.from({ length }, (_, at) => make(at));

function allLocales() {
  const languages = [...Intl.NumberFormat.supportedLocalesOf(PAIRS), "fil", "zh-Hant", "sr-Latn"];
  const resolved = (tag) => new Intl.NumberFormat(tag).resolvedOptions().locale;
  return new Set(languages.flatMap((language) => PAIRS.map((region) => resolved(`${language}-${region}`))));
}

function currencyTable() {
  const codes = Intl.supportedValuesOf("currency");
  const meanings = new Map();
  for (const tag of allLocales()) {
    for (const display of ["symbol", "narrowSymbol"]) {
      currencySignsOf(tag, codes, display).forEach((sign, at) => {
        if (sign !== "" && sign !== codes[at]) meanings.set(sign, new Set(meanings.get(sign)).add(codes[at]));
      });
    }
  }
  const signs = [...meanings.keys()].sort().map((sign) => [sign, [...meanings.get(sign)].sort().join(" ")]);
  return { codes: codes.join(" "), signs: Object.fromEntries(signs) };
}

function dateTable() {
  const packed = (spellings) => spellings.map((list) => list.join(",")).join(";");
  const entries = LANGUAGES.map((tag) => {
    const { months, weekdays, periods, fillers } = dateWordsOf(tag);
    return [tag, { months: packed(months), weekdays: packed(weekdays), periods, fillers: fillers.join(",") }];
  });
  return Object.fromEntries(entries);
}

/** Some names of countries, languages, months and weekdays in one language, each with a code for what it names. */
function namesIn(tag) {
  const [regions, languages] = ["region", "language"].map(
    (type) => new Intl.DisplayNames(tag, { type, fallback: "none" }),
  );
  const isCurrent = (locale) => Intl.getCanonicalLocales(locale)[0] === locale;
  const regionCodes = PAIRS.map((pair) => pair.toUpperCase()).filter((code) => isCurrent(`und-${code}`));
  const named = (style, days) => days.map(new Intl.DateTimeFormat(tag, { ...style, timeZone: "UTC" }).format);
  const months = named(
    { month: "long" },
    times(12, (month) => Date.UTC(2024, month, 14)),
  );
  const weekdays = named(
    { weekday: "long" },
    times(7, (day) => Date.UTC(2024, 0, 1 + day)),
  );
  return [
    ...regionCodes.map((code) => ["regions", code, regions.of(code)]),
    ...PAIRS.filter(isCurrent).map((code) => ["languages", code, languages.of(code)]),
    ...months.map((name, at) => ["months", at, name]),
    ...weekdays.map((name, at) => ["weekdays", at, name]),
  ]
    .filter(([, , name]) => name)
    .map(([sort, code, name]) => ({ sort, code, text: spellingOf(name) }));
}

/** All the English names. Of the others, to keep the bundle small, just those that are one slip from another name. */
function nameTable() {
  const table = { regions: {}, languages: {}, months: {}, weekdays: {} };
  const listed = new Set();
  for (const tag of NAMING_LANGUAGES) {
    const names = namesIn(tag);
    const hasLookalike = ({ text }) => names.some((other) => distance(text, other.text) === 1);
    for (const { sort, code, text } of tag === "en" ? names : names.filter(hasLookalike)) {
      if (!listed.has(text)) (table[sort][code] ??= []).push(text);
      listed.add(text);
    }
  }
  const packed = (things) => Object.values(things).join(";");
  return Object.fromEntries(Object.entries(table).map(([sort, things]) => [sort, packed(things)]));
}

function spellingOf(name) {
  return name
    .split(/\s/)
    .map((piece) => tokensOf(piece).join(""))
    .filter(Boolean)
    .join(" ");
}

writeFileSync("src/core/engine/fuzzy/knownNames.json", `${JSON.stringify(nameTable(), null, 2)}\n`);
writeFileSync(`${FOLDER}/currencySigns.json`, `${JSON.stringify(currencyTable(), null, 2)}\n`);
writeFileSync(`${FOLDER}/dateWords.json`, `${JSON.stringify(dateTable(), null, 2)}\n`);
