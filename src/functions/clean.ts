import { check } from "../core/transforms/clean/check";
import { tidy } from "../core/transforms/clean/tidy";
import { evaluate } from "./marshalling/evaluate";
import { flag } from "./options/option";
import { SHARED } from "./options/shared";

/**
 * Returns a table's header and data rows alone, with real numbers and dates in place of typed ones.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#tidy
 * @param table A table with a header, as it was exported.
 * @param options Words such as "unify", "noheaders" or "locale=de-DE".
 * @returns {unknown[][]}
 * @remarks Titles, total rows, repeated headers and blank rows are left out. Extra spaces go, and line breaks stay. In
 * columns of numbers, durations and dates, text becomes the real value and a placeholder such as n/a becomes blank.
 * Codes such as 007, cells that cannot be read, and a column of several currencies stay as they are. Format date
 * columns as dates.
 * @example =SIFT.TIDY({"Sales report",;"Code","Amount";"007","$1,200.50";"012","n/a";"020 ",2;"Total",1202.5})
 * gives {"Code","Amount";"007",1200.5;"012","";"020",2}
 */
export function TIDY(table: unknown[][], options?: unknown[][], invocation?: CustomFunctions.CancelableInvocation) {
  return evaluate(TIDY, { table, options }, invocation, (arg, settings) => tidy(arg.table, settings));
}
TIDY.options = { ...SHARED, unify: flag("Give each key its most frequent spelling.") };

/**
 * Lists what is messy in a table, and how Sheetsift reads it.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#check
 * @param table A table with a header, as it was exported.
 * @param options Words such as "each", "noheaders" or "ifempty=clean".
 * @returns {unknown[][]}
 * @remarks There is one row for each column and finding, at the first row that has it. The findings are title, total
 * row, repeated header, duplicate row, number as text, date as text, ambiguous number, ambiguous date, placeholder,
 * error, stray spaces, spelling variants, mixed kinds and mixed currencies. A cell is reported once, under the first
 * that fits, but an ambiguous cell or one in another currency is reported as that.
 * @example =SIFT.CHECK({"Item","Qty";"pen",2;"ink","3"})
 * gives {"Row","Column","Finding","Count","Detail";3,"Qty","number as text",1,"""3"" is text, which Sheetsift reads as 3; SIFT.TIDY makes it a real number."}
 */
export function CHECK(table: unknown[][], options?: unknown[][], invocation?: CustomFunctions.CancelableInvocation) {
  return evaluate(CHECK, { table, options }, invocation, (arg, settings) => check(arg.table, settings));
}
CHECK.options = { ...SHARED, each: flag("List every cell, instead of the first with a count.") };
