/** Describes how a locale writes numbers and dates. */

export type DecimalMark = "point" | "comma";

export interface Locale {
  readonly tag: string;
  readonly decimalMark: DecimalMark;
  /** Swiss French writes 0,5 but 0.50 CHF. */
  readonly currencyMark: DecimalMark;
  readonly groupsWithSpace: boolean;
  /** How 03/04/2024 is read. A locale that writes the year first reads it day first. */
  readonly dayFirst: boolean;
  /** It reads 24/03/14 year first. The English locales that write the year first are used to other orders too. */
  readonly shortYearFirst: boolean;
  /** Its years may be Buddhist. */
  readonly isThai: boolean;
  readonly hasDotlessI: boolean;
}

const locales = new Map<string, Locale>();

/** Null for a tag that `Intl` does not know, as it would quietly fall back on the viewer's locale. */
export function findLocale(name: string): Locale | null {
  const tag = name.replaceAll("_", "-").toLowerCase();
  if (!locales.has(tag) && isSupported(tag)) locales.set(tag, describe(tag));
  return locales.get(tag) ?? null;
}

function isSupported(tag: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag).length > 0;
  } catch {
    return false;
  }
}

function describe(tag: string): Locale {
  const numberPart = (type: string, style: Intl.NumberFormatOptions = {}) =>
    new Intl.NumberFormat(tag, { ...style, numberingSystem: "latn" })
      .formatToParts(1234567.5)
      .find((part) => part.type === type)?.value;
  const markOf = (style?: Intl.NumberFormatOptions) => (numberPart("decimal", style) === "," ? "comma" : "point");
  const dateParts = new Intl.DateTimeFormat(tag, { dateStyle: "short", calendar: "gregory", timeZone: "UTC" })
    .formatToParts(0)
    .filter((part) => ["year", "month", "day"].includes(part.type));
  return {
    tag,
    decimalMark: markOf(),
    currencyMark: markOf({ style: "currency", currency: "CHF" }),
    groupsWithSpace: /\s/.test(numberPart("group") ?? ""),
    dayFirst: dateParts[0].type !== "month",
    shortYearFirst: dateParts[0].type === "year" && !/^en\b/.test(tag),
    isThai: /^th\b/.test(tag),
    hasDotlessI: /^(?:tr|az)\b/.test(tag),
  };
}
