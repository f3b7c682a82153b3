import type { CertainColumn } from "../../../functions/forPane";
import { GENERAL, isoFormatFor } from "../../../workbook/formats";

/** A number format that shows a converted column much as it was typed. `texts` are some of its converted cells. */
export function formatLike({ kind, values, hasMultiples }: CertainColumn, texts: readonly string[]): string {
  if (kind === "duration") return "[h]:mm:ss";
  if (kind === "date") return isoFormatFor(values);

  const isPercent = texts.every((text) => text.includes("%"));
  const places = decimalPlacesOf(values, isPercent ? 100 : 1);
  const shownPlaces = places < 2 && texts.some((text) => /\d[.,]\d\d(?!\d)/.test(text)) ? 2 : places;
  const digits = shownPlaces > 0 ? `0.${"0".repeat(shownPlaces)}` : "0";
  if (isPercent) return `${digits}%`;
  if (hasMultiples) return `#,##${digits}`;
  for (const text of texts) {
    const [, before, after] =
      /^[\s(+−-]*([\p{L}\p{Sc}][\p{L}\p{Sc}.]*\s?)?[^\p{L}\p{Sc}]*?(\s?[\p{L}\p{Sc}][\p{L}\p{Sc}.]*)?[\s)]*$/u.exec(
        text,
      ) ?? [];
    if (before || after) return `${before ? `"${before}"` : ""}#,##${digits}${after ? `"${after}"` : ""}`;
  }
  if (texts.some((text) => /\d[,.'’\s]\d{3}[,.'’\s]\d/.test(text)) && places <= 2) return `#,##${digits}`;
  // General would show a long whole number with an exponent.
  return shownPlaces === 2 || (places === 0 && values.some((value) => value >= 1e11)) ? digits : GENERAL;
}

const MOST_PLACES = 6;

function decimalPlacesOf(values: Float64Array, scale: number): number {
  let places = 0;
  for (const value of values) {
    while (places < MOST_PLACES && hasFraction(value * scale * 10 ** places)) places++;
  }
  return places;
}

function hasFraction(number: number): boolean {
  return Math.abs(Math.round(number) - number) > 1e-4;
}
