/** The headings that say what the figures below them are. */

import { type Cell, textOf } from "../../cells/cell";
import { folded, wordsOf } from "./words";

/** Takes any of the words, alone or with a plural s. A word may be a pattern. */
function anyOf(words: string): RegExp {
  return new RegExp(`(?:^|[^\\p{L}])(?:${wordsOf(words).join("|")})s?(?!\\p{L})`, "u");
}

const HEADINGS = {
  /** Money, and the other figures that accountants put in brackets when they are below zero. */
  money: anyOf(`amount amt price cost profit loss losses sales revenue income expense expenditure earnings ebitda margin
    balance debit credit fee tax vat salary wage pay paid payment refund discount budget spend cash net p&l pnl variance
    adjustment qty quantity usd eur gbp chf [^\\s]*\\p{Sc}[^\\s]* betrag preis kosten umsatz gewinn saldo montant prix
    solde importe precio valor preco importo prezzo bedrag prijs belopp kwota сумма цена`),
  minutes: anyOf(`mm?:ss? mins?[:./]se?[ck]? minute minuten minuto mins \\(min\\) min/km min/mi min/mile pace`),
  hours: anyOf(`hh?:mm? h:min hour hr stunden heure hora`),
  time: anyOf(`time duration lap split gap zeit rundenzeit dauer temps duree tiempo tempo tijd tid czas время`),
  ratio: anyOf(`ratio scale odds score verse`),
  code: anyOf(`code id sku prefix fips`),
  section: anyOf(`version section clause chapter paragraph wbs`),
};

export function headingShows(subject: keyof typeof HEADINGS, heading: Cell): boolean {
  return HEADINGS[subject].test(folded(textOf(heading).replace(/([a-z])([A-Z])/g, "$1 $2")));
}
