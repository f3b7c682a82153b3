/** Finds the stretches of running text that are dates. */

import { dateLayoutsFor, hasLikelyYear, serialIn } from "../dates/dateText";
import type { ReadingOptions } from "../knowledge/options";
import type { Mention, Prose } from "./prose";

const MONTH = "\\p{L}[\\p{L}\\p{M}]{2,11}\\.?";
const DAY = "\\d\\d?(?:st|nd|rd|th|er|\\.?º|\\.)?";
const YEAR = "(?:1[6-9]|2[01])\\d\\d";
const DAY_AND_MONTH = `${DAY}[-/\\s]?(?:of |de )?${MONTH}`;
const MONTH_AND_DAY = `${MONTH}[-/\\s]${DAY}`;

/** Where a date may stand, fullest first. Whether it is one is for its layout to say. */
const SHAPES = [
  "\\d{1,4}(?:-\\d\\d?-|/\\d\\d?/|\\.\\d\\d?\\.|\\. \\d\\d?\\. )\\d{1,4}",
  "\\d{4}[年년] ?\\d\\d?[月월] ?\\d\\d?[日일]",
  `${MONTH_AND_DAY}(?:, ?|[-/\\s])${YEAR}`,
  `${YEAR}[-/]${MONTH_AND_DAY}`,
  `${DAY_AND_MONTH},?[-/\\s]?(?:de )?(?:${YEAR}|\\d\\d)`,
  `${MONTH}[-\\s](?:de )?${YEAR}`,
  `${DAY_AND_MONTH}|${MONTH_AND_DAY}`,
].map((shape) => new RegExp(`(?:${shape})(?!\\d|[.,:/]\\d+(?![-./\\d])|[./]\\d|(?!T\\d)\\p{LC})`, "giu"));

const INSIDE_WORD_OR_NUMBER = /(?:[\p{LC}\d]|\d[./])$/u;
const SERIES = /[A-Z\d]-$/;
/** Rule "padded date": in running text 14.03.24 is a date if that day exists, and 1.2.11 a version. */
const PADDED = /^\d\d\D\d\d\D\d\d$/;

/** A day without a year, as in 14 March, is taken out too, but is not among the dates. */
export function takeDates(prose: Prose, { locale }: ReadingOptions): Mention[] {
  const layouts = dateLayoutsFor(locale);
  const accept = (text: string, before: string) => {
    if (INSIDE_WORD_OR_NUMBER.test(before)) return null;
    const layout = layouts.of(text);
    const date = layout?.meaning;
    if (!date || date.clock || !hasLikelyYear(text, layout, date)) return null;
    // In lower case, may and march are verbs.
    if (date.form === "yearless") return /[A-Z]/.test(text) ? text : null;
    // INV-2024-03-14 is a code, and 01-02-03-04 no date.
    if (SERIES.test(before) && /^\d+-\d/.test(text)) return null;
    if (date.trust === "sure") return text;
    const exists = [true, false].some((monthFirst) => serialIn(text, layout, date, monthFirst) > 0);
    return exists && (date.trust === "fragile" || PADDED.test(text)) ? text : null;
  };
  return SHAPES.flatMap((shape) => prose.take(shape, accept, true))
    .filter(({ text }) => layouts.of(text)?.meaning?.form !== "yearless")
    .sort((a, b) => a.at - b.at);
}
