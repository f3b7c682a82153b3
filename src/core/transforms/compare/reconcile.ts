/** RECONCILE: explains two lists of money against each other. */

import { blanks, type Cell, isFilled, type Row, textOf } from "../../cells/cell";
import { checkResultSize } from "../../cells/limits";
import { keyText } from "../../cells/normalize";
import { addToSum, emptySums, totalOf } from "../../cells/precision";
import type { Range } from "../../cells/range";
import { forEachIndex, mapIndexes, type Task } from "../../cells/task";
import { type Entry, type Group, type Side, SIDES } from "../../engine/ledgers/entry";
import { explain, type Signs } from "../../engine/ledgers/explain";
import { narrativeOf } from "../../engine/ledgers/narrative";
import type { TableOptions } from "../../reading/knowledge/options";
import { type Ledger, type LedgerNames, readLedgers } from "../../reading/table/ledgers";
import type { Result } from "../../reading/table/table";

type ReconcileOptions = TableOptions & {
  readonly days?: number;
  readonly within?: number;
  readonly signs?: Signs;
  readonly summary?: boolean;
};

/** Rows that belong together, or one that nothing explains. */
interface Item {
  readonly status: string;
  readonly rows: readonly (readonly number[])[];
  readonly difference: number;
  readonly why: string;
}

const ALONE = ["left only", "right only"];
const STATUSES = ["matched", "batch", "check", "reversed", ...ALONE];
const USUAL_DAYS = 7;
const MOST_DECIMALS = 8;

export function* reconcile(left: Range, right: Range, names: LedgerNames, options: ReconcileOptions): Task<Result> {
  const ledgers = yield* readLedgers([left, right], names, options);
  const [leftTable, rightTable] = ledgers.map(({ table }) => table);
  if (!options.summary)
    checkResultSize(Math.max(leftTable.rows.length, rightTable.rows.length), leftTable.width + rightTable.width + 4);

  const scale = scaleOf(ledgers);
  const sides = [yield* entriesOf(ledgers[0], 0, scale), yield* entriesOf(ledgers[1], 1, scale)] as const;
  const tolerance = { days: options.days ?? USUAL_DAYS, amount: Math.floor((options.within ?? 0) * scale + 1e-6) };
  const { groups, signs } = yield* explain(sides, tolerance, options.signs);
  const items = yield* itemsOf(ledgers, groups, signs);
  return options.summary ? summaryOf(items) : yield* listOf(items, ledgers);
}

/** The power of ten that makes every amount a whole number, as far as their sum stays exact. */
function scaleOf(ledgers: readonly Ledger[]): number {
  const amounts = ledgers.flatMap((ledger) => ledger.amounts.filter((amount) => !Number.isNaN(amount)));
  const size = amounts.reduce((sum, amount) => sum + Math.abs(amount), 0);
  const isWholeAt = (scale: number) =>
    amounts.every((amount) => Math.abs(amount * scale - Math.round(amount * scale)) < 1e-4);
  let scale = 100;
  while (scale < 10 ** MOST_DECIMALS && 10 * scale * size < Number.MAX_SAFE_INTEGER && !isWholeAt(scale)) scale *= 10;
  return scale;
}

function* entriesOf({ amounts, days, texts, currencies }: Ledger, side: Side, scale: number): Task<Entry[]> {
  const entries = yield* mapIndexes(amounts.length, (row): Entry => {
    const { text, words, spellings, references } = narrativeOf(texts[row]);
    const amount = Math.sign(amounts[row]) * Math.round(Math.abs(amounts[row]) * scale) + 0;
    return {
      text,
      words,
      spellings,
      references,
      side,
      row,
      amount,
      day: days[row],
      currency: currencies[row],
      rank: 0,
      group: null,
    };
  });
  return entries.filter(({ amount }) => !Number.isNaN(amount));
}

/** In the left's order, and then the right's. */
function* itemsOf(ledgers: readonly Ledger[], groups: readonly Group[], signs: Signs): Task<Item[]> {
  const groupsOfRows = ledgers.map(({ amounts }) => new Array<Group | undefined>(amounts.length));
  for (const group of groups) for (const { side, row } of group.entries) groupsOfRows[side][row] = group;
  const directions = [1, signs === "same" ? -1 : 1];
  const differenceOf = (rows: readonly (readonly number[])[]) =>
    totalOfAll(SIDES.flatMap((side) => rows[side].map((row) => directions[side] * ledgers[side].amounts[row] || 0)));

  const items: Item[] = [];
  const listed = new Set<Group>();
  for (const side of SIDES) {
    const { amounts } = ledgers[side];
    yield* forEachIndex(amounts.length, (row) => {
      const group = groupsOfRows[side][row];
      if (group && listed.has(group)) return;
      const entries = group?.entries ?? [{ side, row }];
      const rows = SIDES.map((each) =>
        entries.flatMap((entry) => (entry.side === each ? entry.row : [])).sort((a, b) => a - b),
      );
      const unexplained = Number.isNaN(amounts[row])
        ? "It has no amount"
        : `Nothing in the ${side === 0 ? "right" : "left"} explains it`;
      items.push({
        status: group?.status ?? ALONE[side],
        rows,
        difference: differenceOf(rows),
        why: group?.why ?? unexplained,
      });
      if (group) listed.add(group);
    });
  }
  return items;
}

function totalOfAll(numbers: readonly number[]): number {
  const sums = emptySums(1);
  for (const number of numbers) addToSum(sums, 0, number);
  return totalOf(sums, 0);
}

function summaryOf(items: readonly Item[]): Result {
  const rows = STATUSES.flatMap((status): Row[] => {
    const own = items.filter((item) => item.status === status);
    const counts = SIDES.map((side) => own.reduce((count, item) => count + item.rows[side].length, 0));
    return own.length > 0 ? [[status, ...counts, totalOfAll(own.map(({ difference }) => difference))]] : [];
  });
  return { header: ["Status", "Left rows", "Right rows", "Difference"], rows };
}

function* listOf(items: readonly Item[], ledgers: readonly Ledger[]): Task<Result> {
  const tables = ledgers.map(({ table }) => table);
  const empty = tables.map(({ width }) => blanks(width));
  const rows: Row[] = [];
  let matches = 0;
  yield* forEachIndex(items.length, (at) => {
    const { status, rows: own, difference, why } = items[at];
    const match = ALONE.includes(status) ? "" : ++matches;
    for (let line = 0; line < Math.max(own[0].length, own[1].length); line++) {
      const [left, right] = SIDES.map((side) => tables[side].rows[own[side][line]] ?? empty[side]);
      rows.push([status, match, line === 0 ? difference : "", ...left, ...right, why]);
    }
  });
  const headings = tables.flatMap(({ header }, side) => header ?? empty[side]);
  const [status, match, difference, why, ...others] = numbered(["Status", "Match", "Difference", "Why", ...headings]);
  return { header: [status, match, difference, ...others, why], rows };
}

/** A heading that is taken gets the first number that makes it free, as in Amount 2. */
function numbered(headings: Row): Cell[] {
  const given = new Set(headings.map((heading) => keyText(heading)));
  const used = new Set<string>();
  return headings.map((heading) => {
    let free = heading;
    const isTaken = () => used.has(keyText(free)) || (free !== heading && given.has(keyText(free)));
    for (let number = 2; isFilled(heading) && isTaken(); number++) free = `${textOf(heading).trim()} ${number}`;
    used.add(keyText(free));
    return free;
  });
}
