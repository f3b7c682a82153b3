/** Finds the numbers in running text. */

import type { Cell } from "../../cells/cell";
import type { Locale } from "../knowledge/locale";
import type { ReadingOptions } from "../knowledge/options";
import { longInteger } from "./digitCodes";
import { scanNumber } from "./numberText";

// After a letter or digit a dash is no minus (A-1, 1-3), and a point starts no fraction (No.5).
const SIGN_BEFORE = /(?:^|[^\p{L}\p{N}.])([-−]?)\p{Sc}?(\.?)$/u;
const ODD_SPACES = "\\u00a0\\u2009\\u202f";

const patterns = new Map<Locale | undefined, RegExp>();

/** In running text a plain space is more often between two numbers, so it groups only where the locale does so. */
function patternFor(locale: Locale | undefined): RegExp {
  const isComma = locale?.decimalMark === "comma";
  const marks = `${isComma ? "." : ","}'’${ODD_SPACES}${locale?.groupsWithSpace ? " " : ""}`;
  const thousands = `[1-9]\\d{0,2}([${marks}])\\d{3}(?!\\d)(?:\\1\\d{3}(?!\\d))*`;
  const lakhs = isComma ? "" : "|[1-9]\\d?(?:,\\d\\d)+,\\d{3}(?!\\d)";
  const pattern =
    patterns.get(locale) ?? new RegExp(`(?:${thousands}${lakhs}|\\d+)(?:${isComma ? "," : "\\."}\\d+)?`, "g");
  patterns.set(locale, pattern);
  return pattern;
}

/** The numbers that a text holds. One too long for a cell stays text. */
export function numbersInText(text: string, { locale }: ReadingOptions): Cell[] {
  const mark = locale?.decimalMark ?? "point";
  return Array.from(text.matchAll(patternFor(locale)), ({ 0: digits, index }) => {
    const [, minus = "", point] = SIGN_BEFORE.exec(text.slice(Math.max(0, index - 4), index)) ?? [];
    const isFraction = point && mark === "point" && /^\d+$/.test(digits);
    const spelling = `${minus && "-"}${isFraction ? "." : ""}${digits}`;
    return longInteger(spelling) === null ? (scanNumber(spelling)?.[mark] ?? spelling) : spelling;
  });
}
