import { normalizeText } from "../../cells/normalize";
import { WordStarts } from "../../cells/wordStarts";
import { phrasesOf } from "./words";

/** What people write in and around tables, in the main languages. All are compared without case or accents. */

function folded(text: string): string {
  return normalizeText(text, { noaccents: true });
}

function setOf(list: string): ReadonlySet<string> {
  return new Set(phrasesOf(list).map(folded));
}

/** These stand for a missing value wherever they are. */
const PLACEHOLDERS =
  setOf(`n/a, n.a., n.a, n\\a, #n/a, #na, n/d, n.d., k.a., k. a., s/o, null, (null), <null>, \\n, nan,
  <na>, nat, tbd, t.b.d., tba, tbc, (blank), (empty), (none), undefined, not available, not applicable, no data, н/д`);
/** These do so among numbers or dates, but among texts may be real: NA is Namibia. */
const PLACEHOLDERS_AMONG_VALUES = setOf(`na, nd, nil, none, unknown, missing, blank, empty, pending, keine, unbekannt,
  inconnu, aucun, desconocido, ninguno, нет, なし, 无`);
const PLACEHOLDER_STARTS = new WordStarts([...PLACEHOLDERS, ...PLACEHOLDERS_AMONG_VALUES]);
const ONLY_MARKS = /^(?:-+|\?+|\.+|…|_+)$/;
const LONGEST_PLACEHOLDER = 24;

export function isPlaceholder(text: string): boolean {
  const first = text.charCodeAt(0);
  if (first >= 48 && first <= 57) return false;
  if (text.length > LONGEST_PLACEHOLDER || !PLACEHOLDER_STARTS.mayStart(text)) return false;
  const key = folded(text);
  return PLACEHOLDERS.has(key) || PLACEHOLDERS_AMONG_VALUES.has(key) || ONLY_MARKS.test(key);
}

export function isPlaceholderAmongTexts(text: string): boolean {
  return isPlaceholder(text) && !PLACEHOLDERS_AMONG_VALUES.has(folded(text));
}

const TOTAL_WORDS =
  phrasesOf(`total, totals, subtotal, subtotals, sum, overall, grandtotal, totaux, somme, totale, totali,
  subtotale, somma, totales, suma, totais, soma, summe, gesamt, insgesamt, gesamtsumme, zwischensumme, endsumme,
  gesamtbetrag, gesamtergebnis, teilergebnis, ergebnis, totaal, subtotaal, eindtotaal, summa, totalt, totalsumma,
  delsumma, delsum, totalsum, i alt, ialt, samtals, yhteensä, välisumma, kokku, kopā, iš viso, razem, ogółem, łącznie,
  celkem, celkom, spolu, součet, mezisoučet, skupaj, ukupno, укупно, összesen, összeg, végösszeg, részösszeg, toplam,
  σύνολο, итого, итог, всего, сумма, разом, усього, всього, общо, jumlah, tổng, tổng cộng, المجموع, الإجمالي, مجموع, جمع,
  סה"כ, סה״כ, סך הכל, कुल, योग`).map(folded);
const TOTAL_STARTS = new WordStarts(TOTAL_WORDS);
const TOTAL_WORD = new RegExp(`(?<!\\p{L})(?:${TOTAL_WORDS.join("|")})(?!\\p{L})`, "u");
/** In scripts without spaces a label is not a word apart. */
const UNSPACED_TOTAL = /[合小総总總集][計计]|汇总|[합총소]계|รวม|^計$/;
const LONGEST_LABEL = 120;

export function isTotalLabel(text: string): boolean {
  if (text.length > LONGEST_LABEL) return false;
  return (TOTAL_STARTS.mayOccurIn(text) && TOTAL_WORD.test(folded(text))) || UNSPACED_TOTAL.test(text);
}

const HEADINGS = setOf(`id, no, nr, number, code, key, ref, reference, sku, name, surname, first name, last name, title,
  email, e-mail, mail, phone, address, street, town, city, state, country, zip, postcode, region, area, zone, branch,
  shop, store, site, location, team, group, department, dept, division, company, customer, client, supplier, vendor,
  payee, employee, person, student, user, owner, rep, manager, role, item, product, category, type, class, kind, field,
  colour, color, size, status, note, notes, comment, comments, remarks, memo, description, details, text, date, day,
  week, month, quarter, year, time, period, age, amount, amt, value, price, cost, sales, revenue, profit, qty, quantity,
  units, count, hours, score, points, pts, weight, balance, debit, credit, currency, order, invoice, account, project,
  datum, betrag, menge, preis, umsatz, kunde, artikel, produkt, ort, bemerkung, beschreibung, verwendungszweck, anzahl,
  nom, montant, prix, quantité, libellé, produit, ville, fecha, nombre, importe, precio, cantidad, cliente, producto,
  ciudad, descripción, concepto, ventas, data, nome, valor, preço, quantidade, produto, importo, prezzo, quantità,
  prodotto, naam, bedrag, prijs, aantal, omschrijving, belopp, namn, kwota, nazwa, дата, имя, сумма, товар, количество`);

/** Whether a text is a word that often heads a column. */
export function isHeadingWord(text: string): boolean {
  return HEADINGS.has(bareHeading(text));
}

/** Whether a text is such a word, or two that end in one: Unit price. */
export function isCommonHeading(text: string): boolean {
  const heading = bareHeading(text);
  const words = heading.split(/[ _]/);
  return HEADINGS.has(heading) || (words.length === 2 && HEADINGS.has(words[1]));
}

function bareHeading(text: string): string {
  return text.length > LONGEST_LABEL ? "" : folded(text).replace(/ ?\(.*\)$|[:.#]+$/, "");
}

const PREAMBLE_WORDS =
  setOf(`exported, export, generated, created, printed, prepared, downloaded, updated, extracted, run,
  report, statement, source, filter, filters, page, as, erstellt, exportiert, stand, zeitraum, bericht, exporté, édité,
  rapport, exportado, generado, informe, esportato, aangemaakt`);

/** Whether a text starts as the lines above a table do: Exported on, Account:. */
export function opensPreamble(text: string): boolean {
  const key = folded(text);
  return key.endsWith(":") || PREAMBLE_WORDS.has(key.split(/[ :]/)[0]);
}

/** Headings over numbers that name things and are never added up. */
export const NAMING_HEADING = /\b(?:id|no|nr|number|code|year|zip|postcode|phone|invoice|order|ref)\b|#/i;
export const PHONE_HEADING = /phone|\btel\b|tel[eé]f|mobile|\bfax\b|\bcard\b|\biban\b/i;
export const POSTCODE_HEADING = /\bzip|post(?:al)? ?code|\bplz\b|code postal/i;
