import { HEADER } from "./cleanTables";
import { dateWriter } from "./locales";

const DAY = HEADER.indexOf("Day");
const QTY = HEADER.indexOf("Qty");
const PRICE = HEADER.indexOf("Price");
const TITLES = [["Orders"], ["Quarterly sales, all shops"], ["Bestellungen"]];
const PREAMBLES = [["Exported", "2024-12-31"], ["Printed by:", "A. Ng"], []];

/** Each way of spoiling a clean table. `spelling` is told what each changed cell was, so that results can be compared. */
export const MESSES = {
  typedNumbers(table, { pick }, { locale, spelling }) {
    const styles = [{ minimumFractionDigits: 2 }, { style: "currency", currency: pick(["EUR", "USD", "CHF", "SEK"]) }];
    const [quantity, price] = [{}, pick(styles)].map((style) => new Intl.NumberFormat(locale, style).format);
    return respell(respell(table, QTY, quantity, spelling), PRICE, price, spelling);
  },

  typedDates(table, { pick, chance }, { locale, spelling }) {
    const write = dateWriter(locale, pick([{ dateStyle: "medium" }, { dateStyle: "long" }, {}]));
    // Excel converts the dates that fit its own locale, and leaves the rest as text.
    const share = pick([1, 0.7]);
    return respell(table, DAY, (serial) => (chance(share) ? write(serial) : serial), spelling);
  },

  typography(table, { chance }, { spelling }) {
    const curl = (text) => (chance(0.5) ? text.replace("'", "’").replace("-", "–") : text);
    return respell(respell(table, 0, curl, spelling), 1, curl, spelling);
  },

  straySpaces(table, { pick }, { spelling }) {
    const pad = (text) => pick([text, `${text} `, ` ${text}`, text.replace(" ", "\u00a0"), text.replace(" ", "  ")]);
    return respell(respell(table, 0, pad, spelling), 1, pad, spelling);
  },

  repeatedHeader: (table, { below }) => table.toSpliced(2 + below(table.length - 3), 0, HEADER),

  titles(table, { pick }) {
    const filled = (cells) => HEADER.map((_, at) => cells[at] ?? null);
    return [...[pick(TITLES), pick(PREAMBLES), ...pick([[], [[]]])].map(filled), ...table];
  },
};

function respell(table, column, write, spelling) {
  return table.map((row, at) => {
    if (at === 0 || row[column] === null) return row;
    const written = write(row[column]);
    spelling.set(written, spelling.get(row[column]) ?? row[column]);
    return row.with(column, written);
  });
}

/** Adds a last row that sums the amounts, labelled in both columns of keys so that any slice of the table has it. */
export function withTotalRow(table, label) {
  const sum = (column) => table.slice(1).reduce((cents, row) => cents + Math.round(100 * row[column]), 0) / 100;
  return [...table, [label, label, null, sum(QTY), sum(PRICE)]];
}

/** The table with one price missing, as an empty cell or as `text`. */
export function withMissingPrice(table, row, text = null) {
  return table.with(row, table[row].with(PRICE, text));
}
