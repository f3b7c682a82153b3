import { groupAgg } from "../core/group/groupAgg";
import { GROUP_ORDERS } from "../core/group/groupOrder";
import { SUMMARIES } from "../core/group/summarizer";
import { evaluate } from "./marshalling/evaluate";
import { choice, flag, text } from "./options/option";
import { SHARED } from "./options/shared";

const SORTING = {
  ...SHARED,
  sort: choice(GROUP_ORDERS, "Order the groups by key or by first value; a minus reverses. Default: as first seen."),
};
const GROUPING = { ...SORTING, total: flag("Add a last row, Total, that summarises all rows.") };
const SEPARATOR = { sep: text("', '", "What join puts between values. Default: a comma and a space.") };

/**
 * Returns each key with the sum of its values.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#groupsum
 * @param keys The column or columns to group by.
 * @param values The column or columns to add up, as tall as keys.
 * @param options Words such as "headers", "sort=-value", "total" or "skip".
 * @returns {unknown[][]}
 * @remarks Text that is no number, a logical or an error spoils its own group only, with a message that names the
 * row.
 * @example =SIFT.GROUPSUM({"East";"West";"east "}, {10;5;"1,200.50"})
 * gives {"East",1210.5;"West",5}
 */
export function GROUPSUM(
  keys: unknown[][],
  values: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(GROUPSUM, { keys, values, options }, invocation, (arg, settings) =>
    groupAgg(arg.keys, arg.values, ["sum"], settings),
  );
}
GROUPSUM.options = GROUPING;

/**
 * Returns each key with an average, count or other summary of its values.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#groupagg
 * @param keys The column or columns to group by.
 * @param values The column or columns to summarise, as tall as keys.
 * @param how sum, average, median, min, max, product, stdev, count, distinct, mode, first, last or join; one, one per column, or several for one column.
 * @param options Words such as "headers", "sort=key", "total" or "sep=' / '".
 * @returns {unknown[][]}
 * @remarks count, first and last go by non-blank cells, distinct counts different keys, and stdev is the sample's
 * (#DIV/0! for one number). A group without numbers has a sum of 0 and a blank for the other figures.
 * @example =SIFT.GROUPAGG({"a";"b";"a"}, {4;7;2}, {"min","max","count"})
 * gives {"a",2,4,2;"b",7,7,1}
 */
export function GROUPAGG(
  keys: unknown[][],
  values: unknown[][],
  how: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(GROUPAGG, { keys, values, how, options }, invocation, (arg, settings) =>
    groupAgg(arg.keys, arg.values, arg.how.words(SUMMARIES, null), settings),
  );
}
GROUPAGG.options = { ...GROUPING, ...SEPARATOR };
