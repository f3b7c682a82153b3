/** Knows the words that often head a column, and those that mark a line above a table. */

import { folded, setOf } from "./words";

const LONGEST_HEADING = 120;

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
  return text.length > LONGEST_HEADING ? "" : folded(text).replace(/ ?\(.*\)$|[:.#]+$/, "");
}

const PREAMBLE_WORDS =
  setOf(`exported, export, generated, created, printed, prepared, downloaded, updated, extracted, run,
  report, statement, source, filter, filters, page, as, erstellt, exportiert, stand, zeitraum, bericht, exporté, édité,
  rapport, exportado, generado, informe, esportato, aangemaakt`);

/** Whether a text starts as the lines above a table do: Exported on, Account:. */
export function opensPreamble(text: string): boolean {
  const key = folded(text);
  return key.endsWith(":") || key.startsWith("opening balance") || PREAMBLE_WORDS.has(key.split(/[ :]/)[0]);
}

const TITLE_WORDS = setOf(`report, list, export, statement, summary, overview, register, roster, directory, inventory,
  ledger, log, survey, bericht, liste, übersicht, rapport, informe, lista, listado, elenco, overzicht, отчет, список`);

/** Whether a text names a document or says when it was made: Staff list, List of parts, Exported on 3 May. */
export function readsAsTitle(text: string): boolean {
  const key = folded(text.slice(0, LONGEST_HEADING));
  const words = key.split(/[^\p{L}]+/u).filter((word) => word !== "");
  const isDatedNote = opensPreamble(key) && /\d/.test(key);
  // "Report type" and "List price" head columns.
  const namesDocument = words.some((word) => TITLE_WORDS.has(word)) && !isCommonHeading(text);
  return isDatedNote || /: ./.test(key) || namesDocument;
}

const ANSWER_WORDS = setOf(`yes, no, maybe, other, absent, cancelled, canceled, postponed, withdrawn, withdrew, retired,
  disqualified, dnf, dns, dnq, dsq, dq, free, closed, open, ongoing, present, current, incumbent, unreleased, exempt,
  declined, refused, varies, various, sold out, out of stock, ja, nein, oui, non`);

/** Whether a text is what people enter in place of a number or a date. "No." with its point is a heading. */
export function readsAsAnswer(text: string): boolean {
  const key = folded(text.slice(0, LONGEST_HEADING));
  return ANSWER_WORDS.has(key) || /^(?:not|no(?! of )|next|see) /.test(key);
}

/** Headings over numbers that name things and are never added up. */
export const NAMING_HEADING = /\b(?:id|no|nr|number|code|year|zip|postcode|phone|invoice|order|ref)\b|#/i;
export const PHONE_HEADING = /phone|\btel\b|tel[eé]f|mobile|\bfax\b|\bcard\b|\biban\b/i;
export const POSTCODE_HEADING = /\bzip|post(?:al)? ?code|\bplz\b|code postal/i;
