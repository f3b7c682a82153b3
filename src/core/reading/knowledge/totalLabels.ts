/** The words that label a total row. */

import { WordStarts } from "../../cells/wordStarts";
import { folded, phrasesOf } from "./words";

const TOTAL_WORDS =
  phrasesOf(`total, totals, subtotal, subtotals, sum, overall, grandtotal, totaux, somme, totale, totali,
  subtotale, somma, totales, suma, totais, soma, summe, gesamt, insgesamt, gesamtsumme, zwischensumme, endsumme,
  gesamtbetrag, gesamtergebnis, teilergebnis, ergebnis, totaal, subtotaal, eindtotaal, summa, totalt, totalsumma,
  delsumma, delsum, totalsum, i alt, ialt, samtals, yhteensä, välisumma, kokku, kopā, iš viso, razem, ogółem, łącznie,
  celkem, celkom, spolu, součet, mezisoučet, skupaj, ukupno, укупно, összesen, összeg, végösszeg, részösszeg, toplam,
  σύνολο, итого, итог, всего, сумма, разом, усього, всього, общо, jumlah, tổng, tổng cộng, المجموع, الإجمالي, مجموع, جمع,
  סה"כ, סה״כ, סך הכל, कुल, योग`).map(folded);
const TOTAL_STARTS = new WordStarts(TOTAL_WORDS);
const ANY_WORD = TOTAL_WORDS.join("|");
const TOTAL_WORD = new RegExp(`(?:^|\\P{L})(?:${ANY_WORD})(?!\\p{L})`, "u");
/** In scripts without spaces a label is not a word apart. */
const UNSPACED_TOTAL = /[合小総总總集][計计]|汇总|[합총소]계|รวม|^計$/;
const OPENING = new RegExp(
  `^\\P{L}*(?:(?:grand?|sub|sous)[ -]?)?(?:(?:${ANY_WORD})(?: generale?| geral)?(?!\\p{L})|${UNSPACED_TOTAL.source})`,
  "u",
);
/** Punctuation and a footnote mark add nothing to a label. */
const ONLY_MARKS = /^[^\p{L}\d]*(?:[[(]\w{1,2}[\])]\W*)?$/u;
const LONGEST_LABEL = 120;

export function isTotalLabel(text: string): boolean {
  if (text.length > LONGEST_LABEL) return false;
  return (TOTAL_STARTS.mayOccurIn(text) && TOTAL_WORD.test(folded(text))) || UNSPACED_TOTAL.test(text);
}

/** Where the word stands in a label: "Grand total:" is alone, "Total costs" leading, and "East total" later. */
export type WordPlace = "alone" | "leading" | "later";

export function placeOfTotalWord(label: string): WordPlace {
  const text = folded(label).normalize("NFC");
  const opening = OPENING.exec(text);
  if (!opening) return "later";
  return ONLY_MARKS.test(text.slice(opening[0].length)) ? "alone" : "leading";
}
