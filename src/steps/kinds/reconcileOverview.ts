/** Sums up a reconciliation, and lists the rows that need a person. */

import { hasContent, isBlank, textOf, withCommas } from "../../functions/forPane";
import { display } from "../../workbook/formats";
import type { Cells } from "../../workbook/workbook";
import type { Expression } from "../expression/expression";
import type { OpenItem, Overview } from "../plan/overview";
import type { LedgerColumns } from "../table/ledgerColumns";
import { cellOfSource, dataRowsOf, nameOfSource } from "../table/source";

export const STATUS_COLOURS = {
  matched: "#dff6dd",
  batch: "#dcecfa",
  check: "#fff1b8",
  reversed: "#ebebeb",
  "left only": "#fde0dd",
  "right only": "#ffe3c7",
};
const NEEDS_A_PERSON = ["check", "left only", "right only"];
/** Status, Match and Difference come before the ledgers' columns. */
export const OWN_COLUMNS = 3;

/** `list` is RECONCILE's result. */
export async function overviewOf(
  list: Cells,
  ledgers: readonly LedgerColumns[],
  format: string,
  evaluate: (expression: Expression) => Promise<Cells>,
): Promise<Overview> {
  const rows = list.slice(1);
  const sources = ledgers.map(({ amounts }) => amounts[0].source);
  const names =
    sources[0].area.sheet === sources[1].area.sheet ? ["this ledger", "the other"] : sources.map(nameOfSource);
  const labelOf = (status: string) =>
    ({
      "left only": `Only in ${names[0]}`,
      "right only": `Only in ${names[1]}`,
      check: "To check",
      batch: "In batches",
      matched: "Matched",
    })[status] ?? "Reversed";
  // Adding up leaves traces of binary fractions, which would show as -0.00.
  const shown = (amount: number) => display(Number(amount.toFixed(6)) + 0, format);

  let balance = 0;
  for (const [at, column] of ledgers[0].amounts.entries()) {
    const amounts = await evaluate({
      name: "TONUMBER",
      args: [{ columns: [column], rows: "values" }],
      options: ["noheaders"],
    });
    balance += (at === 0 ? 1 : -1) * totalIn(amounts, 0);
  }
  const difference = totalIn(rows, 2);
  const parts = Object.entries(STATUS_COLOURS).flatMap(([status, colour]) => {
    const own = rows.filter((row) => row[0] === status);
    const count = own.filter((row) => row[2] !== "").length;
    return count > 0
      ? [{ label: `${labelOf(status)} (${withCommas(count)})`, amount: shown(totalIn(own, 2)), colour }]
      : [];
  });
  const figures = [
    { label: `Balance of ${names[0]}`, amount: shown(balance) },
    { label: `Balance of ${names[1]}`, amount: shown(balance - difference) },
    { label: "Difference", amount: shown(difference) },
    ...parts,
  ];
  const titleOf = (row: Cells[number]) => `${labelOf(textOf(row[0]))}: ${shown(Number(row[2]))}`;
  return { figures, openItems: openItemsIn(rows, ledgers, titleOf) };
}

function totalIn(rows: Cells, column: number): number {
  return rows.reduce((total, row) => total + (typeof row[column] === "number" ? row[column] : 0), 0);
}

/** The doubtful groups first, and within a status the largest differences. */
function openItemsIn(
  rows: Cells,
  ledgers: readonly LedgerColumns[],
  titleOf: (row: Cells[number]) => string,
): OpenItem[] {
  const finders = ledgers.map(rowFinder);
  const leftEnd = OWN_COLUMNS + ledgers[0].amounts[0].source.area.columns;
  const groups: { first: Cells[number]; rows: OpenItem["rows"][number][] }[] = [];
  for (const row of rows) {
    const found = [row.slice(OWN_COLUMNS, leftEnd), row.slice(leftEnd, -1)].flatMap(
      (cells, side) => finders[side](cells) ?? [],
    );
    if (!NEEDS_A_PERSON.includes(textOf(row[0]))) continue;
    if (row[2] !== "") groups.push({ first: row, rows: [] });
    groups[groups.length - 1].rows.push(...found);
  }
  const placeOf = ({ first }: (typeof groups)[number]) => NEEDS_A_PERSON.indexOf(textOf(first[0]));
  groups.sort((a, b) => placeOf(a) - placeOf(b) || Math.abs(Number(b.first[2])) - Math.abs(Number(a.first[2])));
  return groups.map(({ first, rows: own }) => ({
    title: titleOf(first),
    why: first[0] === "check" ? textOf(first[first.length - 1]) : "",
    rows: own,
  }));
}

/** Finds the ledger's row that has some cells. Of identical rows, each is given once. */
function rowFinder({ amounts, dates, texts }: LedgerColumns) {
  const [{ source }] = amounts;
  const keyOfCells = (cells: Cells[number]) => cells.map((cell) => textOf(cell).trim()).join("\n");
  const waiting = new Map<string, number[]>();
  for (const row of [...dataRowsOf(source)].reverse()) {
    const key = keyOfCells(source.cells[row]);
    const same = waiting.get(key) ?? [];
    same.push(row);
    waiting.set(key, same);
  }
  return (cells: Cells[number]): OpenItem["rows"][number] | null => {
    if (!hasContent(cells)) return null;
    const row = waiting.get(keyOfCells(cells))?.pop();
    const amount = amounts.find(({ index }) => !isBlank(cells[index])) ?? amounts[0];
    const parts = [...dates, ...texts, amount].map(({ index, format }) => display(cells[index], format, source.is1904));
    return {
      text: parts.filter(Boolean).join(", "),
      cell: row === undefined ? undefined : cellOfSource(source, row, amount.index),
    };
  };
}
