import { GROUP_ORDERS } from "../core/engine/order/orderGroups";
import { columnStats } from "../core/transforms/group/columnStats";
import { groupAgg } from "../core/transforms/group/groupAgg";
import { groupList } from "../core/transforms/group/groupList";
import { pivot } from "../core/transforms/group/pivot";
import { running, RUNNING_SUMMARIES } from "../core/transforms/group/running";
import { summary } from "../core/transforms/group/summary";
import { unpivot } from "../core/transforms/group/unpivot";
import { WINDOW_FIGURES, windowFigures } from "../core/transforms/group/window";
import { isName } from "./marshalling/argument";
import { evaluate } from "./marshalling/evaluate";
import { summariesIn, summaryIn } from "./marshalling/summaries";
import { cellValue, choice, count, countOrAll, flag, flagOrChoice, number } from "./options/option";
import { HEADED, SEPARATOR, SHARED, PERIOD, UNIFY } from "./options/shared";

const SORTING = {
  ...SHARED,
  sort: choice(
    GROUP_ORDERS,
    "Order the groups by key or by first value; a minus sign reverses the order. Default: as first seen.",
  ),
};
const GROUPING = { ...SORTING, ...UNIFY, total: flag("Add a last row, Total, that summarises all rows.") };
const LISTING = {
  ...GROUPING,
  subtotals: flag("Gather the groups by their first key, and add a Total row after each."),
  percent: flag(
    "Add each group's share of the first value column: of its sum or, for a summary that takes text, of its count.",
  ),
};
const AGGREGATING = {
  ...LISTING,
  ...SEPARATOR,
  each: flag("Give every summary of every column of values, under headings such as Sum of Sales."),
};
const CROSSING = {
  fill: cellValue("0", "What to show for a pair that does not occur. Default: a blank."),
  rowtotal: flag("Add a last column, Total, that summarises each row."),
  percent: flagOrChoice(
    ["row", "column", "all"],
    "Show shares of the sum or, for a summary that takes text, of the count. Plain percent is all.",
  ),
};

/**
 * Summarises a table by the names of its columns, as a list or as a cross table.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#summary
 * @param table A table with a header.
 * @param by The columns to group by, such as {"Region","month of Date"}. Default: one row for the whole table.
 * @param values The columns to summarise. Default: a Count of the rows.
 * @param how sum, average, median, min, max, product, stdev, count, distinct, mode, first, last, join or a percentile such as p90; one, one per column, or several for one column. Default: sum.
 * @param across The columns whose keys go along the top, to make a cross table.
 * @param options Words such as "total", "sort=-value" or "fill=0".
 * @returns {unknown[][]}
 * @remarks It gives what GROUPAGG or, with across, PIVOT gives for those columns. The table's total rows and footers are
 * always left out, and a group shows its most frequent spelling. "month of Date" groups by TODATE's period, and so do day,
 * week, quarter and year, unless a column has that very name. Periods come in order of time, and other groups as first
 * seen. With across, several figures get headings such as Jan Qty and Jan Price. Without it, percent adds a column.
 * @task Sum, count or pivot by column name
 * @words group by, sales per month, totals, pivot table, aggregate, report
 * @like Excel: GROUPBY, PIVOTBY, PivotTable; Power Query: Group By; SQL: GROUP BY; Ruby: group_by
 * @example A1 {"Date","Region","Sales";"2 Apr 2024","East",5;"14/03/2024","east ","$10";"2024-03-20","East",1}
 * =SIFT.SUMMARY(A1:C4, {"Region","month of Date"}, "Sales")
 * gives {"Region","Month of Date","Sales";"East","2024-03",11;"East","2024-04",5}
 * @example =SIFT.SUMMARY({"Shop","Month";"A","Jan";"A","Feb";"B","Jan"}, "Shop", , , "Month", "fill=0")
 * gives {"Shop","Jan","Feb";"A",1,1;"B",1,0}
 */
export function SUMMARY(
  table: unknown[][],
  by?: unknown[][],
  values?: unknown[][],
  how?: unknown[][],
  across?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(SUMMARY, { table, by, values, how, across, options }, invocation, (arg, settings) => {
    const columns = { by: arg.by.ifGiven, values: arg.values.ifGiven, across: arg.across.ifGiven };
    return summary(arg.table, columns, summariesIn(arg.how, columns.values ? "sum" : "count"), settings);
  });
}
SUMMARY.needsHeader = true;
SUMMARY.options = { ...AGGREGATING, ...CROSSING, ...PERIOD };

/**
 * Returns each key with the sum of its values.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#groupsum
 * @param keys The column or columns to group by.
 * @param values The column or columns to add up, as tall as keys.
 * @param options Words such as "headers", "sort=-value", "total" or "skip".
 * @returns {unknown[][]}
 * @remarks Text that is not a number, TRUE, FALSE or an error gives an error in its own group only, with a message that
 * names the row.
 * @task Add up by key
 * @words sum by group, total per category, sales per month, subtotal
 * @like Excel: SUMIF, SUMIFS, GROUPBY, SUBTOTAL; Power Query: Group By; SQL: GROUP BY, SUM; Ruby: group_by, sum
 * @example A1 {"Region","Sales";"East",10;"West",5;"east ","$1,200.50"}
 * =SIFT.GROUPSUM(A1:A4, B1:B4)
 * gives {"Region","Sales";"East",1210.5;"West",5}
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
GROUPSUM.options = LISTING;

/**
 * Returns each key with an average, count or other summary of its values.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#groupagg
 * @param keys The column or columns to group by.
 * @param values The column or columns to summarise, as tall as keys.
 * @param how sum, average, median, min, max, product, stdev, count, distinct, mode, first, last, join or a percentile such as p90; one, one per column, or several for one column.
 * @param options Words such as "headers", "sort=key", "total" or "sep=' / '".
 * @returns {unknown[][]}
 * @remarks count, first and last use the non-blank cells, distinct counts different keys, stdev is the sample's
 * (#DIV/0! for one number), and p90 is as PERCENTILE.INC. A group without numbers has a sum of 0 and a blank for the
 * other figures. min and max take dates typed as text too, and give the cell as it is.
 * @task Average, count or join by key
 * @words aggregate, mean, median, percentile, count distinct, concatenate
 * @like Excel: AVERAGEIF, AVERAGEIFS, GROUPBY, TEXTJOIN; Power Query: Group By, Table.Group; SQL: GROUP BY, AVG,
 * STRING_AGG; Ruby: group_by, transform_values
 * @example A1 {"Team","Points";"Owls",4;"Bears",7;"owls",2}
 * =SIFT.GROUPAGG(A1:A4, B1:B4, {"average","count"})
 * gives {"Team","Average of Points","Count of Points";"Owls",3,2;"Bears",7,1}
 */
export function GROUPAGG(
  keys: unknown[][],
  values: unknown[][],
  how: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(GROUPAGG, { keys, values, how, options }, invocation, (arg, settings) =>
    groupAgg(arg.keys, arg.values, summariesIn(arg.how, null), settings),
  );
}
GROUPAGG.options = AGGREGATING;

/**
 * Returns each key with its values side by side.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#grouplist
 * @param keys The column or columns to group by.
 * @param values The values to list, as tall as keys. Default: the positions of the keys.
 * @param options Words such as "headers", "unique" or "sort=key".
 * @returns {unknown[][]}
 * @remarks Blank values are left out.
 * @task List the values of each key
 * @words collect, all matches side by side
 * @like Excel: TRANSPOSE with FILTER; Power Query: Group By, All Rows; SQL: ARRAY_AGG; Ruby: group_by
 * @example A1 {"Name","Likes";"Ana","tea";"Ben","milk";"ana","rice"}
 * =SIFT.GROUPLIST(A2:A4, B2:B4)
 * gives {"Ana","tea","rice";"Ben","milk",""}
 */
export function GROUPLIST(
  keys: unknown[][],
  values?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(GROUPLIST, { keys, values, options }, invocation, (arg, settings) =>
    groupList(arg.keys, arg.values.ifPassed, settings),
  );
}
GROUPLIST.options = { ...SORTING, unique: flag("List each value once per key.") };

/**
 * Returns a row of statistics for each column of a table.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#columnstats
 * @param table The table to summarise.
 * @param how One or more of sum, average, median, min, max, product, stdev, count, distinct, mode, first, last, join or a percentile such as p90. Default: average.
 * @param options Words such as "headers" or "skip".
 * @returns {unknown[][]}
 * @task Summarise each column
 * @words describe, statistics, profile
 * @like Excel: BYCOL, Descriptive Statistics; Power Query: Table.Profile; Ruby: transpose, minmax
 * @example A1 {"Width","Height";10,5;6,4}
 * =SIFT.COLUMNSTATS(A1:B3, {"average","max"})
 * gives {"Column","Average","Max";"Width",8,10;"Height",4.5,5}
 */
export function COLUMNSTATS(
  table: unknown[][],
  how?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(COLUMNSTATS, { table, how, options }, invocation, (arg, settings) =>
    columnStats(arg.table, summariesIn(arg.how, "average"), settings),
  );
}
COLUMNSTATS.options = { ...SHARED, ...SEPARATOR };

/**
 * Returns the running total, or another running figure, row by row.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#running
 * @param values The numbers. Each column is calculated separately, and a single row runs across.
 * @param how sum (default), product, min, max, average or count.
 * @param groups Keys as tall as values; each group has its own running figure.
 * @param options Words such as "start=100" or "skip".
 * @returns {unknown[][]}
 * @remarks A cell that is not a number gives its group an error from that row on.
 * @task Keep a running total
 * @words cumulative sum, balance, running count
 * @like Excel: SCAN; Power Query: List.Accumulate; SQL: SUM OVER; Ruby: inject, reduce
 * @example A1 {"Account","Amount";"Cash",5;"Bank",1;"Cash",10;"Bank",2}
 * =SIFT.RUNNING(B1:B5, "sum", A1:A5)
 * gives {"Amount";5;1;15;3}
 */
export function RUNNING(
  values: unknown[][],
  how?: unknown[][],
  groups?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(RUNNING, { values, how, groups, options }, invocation, (arg, settings) =>
    running(arg.values, arg.how.word(RUNNING_SUMMARIES), arg.groups.ifPassed, settings),
  );
}
RUNNING.takesErrors = ["values"];
RUNNING.options = {
  ...SHARED,
  start: number("3", "Begin from this number, as if it came before each group's first row."),
};

/**
 * Returns a cross table: one key down the side, another along the top.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#pivot
 * @param rows The keys to go down the side.
 * @param columns The keys to go along the top, as tall as rows.
 * @param values One column of values, as tall as rows.
 * @param how sum, average, median, min, max, product, stdev, count, distinct, mode, first, last, join or a percentile such as p90. Default: sum.
 * @param options Words such as "fill=0", "sort=key" or "total".
 * @returns {unknown[][]}
 * @remarks Each column of columns makes one header row. Sorting by key orders rows and columns; sorting by value
 * orders the rows by their overall figure.
 * @task Make a cross table
 * @words pivot table, crosstab, matrix, long to wide
 * @like Excel: PIVOTBY, PivotTable; Power Query: Pivot Column; SQL: PIVOT
 * @example A1 {"Region","Quarter","Sales";"East","Q1",4;"East","Q2",6;"West","Q1",3}
 * =SIFT.PIVOT(A1:A4, B1:B4, C1:C4, "sum", "fill=0")
 * gives {"Region","Q1","Q2";"East",4,6;"West",3,0}
 */
export function PIVOT(
  rows: unknown[][],
  columns: unknown[][],
  values: unknown[][],
  how?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(PIVOT, { rows, columns, values, how, options }, invocation, (arg, settings) =>
    pivot(arg.rows, arg.columns, arg.values, summaryIn(arg.how), settings),
  );
}
PIVOT.options = { ...GROUPING, ...SEPARATOR, ...CROSSING };

/**
 * Turns a wide table into rows of attribute and value.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#unpivot
 * @param table A table with a header.
 * @param keep How many leading columns to repeat on every row, or the name of the last of them. Default: 1.
 * @param options Words such as "blanks".
 * @returns {unknown[][]}
 * @remarks With nototals, footers go with the total rows. A total column is labelled as one and, in most rows, sums
 * two or more of the unpivoted columns to its left.
 * @task Turn columns into rows
 * @words wide to long, melt, flatten
 * @like Excel: TOCOL; Power Query: Unpivot Columns; SQL: UNPIVOT; Ruby: flat_map
 * @example A1 {"Shop","Jan","Feb";"Leeds",4,6;"York",3,5}
 * =SIFT.UNPIVOT(A1:C3)
 * gives {"Shop","Attribute","Value";"Leeds","Jan",4;"Leeds","Feb",6;"York","Jan",3;"York","Feb",5}
 */
export function UNPIVOT(
  table: unknown[][],
  keep?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(UNPIVOT, { table, keep, options }, invocation, (arg, settings) =>
    unpivot(arg.table, isName(arg.keep) ? arg.keep : arg.keep.integer({ min: 0, fallback: 1 }), settings),
  );
}
UNPIVOT.needsHeader = true;
UNPIVOT.options = {
  ...HEADED,
  blanks: flag("Keep the blank values too."),
  nototals: flag("Leave out total rows and total columns."),
  levels: count(
    "2",
    "Read this many header rows, as Attribute, Attribute 2 and so on. A blank in an upper one continues from its left.",
  ),
};

/**
 * Returns for each row a figure from its group: a total, share, rank, neighbour or rolling summary.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#window
 * @param values The values. Each column is calculated separately.
 * @param how Any summary of GROUPAGG, or share, rank, denserank, number, previous, next, change or run.
 * @param groups Keys as tall as values. Default: all rows are one group.
 * @param order What orders the rows for number, previous, next, change, run, last= and days=: a range as tall as values, such as dates. Default: down the sheet.
 * @param options Words such as "asc", "last=3" or "skip".
 * @returns {unknown[][]}
 * @remarks A row with a blank value gives a blank and is not counted, and neither is a total row. rank is largest
 * first: equal values share a rank, and the next rank skips, which denserank does not. change is the value minus the
 * one before it. A row whose order is blank gives a blank, and one whose order is an error gives that error. Dates in
 * order that could be day or month first need locale=. run numbers the blocks of equal neighbours in each group; a
 * blank does not end a block. With days=, order is one column of dates, the rows of one day share a window whatever
 * their times, and a row whose order is no date gives an error. With last=all, rows of equal order count one by one.
 * @task Rank or compare a row within its group
 * @words rank, previous, change, share, moving average, rolling
 * @like Excel: RANK, RANK.EQ, PERCENTRANK; Power Query: Table.AddRankColumn; SQL: OVER, PARTITION BY, LAG, LEAD,
 * ROW_NUMBER; Ruby: each_cons
 * @example A1 {"Class","Score";"A",7;"A",9;"B",9;"B",3}
 * =SIFT.WINDOW(B1:B5, "rank", A1:A5)
 * gives {"Score";2;1;1;2}
 * @example =SIFT.WINDOW({3;6;9;12}, "average", , , "last=3")
 * gives {3;4.5;6;9}
 */
export function WINDOW(
  values: unknown[][],
  how: unknown[][],
  groups?: unknown[][],
  order?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(WINDOW, { values, how, groups, order, options }, invocation, (arg, settings) =>
    windowFigures(
      arg.values,
      summaryIn(arg.how.required, WINDOW_FIGURES),
      arg.groups.ifPassed,
      arg.order.ifPassed,
      settings,
    ),
  );
}
WINDOW.takesErrors = ["values"];
WINDOW.options = {
  ...SHARED,
  ...SEPARATOR,
  asc: flag("Rank the smallest first."),
  last: countOrAll("3", "Make a summary rolling, over this many rows up to the current one. last=all is cumulative."),
  days: count("7", "Make a summary rolling, over this many days of order up to the row's own."),
};
