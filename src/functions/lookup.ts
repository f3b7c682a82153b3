import { filterBy, GROUP_RULES } from "../core/transforms/lookup/filterBy";
import { lookupBy } from "../core/transforms/lookup/lookupBy";
import { evaluate } from "./marshalling/evaluate";
import { cellValue, choice, columnNames, flag, nonNegative, share } from "./options/option";
import { PAIRED, SEPARATOR, SHARED } from "./options/shared";

/**
 * Returns the header and the rows that meet some conditions.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#filterby
 * @param table A table with a header.
 * @param criteria A row of column names with rows of conditions under it, such as "East", ">100" or "a*". Conditions in one row mean AND, and separate rows mean OR.
 * @param columns The columns to show, as a row of numbers or header names. Default: all.
 * @param options Words such as "not", "regex" or "ifempty=none".
 * @returns {unknown[][]}
 * @remarks A value, alone or after = or <>, matches as keys do, and "TRUE" and "#N/A" find the logical and the error too.
 * <, <=, > and >= compare the column's numbers or dates, typed ones too, or its text if it is a column of text. Month
 * names and quarters compare as they sort, and units as in mode number. !=, ≠, =>, ≥, =<, ≤ and == are operators too,
 * unless a cell holds that very label, such as ≥65. A typed day, month or quarter is the whole of it, and so is a year
 * against typed dates: <=2024-03-31 includes that evening. A time alone compares the time of day, against typed dates
 * or numbers above 10,000. A compared cell with digits that cannot be read is #VALUE!, unless you add skip. * and ? are
 * wildcards. "=" is blank, "<>" is filled, and a blank matches anything. Name a column twice to give a lower and an
 * upper limit. Completely blank rows of criteria are ignored.
 * @task Keep the rows that meet conditions
 * @words filter, search, extract rows, criteria
 * @like Excel: FILTER, Advanced Filter; Power Query: Table.SelectRows; SQL: WHERE; Ruby: select, reject, grep
 * @example A1 {"Region","Sales";"East",50;"east ","$1,200";"West",300}
 * D1 {"Region","Sales";"East",">100"}
 * =SIFT.FILTERBY(A1:B4, D1:E2)
 * gives {"Region","Sales";"east ","$1,200"}
 */
export function FILTERBY(
  table: unknown[][],
  criteria: unknown[][],
  columns?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(FILTERBY, { table, criteria, columns, options }, invocation, (arg, settings) =>
    filterBy(arg.table, arg.criteria, arg.columns.ifGiven, settings),
  );
}
FILTERBY.needsHeader = true;
FILTERBY.options = {
  ...SHARED,
  not: flag("Return the rows that do not meet the criteria."),
  regex: flag("Read values as regular expressions (RE2 syntax). Comparisons such as >100 still compare."),
  within: columnNames(
    "Customer",
    "Keep or drop whole groups: the rows that agree in this column. Give it again for more columns.",
  ),
  meets: choice(GROUP_RULES, "With within, which of a group's rows must meet the criteria. Default: any."),
};

/**
 * Looks each key up in a table, and returns the columns of its row: one answer for each key.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#lookupby
 * @param keys The keys to look up: one column or several.
 * @param table The table to look in.
 * @param on The table's key columns, as a row of numbers or header names. Default: the first, as many as keys is wide.
 * @param columns The columns to bring, as a row of numbers or header names. Default: all but the key.
 * @param options Words such as "headers", "fill=none", "many=sum" or "match=before".
 * @returns {unknown[][]}
 * @remarks Naming a column means that table has a header; headers means that both have one. A key with no match is
 * #N/A, and the first 100 name a near key if there is one. Several matches that differ are #VALUE!. With
 * match=before, after or nearest, the last key column is a number or date, the table need not be sorted, and of two
 * that are equally near the lower wins. match=fuzzy scores the key columns as FUZZYMATCH does. A placeholder key
 * such as n/a that repeats in both keys and table matches nothing. With match=between, on has one more column than keys:
 * its last two are From and To, both included, and a blank one is open. A To that is a whole day includes that day's
 * times. Overlapping ranges are several matches, total rows match nothing, and a From above its To is #VALUE!. So is a
 * limit that cannot be read, unless skip leaves its row out.
 * @task Look up one answer for each row
 * @words lookup, bring columns, as of, price on a date, approximate match, between, band
 * @like Excel: VLOOKUP, XLOOKUP, HLOOKUP, INDEX MATCH; Power Query: Merge Queries; SQL: LEFT JOIN, ASOF JOIN; Ruby:
 * fetch, values_at
 * @example A1 {"Id";"1002";1001}
 * C1 {"Id","Town";1001,"Ely";1002,"Rye"}
 * =SIFT.LOOKUPBY(A1:A3, C1:D3, "Id", "Town")
 * gives {"Town";"Rye";"Ely"}
 * @example =SIFT.LOOKUPBY({7;25}, {0,"small";10,"medium";20,"large"}, , , "match=before")
 * gives {"small";"large"}
 * @example =SIFT.LOOKUPBY({5;99}, {1,10,"low";20,"","high"}, , , "match=between")
 * gives {"low";"high"}
 */
export function LOOKUPBY(
  keys: unknown[][],
  table: unknown[][],
  on?: unknown[][],
  columns?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(LOOKUPBY, { keys, table, on, columns, options }, invocation, (arg, settings) =>
    lookupBy(arg.keys, arg.table, arg.on.ifGiven, arg.columns.ifGiven, settings),
  );
}
LOOKUPBY.takesErrors = ["keys"];
LOOKUPBY.options = {
  ...PAIRED,
  ...SEPARATOR,
  fill: cellValue("none", "What to show where there is no match. Default: #N/A."),
  many: choice(
    ["first", "last", "sum", "join"],
    "What to do when several rows match. sum and join leave total rows out.",
  ),
  match: choice(
    ["exact", "before", "after", "nearest", "fuzzy", "between"],
    "Take the closest value on that side, an equal one included, the closest spelling, or the range from From to To. Default: exact.",
  ),
  within: nonNegative("7", "With before, after or nearest, how far away a match may be. For dates, in days."),
  threshold: share("0.8", "With match=fuzzy, the lowest score to accept. Default: 0.8."),
  score: flag("With match=fuzzy, add the score as a last column."),
};
