/** Keeps amounts in different currencies from being added up. */

import type { Place } from "../../../cells/diagnosis";
import { Fault } from "../../../cells/errors";
import { agreedCurrency, type Currency } from "../../knowledge/currencies";
import type { Numbers } from "./readNumbers";

export function areOneCurrency(...readings: Numbers[]): boolean {
  const signs = readings.flatMap(({ amounts }) => amounts.flatMap(({ meaning }) => meaning.currency ?? []));
  let agreed: Currency | null = signs[0];
  for (const sign of signs) agreed &&= agreedCurrency(agreed, sign);
  return signs.length === 0 || agreed !== null;
}

/** Each row's currency, if it has one. */
export function currenciesOf({ numbers, amounts }: Numbers): (Currency | undefined)[] {
  const currencies = new Array<Currency | undefined>(numbers.length);
  for (const { meaning, rows } of amounts) for (const row of rows) currencies[row] = meaning.currency;
  return currencies;
}

/** Follows the currency of each group as its amounts are added up. */
export class CurrencyWatch {
  private readonly agreed = new Map<number, Currency>();

  /** Takes a group's next amount, and gives a fault if it is in another currency than those before. */
  add(group: number, currency: Currency | undefined, place: () => Place): Fault | null {
    if (!currency) return null;
    const before = this.agreed.get(group) ?? currency;
    const agreed = agreedCurrency(before, currency);
    if (agreed) {
      this.agreed.set(group, agreed);
      return null;
    }
    return currencyFault(currency, before, place());
  }
}

export function currencyFault(currency: Currency, other: Currency, place: Place): Fault {
  return new Fault({
    place,
    cause: `${currency.sign} cannot be added to ${other.sign}`,
    remedy: "convert the amounts, or group them by currency too",
  });
}
