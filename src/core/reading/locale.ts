export type DecimalMark = "point" | "comma";

export interface Locale {
  readonly tag: string;
  readonly decimalMark: DecimalMark;
  readonly dayFirst: boolean;
  /** Month numbers by lower-case name, long and short. */
  readonly months: ReadonlyMap<string, number>;
}

export interface ReadingRules {
  readonly locale?: Locale;
  readonly skip?: boolean;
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
  const dateFormat = (parts: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(tag, { ...parts, timeZone: "UTC", calendar: "gregory" });
  const order = dateFormat({})
    .formatToParts(0)
    .map((part) => part.type);

  const months = new Map<string, number>();
  // Some languages decline a month's name when a day stands beside it.
  for (const parts of [{ month: "long" }, { month: "short" }, { month: "long", day: "numeric" }] as const) {
    const format = dateFormat(parts);
    for (let month = 1; month <= 12; month++) {
      const name = format.formatToParts(Date.UTC(2000, month - 1)).find((part) => part.type === "month");
      if (name) months.set(name.value.toLowerCase().replace(/\.$/, ""), month);
    }
  }
  return {
    tag,
    decimalMark: new Intl.NumberFormat(tag).format(0.5).includes(",") ? "comma" : "point",
    dayFirst: order.indexOf("day") < order.indexOf("month"),
    months,
  };
}
