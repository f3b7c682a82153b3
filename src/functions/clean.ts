/** Declares the functions that clean and check a table. */

import { PERIODS } from "../core/engine/periods";
import { check } from "../core/transforms/clean/check";
import { tidy } from "../core/transforms/clean/tidy";
import { toDate } from "../core/transforms/clean/toDate";
import { evaluate } from "./marshalling/evaluate";
import { flag } from "./options/option";
import { KEYLESS, PERIOD, SHARED, UNIFY } from "./options/shared";

/**
 * Returns a table's header and data rows alone, with real numbers and dates in place of typed ones.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#tidy
 * @param table A table with a header, as it was exported.
 * @param options Words such as "unify", "noheaders" or "locale=de-DE".
 * @returns {unknown[][]}
 * @remarks TIDY drops titles, total rows, footers, repeated headers and blank rows. Extra spaces are removed, and line
 * breaks are kept. Where a whole column bears it out, text becomes a real number, duration or date, and a placeholder
 * such as n/a becomes blank. Codes such as 007, ranks such as (4), seasons such as 2009-10, dates before 1900, cells
 * that cannot be read, and a column of several currencies stay as they are. A year among dates comes out as text, and a
 * time with a zone in UTC, unless you give zone=. Format date columns as dates.
 * @task Clean an exported table
 * @words trim spaces, clean, fix, convert text to numbers, remove totals and titles
 * @like Excel: TRIM, CLEAN; Power Query: Detect Data Type, Trim; SQL: TRIM, CAST; Ruby: strip
 * @example A1 {"Sales report",;"Code","Amount";"007","$1,200.50";"012","n/a";"020 ",2;"Total",1202.5}
 * =SIFT.TIDY(A1:B6)
 * gives {"Code","Amount";"007",1200.5;"012","";"020",2}
 */
export function TIDY(table: unknown[][], options?: unknown[][], invocation?: CustomFunctions.CancelableInvocation) {
  return evaluate(TIDY, { table, options }, invocation, (arg, settings) => tidy(arg.table, settings));
}
TIDY.needsHeader = true;
TIDY.options = {
  ...SHARED,
  ...UNIFY,
  astyped: flag("Only leave rows out, and keep every cell as it is."),
};

/**
 * Lists what is messy in a table, and how Sheetsift reads it.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#check
 * @param table A table with a header, as it was exported.
 * @param options Words such as "each", "noheaders" or "ifempty=clean".
 * @returns {unknown[][]}
 * @remarks There is one row for each column and finding, at the first row that has it. The findings are title, total
 * row, total differs, footer, repeated header, duplicate row, number as text, date as text, ambiguous number,
 * ambiguous date, placeholder, error, stray spaces, spelling variants, mixed kinds and mixed currencies. A cell is
 * reported once, under the first that fits, but an ambiguous cell or one in another currency is reported as that.
 * @task Find what is messy in a table
 * @words audit, validate, data quality, numbers stored as text, problems
 * @like Excel: Error Checking; Power Query: Column quality
 * @example A1 {"Item","Qty";"pen",2;"ink","3"}
 * =SIFT.CHECK(A1:B3)
 * gives {"Row","Column","Finding","Count","Detail";3,"Qty","number as text",1,"""3"" is text, which Sheetsift reads as 3; SIFT.TIDY makes it a real number."}
 */
export function CHECK(table: unknown[][], options?: unknown[][], invocation?: CustomFunctions.CancelableInvocation) {
  return evaluate(CHECK, { table, options }, invocation, (arg, settings) => check(arg.table, settings));
}
CHECK.needsHeader = true;
CHECK.options = { ...SHARED, each: flag("List every cell, instead of the first with a count.") };

/**
 * Turns dates typed as text into real ones, or into the week, month, quarter or year to group by.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#todate
 * @param values The dates, real or typed as text.
 * @param period "day", "week" (2024-W11, ISO), "month" (2024-03), "quarter" (2024-Q1) or "year". Default: the date with its time.
 * @param options Words such as "firstday", "fiscal=4" or "locale=en-GB".
 * @returns {unknown[][]}
 * @remarks A label over the dates stays as their header, and so do its repeats and the label of a total row. The names
 * of periods sort in order. A period is that of the day as written, unless zone= converts the time first. Columns of
 * 20240314, of 202403, of years and of Unix times are read as such. Format real dates as dates.
 * @task Turn text into dates, or dates into months
 * @words month, week, quarter, year, fiscal, period, parse date
 * @like Excel: DATEVALUE, MONTH, EOMONTH, ISOWEEKNUM; Power Query: Date.From, Date.StartOfMonth; SQL: DATE_TRUNC,
 * TO_DATE; Ruby: Date.parse, strftime
 * @example A1 {"Date";"14 Mar 2024";"2024-01-05";"25/01/2024"}
 * =SIFT.TODATE(A1:A4, "month")
 * gives {"Date";"2024-03";"2024-01";"2024-01"}
 */
export function TODATE(
  values: unknown[][],
  period?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(TODATE, { values, period, options }, invocation, (arg, settings) =>
    toDate(arg.values, arg.period.ifGiven?.word(PERIODS) ?? null, settings),
  );
}
TODATE.options = { ...KEYLESS, ...PERIOD };
TODATE.takesErrors = ["values"];
