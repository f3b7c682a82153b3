/** Decides which texts of a column that could be amounts or codes are amounts. */

import { textOf } from "../../../cells/cell";
import { anyHolds, holds, type Rule } from "../../../cells/rule";
import { agreedCurrency, isLocalSign } from "../../knowledge/currencies";
import type { AmountLayout } from "../../numbers/amountLayout";
import { isDuration } from "../../numbers/numberText";
import type { Column } from "../column";
import { cellCountOf, type LayoutUse, type NumberScan } from "./numberScan";

export interface AmountUse extends LayoutUse {
  readonly meaning: AmountLayout;
}

interface LetteredTexts {
  /** The layouts that are likely amounts, with letters for their currency. */
  readonly likely: readonly AmountUse[];
  /** How many cells have their shape but no currency, as ART 200 has. */
  readonly lookalikes: number;
}

const LETTERED_CODE = /^\s*\p{Lu}{1,4}[ -]?\d[\d.]*\s*$/u;
const MIXED_CODE = /^\s*(?:\d[\d.]* ?\p{L}{1,3}|\p{L}{1,3}[ -]?\d+\p{L}?)\s*$/u;
/** Few codes happen to start with a currency, so it takes this many amounts to outweigh each code. */
const AMOUNTS_PER_CODE = 2;

const CODE_RULES: readonly Rule<LetteredTexts>[] = [
  {
    rule: "lettered codes",
    looksFor: ({ likely, lookalikes }) => AMOUNTS_PER_CODE * lookalikes >= cellCountOf(likely),
  },
  {
    // Rooms K2.14 and L1.05 are not sums in two currencies.
    rule: "different initials",
    looksFor: ({ likely }) =>
      new Set(likely.map(({ meaning }) => meaning.currency?.sign).filter((sign) => sign?.length === 1)).size > 1,
  },
];

interface SuffixedColumn {
  readonly column: Column;
  readonly scan: NumberScan;
  readonly amounts: readonly AmountUse[];
}

/** 950K and 1.2M are amounts, but 14K and 12B are seats. */
const BARE_MULTIPLES: Rule<SuffixedColumn> = {
  rule: "bare multiples",
  looksFor: ({ scan, amounts }) =>
    new Set(amounts.flatMap(({ meaning }) => meaning.asMultiple?.power ?? (meaning.power || []))).size > 1 &&
    (amounts.some(({ meaning }) => meaning.runs > 1 || meaning.trust === "sure") ||
      scan.numbers.some((number) => !Number.isNaN(number))),
  vetoes: [
    ({ amounts }) => amounts.some(({ meaning }) => meaning.trust === "possible" && !meaning.asMultiple),
    ({ column, scan }) => scan.otherRows.some((row) => MIXED_CODE.test(textOf(column.at(row)))),
  ],
};

function withMultiples(column: Column, scan: NumberScan, amounts: AmountUse[]): AmountUse[] {
  if (!holds(BARE_MULTIPLES, { column, scan, amounts })) return amounts;
  return amounts.map((use) => ({ ...use, meaning: use.meaning.asMultiple ?? use.meaning }));
}

/** The layouts that are amounts in this column. CAD101 is one beside CAD 12.50, and CAD 101 is none beside ART 200. */
export function amountsIn(column: Column, scan: NumberScan): AmountUse[] {
  const { locale } = column.options;
  const { uses, otherRows } = scan;
  const amounts = withMultiples(
    column,
    scan,
    uses.filter((use): use is AmountUse => !isDuration(use.meaning)),
  );
  if (amounts.every(({ meaning }) => meaning.trust === "sure")) return amounts;

  const isSure = ({ meaning: { trust, currency } }: AmountUse) =>
    trust === "sure" || (locale !== undefined && currency !== undefined && isLocalSign(currency, locale));
  const likely = amounts.filter((use) => use.meaning.trust === "likely");
  const lookalikes = otherRows.filter((row) => LETTERED_CODE.test(textOf(column.at(row)))).length;
  const isAmongCodes = anyHolds(CODE_RULES, { likely, lookalikes });

  const plain = new Set(amounts.filter((use) => isSure(use) || (!isAmongCodes && use.meaning.trust === "likely")));
  const currencies = [...new Set([...plain].flatMap(({ meaning }) => meaning.currency ?? []))];
  const isVouchedFor = ({ meaning: { currency } }: AmountUse) =>
    currency !== undefined && currencies.some((other) => agreedCurrency(currency, other));
  return amounts.filter((use) => plain.has(use) || isVouchedFor(use));
}
