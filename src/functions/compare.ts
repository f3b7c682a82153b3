/** Declares the functions that find repeats and compare or combine two tables. */

import { containsAll } from "../core/transforms/compare/containsAll";
import { dedupe } from "../core/transforms/compare/dedupe";
import { diffBy } from "../core/transforms/compare/diffBy";
import { duplicates } from "../core/transforms/compare/duplicates";
import { inEither } from "../core/transforms/compare/inEither";
import { isConsecutive } from "../core/transforms/compare/isConsecutive";
import { JOIN_KINDS, joinBy } from "../core/transforms/compare/joinBy";
import { mergeBy, MERGES } from "../core/transforms/compare/mergeBy";
import { filterByPresence } from "../core/transforms/compare/onlyInAndInBoth";
import { stackBy } from "../core/transforms/compare/stackBy";
import { evaluate } from "./marshalling/evaluate";
import { cellValue, choice, flag, nonNegative, number, text } from "./options/option";
import { KEYLESS, PAIRED, SHARED } from "./options/shared";

const KEEP_BLANKS = {
  ...SHARED,
  keepblanks: flag("Rows whose key is blank or a placeholder such as n/a are not duplicates of each other."),
};
const MULTISET = { ...PAIRED, multiset: flag("Repeats count: each row of b matches only one row of a.") };

/**
 * Returns the rows whose key occurs more than once.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#duplicates
 * @param data The rows to check, or a list.
 * @param by The key. A range as tall as data, or a row of column numbers or header names. Default: the whole row.
 * @param options Words such as "headers", "keep=repeats" or "ifempty=none".
 * @returns {unknown[][]}
 * @task Find duplicates
 * @words repeats, repeated rows, highlight duplicates
 * @like Excel: Duplicate Values, COUNTIF; Power Query: Keep Duplicates; SQL: HAVING COUNT; Ruby: group_by, select
 * @example A1 {"Name","Visit";"Ana",1;"Ben",2;"ANA ",3}
 * =SIFT.DUPLICATES(A1:B4, "Name")
 * gives {"Name","Visit";"Ana",1;"ANA ",3}
 */
export function DUPLICATES(
  data: unknown[][],
  by?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(DUPLICATES, { data, by, options }, invocation, (arg, settings) =>
    duplicates(arg.data, arg.by.ifGiven, settings),
  );
}
DUPLICATES.options = {
  ...KEEP_BLANKS,
  keep: choice(
    ["all", "first", "repeats", "singles"],
    "All such rows (default), the first of each, all but the first, or the rows that do not repeat.",
  ),
};

/**
 * Removes duplicates: returns one row for each key, in the original order.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#dedupe
 * @param data The rows to remove duplicates from, or a list.
 * @param by The key. A range as tall as data, or a row of column numbers or header names. Default: the whole row.
 * @param options Words such as "headers" or "keep=last".
 * @returns {unknown[][]}
 * @remarks With keep=merged, an error counts as a value, unless you add skip.
 * @task Remove duplicates
 * @words unique rows, distinct, keep the latest, deduplicate
 * @like Excel: UNIQUE, Remove Duplicates; Power Query: Remove Duplicates, Table.Distinct; SQL: DISTINCT; Ruby: uniq
 * @example A1 {"Name","Visit";"Ana",1;"Ben",2;"ANA ",3}
 * =SIFT.DEDUPE(A1:B4, "Name", "keep=last")
 * gives {"Name","Visit";"Ben",2;"ANA ",3}
 */
export function DEDUPE(
  data: unknown[][],
  by?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(DEDUPE, { data, by, options }, invocation, (arg, settings) =>
    dedupe(arg.data, arg.by.ifGiven, settings),
  );
}
DEDUPE.options = {
  ...KEEP_BLANKS,
  keep: choice(
    ["first", "last", "merged"],
    "Which row of each key to keep; merged takes each column's first filled value. Default: first.",
  ),
};

/**
 * Returns the rows of a whose key is not in b.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#onlyin
 * @param a The first table or list.
 * @param b The second table or list.
 * @param on The key columns: a row of numbers or header names for both tables, or one row for each. Default: the whole row.
 * @param options Words such as "headers", "multiset" or "ifempty=none".
 * @returns {unknown[][]}
 * @remarks A placeholder key such as n/a that repeats in both a and b counts as not in b.
 * @task Find what is in one list but not in another
 * @words missing, not in, difference, compare two lists
 * @like Excel: ISNA with MATCH; Power Query: Left Anti Join, List.Difference; SQL: EXCEPT, NOT EXISTS; Ruby:
 * difference
 * @example A1 {"Ordered";"fig";"plum";"lime"}
 * C1 {"Delivered";"Plum ";"pear"}
 * =SIFT.ONLYIN(A2:A4, C2:C3)
 * gives {"fig";"lime"}
 */
export function ONLYIN(
  a: unknown[][],
  b: unknown[][],
  on?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(ONLYIN, { a, b, on, options }, invocation, (arg, settings) =>
    filterByPresence(arg.a, arg.b, arg.on.ifGiven, false, settings),
  );
}
ONLYIN.options = MULTISET;

/**
 * Returns the rows of a whose key is in b.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#inboth
 * @param a The first table or list.
 * @param b The second table or list.
 * @param on The key columns: a row of numbers or header names for both tables, or one row for each. Default: the whole row.
 * @param options Words such as "headers", "multiset" or "ifempty=none".
 * @returns {unknown[][]}
 * @remarks A placeholder key such as n/a that repeats in both a and b counts as not in b.
 * @task Find what two lists share
 * @words common, overlap, compare two lists
 * @like Excel: ISNUMBER with MATCH; Power Query: List.Intersect; SQL: INTERSECT, EXISTS; Ruby: intersection
 * @example A1 {"Ordered";"fig";"plum";"lime"}
 * C1 {"Delivered";"Plum ";"pear"}
 * =SIFT.INBOTH(A2:A4, C2:C3)
 * gives "plum"
 */
export function INBOTH(
  a: unknown[][],
  b: unknown[][],
  on?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(INBOTH, { a, b, on, options }, invocation, (arg, settings) =>
    filterByPresence(arg.a, arg.b, arg.on.ifGiven, true, settings),
  );
}
INBOTH.options = MULTISET;

/**
 * Returns one row for each key, from a and then from b.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#ineither
 * @param a The first table or list.
 * @param b The second table or list.
 * @param on The key columns: a row of numbers or header names for both tables, or one row for each. Default: the whole row.
 * @param options Words such as "headers" or "case".
 * @returns {unknown[][]}
 * @remarks Under headers, columns pair by name and all are kept; tables that share no name pair by position. A key that
 * is in both tables shows the row from a.
 * @task Combine two lists without repeats
 * @words all values of both
 * @like Excel: UNIQUE with VSTACK; Power Query: List.Union; SQL: UNION; Ruby: union
 * @example A1 {"Ordered";"fig";"plum";"lime"}
 * C1 {"Delivered";"Plum ";"pear"}
 * =SIFT.INEITHER(A2:A4, C2:C3)
 * gives {"fig";"plum";"lime";"pear"}
 */
export function INEITHER(
  a: unknown[][],
  b: unknown[][],
  on?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(INEITHER, { a, b, on, options }, invocation, (arg, settings) =>
    inEither(arg.a, arg.b, arg.on.ifGiven, settings),
  );
}
INEITHER.options = PAIRED;

/**
 * Returns TRUE if a contains everything that is in b.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#containsall
 * @param a The first table or list.
 * @param b The second table or list.
 * @param options Words such as "multiset" or "sequence".
 * @returns {unknown[][]}
 * @task Check that one list has all of another
 * @words subset, superset, complete
 * @like Excel: AND with COUNTIF; Power Query: List.ContainsAll; Ruby: superset?, all?
 * @example A1 {"In stock";"fig";"plum";"lime"}
 * C1 {"Needed";"Lime";"fig"}
 * =SIFT.CONTAINSALL(A2:A4, C2:C3)
 * gives TRUE
 */
export function CONTAINSALL(
  a: unknown[][],
  b: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(CONTAINSALL, { a, b, options }, invocation, (arg, settings) => containsAll(arg.a, arg.b, settings));
}
CONTAINSALL.options = {
  ...MULTISET,
  sequence: flag("The rows of b must be next to each other in a, in the same order."),
};

/**
 * Returns TRUE if each number is the one before it plus a step.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#isconsecutive
 * @param data The numbers to check.
 * @param options Words such as "step=7" or "anyorder".
 * @returns {unknown[][]}
 * @remarks Fewer than two numbers are consecutive.
 * @task Check a sequence for gaps
 * @words missing numbers, in sequence
 * @like Ruby: each_cons
 * @example A1 {"Invoice";1003;1001;1002}
 * =SIFT.ISCONSECUTIVE(A2:A4, "anyorder")
 * gives TRUE
 */
export function ISCONSECUTIVE(
  data: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(ISCONSECUTIVE, { data, options }, invocation, (arg, settings) => isConsecutive(arg.data, settings));
}
ISCONSECUTIVE.options = {
  ...KEYLESS,
  step: number("1", "The step from each number to the next. Default: 1."),
  anyorder: flag("Sort the numbers first."),
};

/**
 * Joins two tables on a key: the left columns, then the right's other columns, a row per match.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#joinby
 * @param left The main table. The result follows the order of its rows.
 * @param right The table to look keys up in.
 * @param on The key columns: a row of numbers or header names for both tables, or one row for each. Default: column 1.
 * @param kind "left" (default), "inner", "right", "full", or "cross" for every pair of rows.
 * @param options Words such as "headers" or "fill=missing".
 * @returns {unknown[][]}
 * @remarks Right rows without a match come last, with their key in the left table's key columns. A placeholder
 * key such as n/a that repeats in both tables matches nothing.
 * @task Join two tables
 * @words merge tables, all matches, combine
 * @like Excel: VLOOKUP, XLOOKUP; Power Query: Merge Queries, Table.Join; SQL: JOIN, INNER JOIN, FULL OUTER JOIN, CROSS
 * JOIN; Ruby: product
 * @example A1 {"Id","Item";1,"desk";2,"lamp"}
 * D1 {"Id","Price";"1",250}
 * =SIFT.JOINBY(A1:B3, D1:E2, "Id")
 * gives {"Id","Item","Price";1,"desk",250;2,"lamp",""}
 */
export function JOINBY(
  left: unknown[][],
  right: unknown[][],
  on?: unknown[][],
  kind?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(JOINBY, { left, right, on, kind, options }, invocation, (arg, settings) =>
    joinBy(arg.left, arg.right, arg.on.ifGiven, arg.kind.word(JOIN_KINDS), settings),
  );
}
JOINBY.options = {
  ...PAIRED,
  fill: cellValue("missing", "What to show where there is no match. Default: a blank."),
  suffix: text("' (2)'", "Add this to each heading of right that left has too."),
};

/**
 * Merges two tables of one layout into one row per key, adding up their numbers.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#mergeby
 * @param a The first table.
 * @param b The second table, with the same columns.
 * @param on The key columns: a row of numbers or header names for both tables, or one row for each. Default: column 1.
 * @param how "sum" (default), "subtract" (a − b), "min" or "max".
 * @param options Words such as "headers" or "skip".
 * @returns {unknown[][]}
 * @remarks A column is numeric when at least half of its filled cells are; any other, and one of codes such as
 * 00123, shows its first non-blank value. So does a column whose heading and cells both show IDs, years or dates, except
 * under min and max, which take typed dates too. A single row is a record here, not a list.
 * @task Add two tables together by key
 * @words consolidate, combine stock
 * @like Excel: Consolidate; Power Query: Append Queries, Group By; SQL: UNION ALL, GROUP BY; Ruby: merge
 * @example A1 {"Item","Stock";"desk",5;"lamp",2}
 * D1 {"Item","Stock";"Desk",1;"rug",4}
 * =SIFT.MERGEBY(A1:B3, D1:E3)
 * gives {"Item","Stock";"desk",6;"lamp",2;"rug",4}
 */
export function MERGEBY(
  a: unknown[][],
  b: unknown[][],
  on?: unknown[][],
  how?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(MERGEBY, { a, b, on, how, options }, invocation, (arg, settings) =>
    mergeBy(arg.a, arg.b, arg.on.ifGiven, arg.how.word(MERGES), settings),
  );
}
MERGEBY.options = PAIRED;

/**
 * Lists what was changed, removed and added between two versions of a table.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#diffby
 * @param before The earlier table.
 * @param after The later table.
 * @param on The key columns: a row of numbers or header names for both tables, or one row for each. Default: column 1.
 * @param options Words such as "headers", "shared" or "ifempty=same".
 * @returns {unknown[][]}
 * @remarks Under headers, columns pair by name, and a column that is missing from a table counts as blank there.
 * Repeated keys pair in order. Cells are compared as keys are, but letter case counts. With values, an added or
 * removed row that has nothing but its key is still listed once.
 * @task See what changed between two tables
 * @words compare versions, differences, reconcile, added, removed
 * @like Excel: Spreadsheet Compare; SQL: FULL OUTER JOIN
 * @example A1 {"Id","Qty";"a",1;"b",2}
 * D1 {"Id","Qty";"b",5;"c",3}
 * =SIFT.DIFFBY(A1:B3, D1:E3, "Id")
 * gives {"Id","Change","Column","Before","After";"a","removed","","","";"b","changed","Qty",2,5;"c","added","","",""}
 */
export function DIFFBY(
  before: unknown[][],
  after: unknown[][],
  on?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(DIFFBY, { before, after, on, options }, invocation, (arg, settings) =>
    diffBy(arg.before, arg.after, arg.on.ifGiven, settings),
  );
}
DIFFBY.options = {
  ...PAIRED,
  values: flag("List each filled cell of an added or removed row."),
  shared: flag("Look only at keys that are in both tables."),
  within: nonNegative("0.01", "Ignore differences between numbers that are smaller than this."),
};

/**
 * Puts one table under another, with their columns paired by name.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#stackby
 * @param a The upper table, with a header.
 * @param b The lower table, with a header.
 * @param options Words such as "headers=first" or "allrows".
 * @returns {unknown[][]}
 * @remarks Columns that only b has come last. A table without a header pairs by position. For more than two tables,
 * give one STACKBY to the next.
 * @task Stack tables by their headings
 * @words append, combine sheets
 * @like Excel: VSTACK; Power Query: Append Queries, Table.Combine; SQL: UNION ALL; Ruby: concat
 * @example A1 {"Id","Price";1,10}
 * D1 {"price","Note","ID";20,"new",2}
 * =SIFT.STACKBY(A1:B2, D1:F2)
 * gives {"Id","Price","Note";1,10,"";2,20,"new"}
 */
export function STACKBY(
  a: unknown[][],
  b: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(STACKBY, { a, b, options }, invocation, (arg, settings) => stackBy(arg.a, arg.b, settings));
}
STACKBY.needsHeader = true;
STACKBY.options = { ...KEYLESS, headers: PAIRED.headers };
