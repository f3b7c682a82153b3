/** Words what was found of a table's totals and footers. */

import { quote } from "../../cells/cell";
import type { Diagnosis } from "../../cells/diagnosis";
import { withoutResidue } from "../../cells/precision";
import type { TotalsAndFooters } from "../shape/totalRows";
import type { Total } from "../shape/totalScan";
import type { Difference } from "../shape/totalSums";
import type { Table } from "../table/table";
import { type Finding, quoteRow, type Sighting } from "./findings";

const IF_DATA = "add allrows if the row is data";
/** A long sum gathers rounding errors in its last digits. */
const DIGITS_OF_SUM = 13;

export function totalsAndFootersIn(table: Table, { totals, footers }: TotalsAndFooters): Sighting[] {
  const sighting = (finding: Finding, row: number, column: number, detail: () => Diagnosis) => ({
    finding,
    row: table.kept.sourceOf(row),
    column,
    detail,
  });
  const leftOut = (row: number, reason: string) => () => ({
    cause: `${quoteRow(table.rows[row])} ${reason}, and is left out where ${
      footers.includes(row) ? "totals are" : "it would count twice"
    }`,
    remedy: IF_DATA,
  });
  return [
    ...totals.flatMap((total) => [
      sighting("total row", total.row, -1, leftOut(total.row, reasonFor(total))),
      ...total.differences.map((difference) =>
        sighting("total differs", total.row, difference.column.index, () => differenceDetail(total.row, difference)),
      ),
    ]),
    ...footers.map((row) => sighting("footer", row, -1, leftOut(row, "is a note under the table"))),
  ];
}

function reasonFor({ reach, isExtreme, differences }: Total): string {
  if (isExtreme) return "repeats the largest or smallest figures above it";
  return `${differences.length > 0 ? "is the total of" : "sums"} the rows ${reach === "below" ? "below" : "above"} it`;
}

function differenceDetail(row: number, { column, sum, omitsTypedNumbers }: Difference): Diagnosis {
  const shown = Number(withoutResidue(sum).toPrecision(DIGITS_OF_SUM));
  return {
    cause: `The total is ${quote(column.at(row))}, but its rows add up to ${shown}`,
    remedy: omitsTypedNumbers
      ? "Excel's SUM passes over numbers stored as text, and SIFT.TIDY makes them real"
      : `correct it, or ${IF_DATA}`,
  };
}
