// npm run knowledge: writes what `Intl` knows of currencies and dates into the reader's tables.
import { writeFileSync } from "node:fs";
import { currencySignsOf, dateWordsOf } from "../src/core/reading/knowledge/fromIntl";

const FOLDER = "src/core/reading/knowledge";
/** Dates in these are read without `locale=`. Each one adds to the bundle, and may make a month's name ambiguous. */
const LANGUAGES =
  `de de-AT fr fr-CA es es-MX es-PE pt pt-PT it nl sv da nb fi is et lv lt pl cs sk sl hr sr sr-Latn bg ro hu
  el tr ru uk he ar ar-JO ar-MA fa hi bn th vi id ms fil ja ko zh zh-TW zh-HK ca sw af eu gl cy ga mt sq mk be
  bs nn kk uz az ka hy ur ta te mr gu kn ml pa ne`.split(/\s+/);

function allLocales() {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const pairs = letters.flatMap((first) => letters.map((second) => first + second));
  const languages = [...Intl.NumberFormat.supportedLocalesOf(pairs), "fil", "zh-Hant", "sr-Latn"];
  const resolved = (tag) => new Intl.NumberFormat(tag).resolvedOptions().locale;
  return new Set(languages.flatMap((language) => pairs.map((region) => resolved(`${language}-${region}`))));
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

writeFileSync(`${FOLDER}/currencySigns.json`, `${JSON.stringify(currencyTable(), null, 2)}\n`);
writeFileSync(`${FOLDER}/dateWords.json`, `${JSON.stringify(dateTable(), null, 2)}\n`);
