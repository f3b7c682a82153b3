/** Notes how an amount is spelled, for the rules that ask whether it is meant as one. */

import type { Currency } from "../knowledge/currencies";
import type { DecimalMark } from "../knowledge/locale";

export interface Spelling {
  /** What makes it negative, if that is no minus sign in front. */
  readonly minus?: "brackets" | "after";
  /** It has groups of thousands, under either decimal mark. */
  readonly isGrouped: boolean;
  readonly groupsWithCommas: boolean;
  /** The one slip that would make this of a number grouped with commas. */
  readonly slip?: "extra digit" | "missing digit" | "missing comma";
  readonly spansLines: boolean;
  /** A currency in letters comes first, as in Euro 1996. */
  readonly lettersFirst: boolean;
  /** Letters follow a number that ends in a dot, as in 1. HNL. */
  readonly isOrdinalName: boolean;
}

/** An amount's pattern, and what it was cut into. */
interface AmountParts {
  readonly pattern: string;
  readonly before: string;
  readonly digits: string;
  readonly after: string;
  readonly decimals: Readonly<Record<DecimalMark, number>>;
  readonly currency: Currency | undefined;
}

const SLIPS: readonly [Spelling["slip"], RegExp][] = [
  ["extra digit", /^(?:9{1,3},9999|09{1,2},999)$/],
  ["missing digit", /^9{1,3},99$/],
  ["missing comma", /^9{4,6},999$/],
];

export function spellingOf({ pattern, before, digits, after, decimals, currency }: AmountParts): Spelling {
  const spansLines = /[\r\n]/.test(pattern.trim());
  const hasLetters = currency !== undefined && currency.form !== "symbol";
  return {
    minus: after.includes(")") ? "brackets" : after.includes("-") ? "after" : undefined,
    isGrouped: !spansLines && /^9{1,3}(?:,99)*[,' ]999(?!9)|\.999[.,]9/.test(digits),
    groupsWithCommas: digits.includes(",") && !Number.isNaN(decimals.point),
    slip: after.includes("%") ? undefined : SLIPS.find(([, shape]) => shape.test(digits))?.[0],
    spansLines,
    lettersFirst: hasLetters && /\p{L}/u.test(before),
    isOrdinalName: hasLetters && /^\d+\.$/.test(digits) && /\p{L}/u.test(after),
  };
}
