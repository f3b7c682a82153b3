/** Declares the function that reconciles two ledgers. */

import { reconcile } from "../core/transforms/compare/reconcile";
import { evaluate } from "./marshalling/evaluate";
import { choice, flag, nonNegative } from "./options/option";
import { KEYLESS } from "./options/shared";

/**
 * Explains two lists of money against each other, such as a bank statement and a cash book.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#reconcile
 * @param left A table with a header.
 * @param right The other table.
 * @param amount The amount's column: a name or number for both tables, or a row for each. Of two, the second is taken from the first.
 * @param date The date's column, named in the same way.
 * @param text The columns with names and references, named in the same way.
 * @param options Words such as "summary", "days=14" or "signs=opposite".
 * @returns {unknown[][]}
 * @remarks Every data row is listed once, with a Status and Why. matched is one to one. In a batch, one row is the sum
 * of several of one day, reference or party. check is probably the same item, but late or of another amount. reversed
 * rows cancel within one table. The rest are left only or right only. Difference is left minus right, and adds up to
 * the difference between the tables. Total rows are left out. Amounts in different currencies, by their signs or by a
 * column headed Currency, never match, and are not converted.
 * @task Tick a bank statement against the cash book
 * @words reconciliation, ledger, statement, match payments, bookkeeping
 * @like SQL: FULL OUTER JOIN
 * @example A1 {"Text","Sum";"Rent",900;"Deposit 4471",70}
 * D1 {"Text","Sum";"Slip 4471 Holt",30;"Slip 4471 Kerr",40;"Fee",5}
 * =SIFT.RECONCILE(A1:B3, D1:E4, "Sum", , "Text", "summary")
 * gives {"Status","Left rows","Right rows","Difference";"batch",1,2,0;"left only",1,0,900;"right only",0,1,-5}
 */
export function RECONCILE(
  left: unknown[][],
  right: unknown[][],
  amount: unknown[][],
  date?: unknown[][],
  text?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(RECONCILE, { left, right, amount, date, text, options }, invocation, (arg, settings) =>
    reconcile(arg.left, arg.right, { amount: arg.amount, date: arg.date.ifGiven, text: arg.text.ifGiven }, settings),
  );
}
RECONCILE.needsHeader = true;
RECONCILE.options = {
  ...KEYLESS,
  days: nonNegative("7", "How many days apart the rows of a match may be. Default: 7."),
  within: nonNegative("0.05", "Amounts no further apart than this are equal."),
  signs: choice(["same", "opposite"], "Whether the tables' signs agree. Default: as the data shows."),
  summary: flag("Give a row for each status instead, with its counts and its difference."),
};
