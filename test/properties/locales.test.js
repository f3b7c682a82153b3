import { dateWriter, LOCALES } from "../support/locales";
import { seeded } from "../support/random";
import { column, times } from "../support/ranges";
import { sift } from "../support/sift";

const CURRENCIES = "USD EUR GBP CHF JPY INR BRL SEK CZK HUF PLN RUB TRY KRW ZAR IDR ILS EGP THB VND CNY".split(" ");
const NUMBER_STYLES = [
  { maximumFractionDigits: 2 },
  { maximumFractionDigits: 0 },
  { style: "percent", maximumFractionDigits: 1 },
  ...CURRENCIES.flatMap((currency) => [
    { style: "currency", currency },
    { style: "currency", currency, currencySign: "accounting" },
    { style: "currency", currency, currencyDisplay: "code" },
  ]),
];
const DATE_STYLES = ["short", "medium", "long"].flatMap((style) => [
  { dateStyle: style },
  { dateStyle: style, timeStyle: style },
]);

function numberColumns(locale, { below, chance }) {
  return NUMBER_STYLES.map((style) => {
    const format = new Intl.NumberFormat(locale, style);
    const scale = 10 ** (format.resolvedOptions().maximumFractionDigits + (style.style === "percent" ? 2 : 0));
    const values = times(5, () => ((chance(0.3) ? -1 : 1) * (1 + below(10 ** (2 + below(7))))) / scale);
    return { texts: values.map(format.format), values };
  });
}

function dateColumns(locale, { below }) {
  return DATE_STYLES.flatMap((style) => {
    const write = dateWriter(locale, style);
    const timeOfDay = () => (style.timeStyle ? below(1440) / 1440 : 0);
    // Every month and hour once, and then a few dates that may not tell day from month.
    const year = times(24, (at) => 45292 + 15 * at + below(15) + (style.timeStyle ? (at + timeOfDay()) / 24 : 0));
    const inMinutes = (serial) => Math.floor(serial * 1440) / 1440;
    return [year, times(3, () => 44927 + below(700) + timeOfDay())].map((serials) => {
      const values = serials.map(inMinutes);
      return { texts: values.map(write), values };
    });
  });
}

/** TIDY's reading of a column: a number or the text as it was for each cell, or null for a message. */
function readingOf(texts, options) {
  const result = sift("TIDY", column(texts), `noheaders ${options}`);
  return Array.isArray(result) ? result.flat() : null;
}

function datesOf(texts, options) {
  const sorted = sift("SORTMIXED", column(texts), null, null, "date", options);
  return Array.isArray(sorted) ? sorted.flat() : null;
}

const isNear = (read, value) => typeof read === "number" && Math.abs(read - value) <= 1e-9 * Math.abs(value);

/** The defaults: a point where nothing shows the decimal mark, and the day first where nothing shows the year. */
const takesPointByDefault = (texts) =>
  texts.every((text) => /^[^.,]*$|^\D*\d{1,3}[.,]\d{3}\D*$/.test(text.replace(/\.(?!\d)|(?<!\d)\./g, "")));
// Korean short dates show their order by their spaced dots, and must be read rightly or not at all.
const hasShortYearFirst = (locale) => /^\D*99(?!\. )\D/.test(dateWriter(locale, { dateStyle: "short" })(36200));
const hasVersionsLook = (text) => /^\d\d?([-.]) ?\d\d?\1 ?\d\d?\.?( г\.)?$/.test(text.replace(/\s/g, " "));

describe.each(LOCALES.map((locale, seed) => [locale, seed]))("what Intl writes in %s", (locale, seed) => {
  const random = seeded(seed + Number(process.env.SEED ?? 0));
  const numbers = numberColumns(locale, random);
  const dates = dateColumns(locale, random);

  test("is all read with locale=", () => {
    const isRead = ({ texts, values }) =>
      readingOf(texts, `locale=${locale}`)?.every((read, at) => isNear(read, values[at]));
    const isSorted = ({ texts, values }) =>
      String(datesOf(texts, `locale=${locale}`)) ===
      String([...texts.keys()].sort((a, b) => values[a] - values[b]).map((at) => texts[at]));
    // Outside mode date, 14.03.24 is a version.
    const plain = [...numbers, ...dates.filter(({ texts }) => !hasVersionsLook(texts[0]))];
    expect(plain.filter((written) => !isRead(written))).toEqual([]);
    expect(dates.filter((written) => !isSorted(written))).toEqual([]);
  });

  test("is never misread without it, but where the rules set a default", () => {
    const isMisread = ({ texts, values }) =>
      readingOf(texts, "")?.some((read, at) => typeof read === "number" && !isNear(read, values[at]));
    const shortDates = hasShortYearFirst(locale) ? 4 : 0;
    const unaided = [...numbers.filter(({ texts }) => !takesPointByDefault(texts)), ...dates.slice(shortDates)];
    expect(unaided.filter(isMisread)).toEqual([]);
  });
});
