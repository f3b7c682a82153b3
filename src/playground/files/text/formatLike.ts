import type { CertainColumn } from "../../../functions/forPane";
import { GENERAL, ISO_DATE } from "../../../taskpane/workbook/formats";

/** A number format that shows a converted column much as it was typed. `texts` are some of its converted cells. */
export function formatLike({ kind, values }: CertainColumn, texts: readonly string[]): string {
  if (kind === "duration") return "[h]:mm:ss";
  if (kind === "date") return values.some((serial) => serial % 1 > 0) ? `${ISO_DATE} hh:mm:ss` : ISO_DATE;

  const isPercent = texts.every((text) => text.includes("%"));
  const places = decimalPlacesOf(values, isPercent ? 100 : 1);
  const shownPlaces = places < 2 && texts.some((text) => /\d[.,]\d\d(?!\d)/.test(text)) ? 2 : places;
  const digits = shownPlaces > 0 ? `0.${"0".repeat(shownPlaces)}` : "0";
  if (isPercent) return `${digits}%`;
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
    const isWhole = () => !(Math.abs(Math.round(value * scale * 10 ** places) - value * scale * 10 ** places) > 1e-4);
    while (places < MOST_PLACES && !isWhole()) places++;
  }
  return places;
}
