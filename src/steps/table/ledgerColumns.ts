/** Guesses which columns of a ledger hold its amounts, dates and texts. */

import { isBlank } from "../../functions/forPane";
import type { Column } from "./columns";
import { likelyAmount } from "./defaults";
import { dataRowsOf, SAMPLE_ROWS } from "./source";

export interface LedgerColumns {
  /** Of two, the second is taken from the first. */
  readonly amounts: readonly Column[];
  readonly dates: readonly Column[];
  readonly texts: readonly Column[];
}

const MONEY_IN = /\b(?:credits?|cr|in|receipts?|received|deposits?|haben|crédit|abono)\b/i;
const MONEY_OUT = /\b(?:debits?|dr|out|payments?|spent|withdrawals?|soll|débit|cargo)\b/i;
const BALANCE = /balance|saldo|solde/i;
const REFERENCE = /ref|cheque|check|chq|invoice|slip|beleg/i;
/** Each ledger has its own of these, so they say nothing of the other. */
const NO_EVIDENCE = /^(?:id|#|no\.?|row|currency|ccy|status)$/i;
const MOST_TEXTS = 4;

export function likelyLedgerColumns(columns: readonly Column[]): LedgerColumns {
  const amounts = likelyAmounts(columns);
  const isText = (column: Column) =>
    column.kind !== "date" &&
    !amounts.includes(column) &&
    !NO_EVIDENCE.test(column.label) &&
    column.sample.length > 0 &&
    (column.profile.kind === "text" || REFERENCE.test(column.label));
  const mostVaried = columns.filter(isText).sort((a, b) => b.variety - a.variety);
  return {
    amounts,
    dates: columns.filter(({ kind }) => kind === "date").slice(0, 1),
    texts: mostVaried.slice(0, MOST_TEXTS).sort((a, b) => a.index - b.index),
  };
}

function likelyAmounts(columns: readonly Column[]): Column[] {
  const others = columns.filter(({ label }) => !BALANCE.test(label));
  // A month may have no money coming in at all.
  const figures = others.filter(({ kind, sample }) => kind === "amount" || sample.length === 0);
  const plus = figures.find(({ label }) => MONEY_IN.test(label));
  const minus = figures.find((column) => column !== plus && MONEY_OUT.test(column.label));
  if (plus && minus) return [plus, minus];
  const amounts = others.filter(({ kind }) => kind === "amount");
  const first = amounts.findIndex((column, at) => at + 1 < amounts.length && takeTurns(column, amounts[at + 1]));
  return first < 0 ? [likelyAmount(others) ?? columns[columns.length - 1]] : [amounts[first + 1], amounts[first]];
}

/** Whether no row has both. */
function takeTurns(a: Column, b: Column): boolean {
  const { source } = a;
  const rows = dataRowsOf(source).slice(0, SAMPLE_ROWS);
  return rows.every((row) => isBlank(source.cells[row][a.index]) || isBlank(source.cells[row][b.index]));
}

/** How likely one table is the ledger to reconcile another with: 0 if it has no amounts, and more the more they share. */
export function sharedAmounts(own: readonly Column[], other: readonly Column[]): number {
  // The digits alone, as the two may differ in signs and marks.
  const digitsIn = (columns: readonly Column[]) =>
    likelyAmounts(columns).flatMap(({ kind, sample }) =>
      kind === "amount" ? sample.map((key) => key.replace(/\D/g, "").replace(/0+$/, "")) : [],
    );
  const [ours, theirs] = [new Set(digitsIn(own)), new Set(digitsIn(other))];
  return [...theirs].filter((digits) => ours.has(digits)).length + (theirs.size > 0 ? 0.5 : 0);
}
