/** Reads the quantities that are more than one number: 3h 10m, 5 ft 10 in, 3/8 and 1-1/2 in. */

import { foldTypography, tidySpaces } from "../../cells/normalize";
import { isTimeUnit, scaleOf } from "../knowledge/units";

export interface Quantity {
  readonly number: number;
  readonly unit?: string;
}

const LONGEST_QUANTITY = 60;
/** The parts of a fraction are short, as those of 2009/10 and 03/2024 are not. */
const FRACTION = /^(?:(\d+)[ -])?([1-9]\d{0,2})\/([1-9]\d{0,2})$/;
const PART = /((?:\d+[ -])?\d+\/\d+|\d+(?:\.\d+)?) ?(\p{L}+|["'])?\.?,? ?(?:and )?/guy;
const UNIT_MARKS: Partial<Record<string, string>> = { '"': "in", "'": "ft" };

/** Rule "compound quantity": parts in ever smaller units add up, and come back in the last of them. */
export function readCompoundQuantity(text: string): Quantity | null {
  if (text.length > LONGEST_QUANTITY) return null;
  const spelling = withPlainFractions(text);
  const unsigned = spelling.replace(/^[-+] ?/, "");
  const matches = [...unsigned.matchAll(PART)];
  if (matches.length === 0 || matches.map(([part]) => part).join("") !== unsigned) return null;

  const parts = matches.map(([, digits, unit]) => ({
    number: numberOrFraction(digits),
    unit: UNIT_MARKS[unit] ?? unit,
  }));
  const sum = parts.length === 1 ? parts[0] : sumOfParts(parts);
  if (!sum || Number.isNaN(sum.number)) return null;
  return spelling.startsWith("-") ? { ...sum, number: -sum.number } : sum;
}

/** 1½ becomes 1 1/2. */
function withPlainFractions(text: string): string {
  const spelledOut = text.replace(/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize("NFKC")}`);
  return foldTypography(tidySpaces(spelledOut)).replaceAll("\u2044", "/").replaceAll("′", "'").replaceAll("″", '"');
}

/** Rule "common fraction": 3/8, 1 1/4 and 1-1/2. */
function numberOrFraction(digits: string): number {
  const [, whole = 0, numerator, denominator] = FRACTION.exec(digits) ?? [];
  return numerator ? Number(whole) + Number(numerator) / Number(denominator) : Number(digits);
}

function sumOfParts(parts: readonly Quantity[]): Quantity | null {
  const written = parts.map(({ unit }) => unit ?? "");
  const isTime = written.some(isTimeUnit);
  const units = written.map((unit) => (isTime && unit.toLowerCase() === "m" ? "min" : unit));
  const scales = units.map((unit) => scaleOf(unit) ?? NaN);
  if (!scales.every((scale, at) => scale < (scales[at - 1] ?? Infinity))) return null;
  const last = parts.length - 1;
  const number = parts.reduce((sum, part, at) => sum + part.number * (scales[at] / scales[last]), 0);
  return { number, unit: units[last] };
}
