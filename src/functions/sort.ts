import { SORT_MODES } from "../core/engine/order/rankColumn";
import { EXTREMES, minMaxBy } from "../core/transforms/sort/minMaxBy";
import { sortLike } from "../core/transforms/sort/sortLike";
import { sortMixed } from "../core/transforms/sort/sortMixed";
import type { Argument } from "./marshalling/argument";
import { evaluate } from "./marshalling/evaluate";
import { choice, count, flag } from "./options/option";
import { SHARED } from "./options/shared";

function descending(order: Argument): boolean[] {
  return order.words(["asc", "desc", "1", "-1"]).map((word) => word === "desc" || word === "-1");
}

/**
 * Sorts rows of mixed numbers, text, versions or dates in the order that a person would.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#sortmixed
 * @param data The rows to sort, or a list.
 * @param by What to sort by. A range as tall as data, or a row of column numbers or header names. Default: every column.
 * @param order 1 or "asc" (default), -1 or "desc"; one for all keys, or one per key.
 * @param mode natural (default), text, number, version, date, length or frequency; one for all keys, or one per key.
 * @param options Words such as "headers", "across" or "locale=de-DE".
 * @returns {unknown[][]}
 * @remarks Rows with equal keys keep their order, in both directions. Blanks go last, and errors just before them.
 * @task Sort numbers, text, versions or dates
 * @words natural sort, order, arrange, alphabetical
 * @like Excel: SORT, SORTBY; Power Query: Table.Sort; SQL: ORDER BY; Ruby: sort, sort_by
 * @example A1 {"Part";"item10";"Item2";7;"3"}
 * =SIFT.SORTMIXED(A2:A5)
 * gives {"3";7;"Item2";"item10"}
 * @example =SIFT.SORTMIXED({"Team","Points";"Owls",4;"Bears",9;"Ants",4}, {"Points","Team"}, {-1,1})
 * gives {"Team","Points";"Bears",9;"Ants",4;"Owls",4}
 */
export function SORTMIXED(
  data: unknown[][],
  by?: unknown[][],
  order?: unknown[][],
  mode?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(SORTMIXED, { data, by, order, mode, options }, invocation, (arg, settings) =>
    sortMixed(arg.data, arg.by.ifGiven, descending(arg.order), arg.mode.words(SORT_MODES), settings),
  );
}
SORTMIXED.options = { ...SHARED, across: flag("Sort columns instead of rows; by then refers to rows.") };

/**
 * Sorts rows in the order of a list that you give.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#sortlike
 * @param data The rows to sort, or a list.
 * @param list The keys in the order wanted.
 * @param by The key. A range as tall as data, or a row of column numbers or header names. Default: column 1.
 * @param options Words such as "headers" or "rest=drop".
 * @returns {unknown[][]}
 * @task Sort in an order of your own
 * @words custom order, custom list
 * @like Excel: SORTBY with XMATCH; SQL: ORDER BY CASE; Ruby: in_order_of
 * @example A1 {"Size","Stock";"M",4;"XL",1;"S",7;"L",2}
 * D1 {"Order";"S";"M";"L"}
 * =SIFT.SORTLIKE(A2:B5, D2:D4)
 * gives {"S",7;"M",4;"L",2;"XL",1}
 */
export function SORTLIKE(
  data: unknown[][],
  list: unknown[][],
  by?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(SORTLIKE, { data, list, by, options }, invocation, (arg, settings) =>
    sortLike(arg.data, arg.list, arg.by.ifGiven, settings),
  );
}
SORTLIKE.options = {
  ...SHARED,
  rest: choice(["last", "first", "drop"], "Where the rows go whose key is not in the list. Default: last."),
};

/**
 * Returns the rows with the lowest and the highest key, ties included.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#minmaxby
 * @param data The rows to choose from, or a list.
 * @param by What to rank by. A range as tall as data, or a row of column numbers or header names. Default: the last column.
 * @param which "both" (default), "min" or "max".
 * @param mode natural (default), text, number, version, date, length or frequency.
 * @param groups Choose within each group. A range as tall as data, or a row of column numbers or header names.
 * @param options Words such as "headers", "n=3", "ties=first" or "label".
 * @returns {unknown[][]}
 * @remarks Blank keys are ignored, and so is text among numbers, as MAX does. An error key is reported. With
 * groups, each group gives its lowest rows and then its highest.
 * @task Find the top or bottom rows, with ties
 * @words top n, top 10, best, highest, lowest, latest, per group
 * @like Excel: LARGE, SMALL, MAXIFS, MINIFS, TAKE; Power Query: Table.MaxN, Keep Top Rows; SQL: TOP WITH TIES, LIMIT;
 * Ruby: max_by, min_by, minmax_by
 * @example A1 {"Name","Score";"Ana",71;"Ben",94;"Cy",94;"Di",80}
 * =SIFT.MINMAXBY(A1:B5, "Score", "max")
 * gives {"Name","Score";"Ben",94;"Cy",94}
 */
export function MINMAXBY(
  data: unknown[][],
  by?: unknown[][],
  which?: unknown[][],
  mode?: unknown[][],
  groups?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(MINMAXBY, { data, by, which, mode, groups, options }, invocation, (arg, settings) =>
    minMaxBy(
      arg.data,
      arg.by.ifGiven,
      arg.which.word(EXTREMES),
      arg.mode.words(SORT_MODES),
      arg.groups.ifGiven,
      settings,
    ),
  );
}
MINMAXBY.options = {
  ...SHARED,
  ties: choice(["all", "first", "last"], "Which of the tied rows to keep. Default: all."),
  n: count("3", "Take this many of the best rows, and any that are tied with them. Default: 1."),
  label: flag("Put min or max in front of each row."),
};
