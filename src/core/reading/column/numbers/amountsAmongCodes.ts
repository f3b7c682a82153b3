import { textOf } from "../../../cells/cell";
import { agreedCurrency, isLocalSign } from "../../knowledge/currencies";
import type { AmountLayout } from "../../numbers/amountLayout";
import { isDuration } from "../../numbers/numberText";
import type { Column } from "../column";
import type { LayoutUse, NumberScan } from "./numberScan";

export interface AmountUse extends LayoutUse {
  readonly meaning: AmountLayout;
}

const LETTERED_CODE = /^\s*\p{Lu}{1,4}[ -]?\d[\d.]*\s*$/u;

/** The layouts that are amounts in this column. CAD101 is one beside CAD 12.50, and CAD 101 is none beside ART 200. */
export function amountsIn(column: Column, { uses, otherRows }: NumberScan): AmountUse[] {
  const { locale } = column.options;
  const amounts = uses.filter((use): use is AmountUse => !isDuration(use.meaning));
  if (amounts.every(({ meaning }) => meaning.trust === "sure")) return amounts;

  const isSure = ({ meaning: { trust, currency } }: AmountUse) =>
    trust === "sure" || (locale !== undefined && currency !== undefined && isLocalSign(currency, locale));
  const likely = amounts.filter((use) => use.meaning.trust === "likely");
  const lettered = likely.reduce((count, { rows }) => count + rows.length, 0);
  const lookalikes = otherRows.filter((row) => LETTERED_CODE.test(textOf(column.at(row)))).length;
  // Rooms K2.14 and L1.05 are not sums in two currencies.
  const initials = new Set(likely.map(({ meaning }) => meaning.currency?.sign).filter((sign) => sign?.length === 1));
  const isAmongCodes = 2 * lookalikes >= lettered || initials.size > 1;

  const plain = new Set(amounts.filter((use) => isSure(use) || (!isAmongCodes && use.meaning.trust === "likely")));
  const currencies = [...new Set([...plain].flatMap(({ meaning }) => meaning.currency ?? []))];
  const isVouchedFor = ({ meaning: { currency } }: AmountUse) =>
    currency !== undefined && currencies.some((other) => agreedCurrency(currency, other));
  return amounts.filter((use) => plain.has(use) || isVouchedFor(use));
}
