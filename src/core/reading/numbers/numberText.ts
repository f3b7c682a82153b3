import { tidySpaces } from "../../cells/normalize";
import type { DecimalMark } from "../locale";

/** What a text is worth under each decimal mark; NaN where it cannot be read that way. */
export type NumberText = Readonly<Record<DecimalMark, number>>;

const CURRENCY_NAMES = "(?:us|ca|au|nz|hk|r)\\$|usd|eur|gbp|chf|jpy|cad|aud|cny|inr|sek|nok|dkk|pln";
const STARTS_WITH_WORD = new RegExp(`^(?!${CURRENCY_NAMES})\\p{L}`, "iu");
const CURRENCY = new RegExp(`${CURRENCY_NAMES}|\\p{Sc}|kr\\.?$|zł$`, "iu");
const PARTS = /^([^\d.,#]{0,8})([\d.,](?:[\d.,' ]*[\d.,])?)(?:e([-+]?\d+))?([^\d#]{0,8})$/i;
const DIGITS: Record<DecimalMark, RegExp> = {
  point: /^(\d*|[1-9]\d{0,2}([,' ])\d{3}(?:\2\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?$/,
  comma: /^(\d*|[1-9]\d{0,2}([.' ])\d{3}(?:\2\d{3})*)(?:,(\d+)|\.)?$/,
};
/** What may stand around the digits, here `#`, once a currency or per cent sign is taken out. */
const SIGNS = new Map([
  ["#", 1],
  ["+#", 1],
  ["-#", -1],
  ["#-", -1],
  ["(#)", -1],
]);

/** Reads the commonest spellings, such as -12 and 3.25, and gives NaN for all others, the ambiguous 1.200 included. */
export function simpleNumber(text: string): number {
  const start = text.charCodeAt(0) === 45 ? 1 : 0;
  if (text.length === start || text.length > 15) return NaN;
  let digits = 0;
  let scale = 0;
  for (let at = start; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      scale *= 10;
    } else if (digit === -2 && scale === 0 && at > start) {
      scale = 1;
    } else {
      return NaN;
    }
  }
  return scale === 1 || scale === 1000 ? NaN : (start === 1 ? 0 - digits : digits) / (scale || 1);
}

export function scanNumber(text: string): NumberText | null {
  const simple = simpleNumber(text);
  if (simple === simple) return { point: simple, comma: text.includes(".") ? NaN : simple };
  if (STARTS_WITH_WORD.test(text)) return null;

  const parts = PARTS.exec(withAsciiSigns(tidySpaces(text)));
  if (!parts) return null;
  const [, before, digits, exponent = "0", after] = parts;
  const frame = `${before}#${after}`.replaceAll(" ", "");
  const isPercent = frame.includes("%");
  const sign = SIGNS.get(frame.replace(isPercent ? "%" : CURRENCY, ""));
  if (!sign) return null;

  const power = +exponent - (isPercent ? 2 : 0);
  const point = sign * readDigits(digits, "point", power);
  const comma = sign * readDigits(digits, "comma", power);
  return Number.isNaN(point) && Number.isNaN(comma) ? null : { point: point + 0, comma: comma + 0 };
}

function withAsciiSigns(text: string): string {
  if (!/[\u2010-\uff5e]/.test(text)) return text;
  return text
    .replace(/[\u2010-\u2013\u2212]/g, "-")
    .replaceAll("’", "'")
    .replace(/[\uff01-\uff5e]/g, (fullWidth) => fullWidth.normalize("NFKC"));
}

function readDigits(digits: string, mark: DecimalMark, power: number): number {
  const match = DIGITS[mark].exec(digits);
  if (!match) return NaN;
  const number =
    +`${match[2] || match[1].includes(",") ? match[1].replace(/\D/g, "") : match[1]}.${match[3] ?? ""}e${power}`;
  return Number.isFinite(number) ? number : NaN;
}

/** "41E2" can be added up, but among mixed values it is far more often a product code. */
export function looksLikeCode(text: string): boolean {
  return /^\s*\d+e\d+\s*$/i.test(text);
}

/** The exact value of a whole number that has more digits than a cell can hold. */
export function longInteger(text: string): bigint | null {
  if (text.length <= 15) return null;
  const digits = tidySpaces(text);
  return /^[-+]?0*[1-9]\d{15,}$/.test(digits) ? BigInt(digits) : null;
}
