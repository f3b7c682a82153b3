/** Decides which texts of a column that could be amounts or codes are amounts. */

import { textOf } from "../../../cells/cell";
import { anyHolds, type Rule } from "../../../cells/rule";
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

/** The layouts that are amounts in this column. CAD101 is one beside CAD 12.50, and CAD 101 is none beside ART 200. */
export function amountsIn(column: Column, { uses, otherRows }: NumberScan): AmountUse[] {
  const { locale } = column.options;
  const amounts = uses.filter((use): use is AmountUse => !isDuration(use.meaning));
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
