/** Declares the functions that choose, add and join a table's columns. */

import { isError } from "../core/cells/cell";
import { phrase } from "../core/cells/diagnosis";
import { SiftError } from "../core/cells/errors";
import { addCols } from "../core/transforms/columns/addCols";
import { joinCols } from "../core/transforms/columns/joinCols";
import { pickCols } from "../core/transforms/columns/pickCols";
import type { Argument } from "./marshalling/argument";
import { evaluate } from "./marshalling/evaluate";
import { failedStep } from "./marshalling/failedSteps";
import { flag } from "./options/option";
import { SHARED } from "./options/shared";

/** Alone, one of these is the figure of a table's only row, or an empty list. Any other error is a failed step. */
const ERRORS_OF_A_ROW = ["#N/A", "#DIV/0!", "#NUM!"];

/**
 * Returns some columns of a table, chosen by name.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#pickcols
 * @param table A table with a header.
 * @param columns The columns to show, in order, as header names or numbers.
 * @param names New names for them. A blank keeps a name.
 * @param options Words such as "not" or "values".
 * @returns {unknown[][]}
 * @remarks Titles, blank rows and repeated headers are left out. Every other row of the table has a row in the result,
 * also where the chosen cells are blank, so ADDCOLS can put what you work out from it back beside the table.
 * @task Choose, reorder or rename columns
 * @words select columns, remove columns, drop, rename, column by name
 * @like Excel: CHOOSECOLS, DROP; Power Query: Choose Columns, Rename Columns; SQL: SELECT; Ruby: slice, except
 * @example A1 {"Id","Name","Qty";1,"Ana",5;2,"Ben",7}
 * =SIFT.PICKCOLS(A1:C3, {"Qty","Name"}, {"","Who"})
 * gives {"Qty","Who";5,"Ana";7,"Ben"}
 */
export function PICKCOLS(
  table: unknown[][],
  columns: unknown[][],
  names?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(PICKCOLS, { table, columns, names, options }, invocation, (arg, settings) =>
    pickCols(arg.table, arg.columns, arg.names.ifGiven, settings),
  );
}
PICKCOLS.needsHeader = true;
PICKCOLS.options = {
  ...SHARED,
  not: flag("Return all the other columns."),
  values: flag("Leave the header, total rows and footers out, for Excel's own SUM and arithmetic."),
};

/**
 * Returns a table with more columns at its right, or in place of those that have their names.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#addcols
 * @param table A table with a header.
 * @param columns The cells to add: one value for every row, or columns that line up with the table.
 * @param names Their names. Default: what stands in the header's place, or else Column 4.
 * @param options Words such as "noheaders".
 * @returns {unknown[][]}
 * @remarks The height of columns says how they line up: with the whole range of table, with its rows below the header,
 * with PICKCOLS of it, or with PICKCOLS' values, which leaves a total row's new cell blank. A single row is repeated in
 * every row. Where two heights fit, a number in the first cell means that there is no header; any other doubt is #VALUE!.
 * Titles, blank rows and repeated headers are left out.
 * @task Add or replace a column
 * @words calculated column, append column, source column, mutate
 * @like Excel: HSTACK; Power Query: Add Column; SQL: SELECT AS; Ruby: merge, zip
 * @example A1 {"Item","Qty";"pen",2;"ink",3}
 * D1 {"Price";1.5;4}
 * =SIFT.ADDCOLS(A1:B3, D1:D3)
 * gives {"Item","Qty","Price";"pen",2,1.5;"ink",3,4}
 * @example =SIFT.ADDCOLS({"Item";"pen";"ink"}, "January", "Source")
 * gives {"Item","Source";"pen","January";"ink","January"}
 */
export function ADDCOLS(
  table: unknown[][],
  columns: unknown[][],
  names?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(ADDCOLS, { table, columns, names, options }, invocation, (arg, settings) => {
    const [[first]] = arg.columns.cells;
    if (arg.columns.size === 1 && isError(first) && !ERRORS_OF_A_ROW.includes(first.basicValue) && !settings.skip) {
      throw failedStep(arg.columns, first.basicValue);
    }
    return addCols(arg.table, arg.columns, arg.names.ifGiven, settings);
  });
}
ADDCOLS.needsHeader = true;
ADDCOLS.takesErrors = ["columns"];
ADDCOLS.options = SHARED;

/**
 * Joins the filled cells of each row into one text.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#joincols
 * @param data The columns to join.
 * @param separator The text to put between the cells, which may be "". Default: a space.
 * @param options Words such as "skip".
 * @returns {unknown[][]}
 * @remarks Every row gives a cell, a header too, so the result lines up with data. Numbers and real dates are spelled as
 * Excel's & spells them, without their formats. A row with an error gives that error.
 * @task Join columns into one text
 * @words concatenate, merge columns, combine, full name
 * @like Excel: TEXTJOIN with BYROW, CONCAT; Power Query: Merge Columns; SQL: CONCAT_WS; Ruby: join
 * @example A1 {"First","Middle","Last";"Ana",,"Lee";"Ben","J","Okri"}
 * =SIFT.JOINCOLS(A2:C3)
 * gives {"Ana Lee";"Ben J Okri"}
 */
export function JOINCOLS(
  data: unknown[][],
  separator?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(JOINCOLS, { data, separator, options }, invocation, (arg, settings) =>
    joinCols(arg.data, joiningText(arg.separator), settings),
  );
}
JOINCOLS.takesErrors = ["data"];
JOINCOLS.options = { skip: SHARED.skip, ifempty: SHARED.ifempty };

function joiningText(separator: Argument): string {
  if (!separator.ifPassed) return " ";
  const texts = separator.texts();
  if (texts.length > 1)
    throw new SiftError({ cause: phrase`${separator} has ${texts.length} texts`, remedy: "give one" });
  return texts[0] ?? "";
}
