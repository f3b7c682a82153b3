/** Tells in which order a table's dates were read, and reads them in the order that the user chose. */
import { readCertainValues, runToEnd, type CertainColumn } from "../../../functions/forPane";
import { DAYS_TO_1904 } from "../../../workbook/formats";
import type { Cells } from "../../../workbook/workbook";
import type { DateOrder } from "./textChoices";

type Columns = readonly (CertainColumn | "doubtful" | null)[];

const YEAR_LAST = /^\s*(\d\d?)([-./]) ?(\d\d?)\2 ?(?:\d\d){1,2}(?![\d./-])/;
const SAMPLED_ROWS = 300;
const DAY_MS = 86_400_000;
const EPOCH = Date.UTC(1899, 11, 30);
const LOCALE = {
  tag: "en-us",
  decimalMark: "point",
  currencyMark: "point",
  groupsWithSpace: false,
  shortYearFirst: false,
  isThai: false,
  hasDotlessI: false,
} as const;

/** The reader takes an order only as part of a locale, which must not reach the numbers; so only dates are taken from it. */
export function withDateOrder(columns: Columns, rows: Cells, order: DateOrder, is1904: boolean): Columns {
  if (order === "certain") return columns;
  const locale = { ...LOCALE, dayFirst: order === "dayFirst" };
  const ordered = runToEnd(readCertainValues(rows, { locale, epoch: is1904 ? "1904" : "1900" })).columns;
  const top = rows.slice(0, SAMPLED_ROWS);
  return columns.map((read, column) => {
    const isOrdered = top.some(({ [column]: cell }) => typeof cell === "string" && YEAR_LAST.test(cell));
    const again = ordered[column];
    return read === "doubtful" && isOrdered && again && again !== "doubtful" && again.kind === "date" ? again : read;
  });
}

/** The one order of all the converted dates, or else "certain". */
export function dateOrderOf(columns: Columns, fields: readonly string[][], is1904: boolean): DateOrder {
  const orders = new Set<DateOrder>();
  columns.forEach((read, column) => {
    if (!read || read === "doubtful" || read.kind !== "date") return;
    for (let row = 0; row < Math.min(fields.length, SAMPLED_ROWS); row++) {
      const [, first, , second] = YEAR_LAST.exec(fields[row][column] ?? "") ?? [];
      if (!first || Number(first) === Number(second) || Number.isNaN(read.values[row])) continue;
      const day = new Date(EPOCH + (read.values[row] + (is1904 ? DAYS_TO_1904 : 0)) * DAY_MS).getUTCDate();
      orders.add(day === Number(first) ? "dayFirst" : "monthFirst");
      return;
    }
  });
  // To show an order while a column waits for one would leave the user no way to choose it.
  return orders.size === 1 && !columns.includes("doubtful") ? [...orders][0] : "certain";
}
