/** Declares the functions that change the shape of a table or list. */

import { valueOf } from "../core/cells/cell";
import { chunk } from "../core/transforms/reshape/chunk";
import { deal } from "../core/transforms/reshape/deal";
import { everyNth } from "../core/transforms/reshape/everyNth";
import { fillDown } from "../core/transforms/reshape/fillDown";
import { foldCols } from "../core/transforms/reshape/foldCols";
import { invertHash } from "../core/transforms/reshape/invertHash";
import { records } from "../core/transforms/reshape/records";
import { sampleRows } from "../core/transforms/reshape/sampleRows";
import { sections } from "../core/transforms/reshape/sections";
import { splitAt } from "../core/transforms/reshape/splitAt";
import { splitCols } from "../core/transforms/reshape/splitCols";
import { splitRows } from "../core/transforms/reshape/splitRows";
import { transposeRange } from "../core/transforms/reshape/transpose";
import { HASH_LAYOUTS, transposeHash } from "../core/transforms/reshape/transposeHash";
import { type Argument, isName } from "./marshalling/argument";
import { evaluate } from "./marshalling/evaluate";
import { choice, flag } from "./options/option";
import { CRITERIA, KEYLESS, LINED_UP, SHARED } from "./options/shared";

/**
 * Turns rows of a key and its values into columns, or back, or stacked field and value pairs into a table.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#transposehash
 * @param table Rows that each hold a key followed by its values.
 * @param layout "columns" (default), "rows" (the way back) or "records" (field and value pairs).
 * @param options Words such as "headers" or "case".
 * @returns {unknown[][]}
 * @remarks Repeated keys are merged and gaps closed. In "records", a repeated field or a blank row starts a new
 * record. The keys are the result's header, so a header above them is left out.
 * @task Turn keys into columns
 * @words transpose, key value pairs, stacked records
 * @like Excel: TRANSPOSE, WRAPROWS; Power Query: Transpose, Pivot Column; Ruby: transpose, to_h
 * @example A1 {"Kind","Item";"fruit","fig";"nut","pecan";"fruit","lime"}
 * =SIFT.TRANSPOSEHASH(A2:B4)
 * gives {"fruit","nut";"fig","pecan";"lime",""}
 * @example =SIFT.TRANSPOSEHASH({"name","Ana";"age",34;"name","Ben"}, "records")
 * gives {"name","age";"Ana",34;"Ben",""}
 */
export function TRANSPOSEHASH(
  table: unknown[][],
  layout?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(TRANSPOSEHASH, { table, layout, options }, invocation, (arg, settings) =>
    transposeHash(arg.table, arg.layout.word(HASH_LAYOUTS), settings),
  );
}
TRANSPOSEHASH.options = SHARED;

/**
 * Returns each value followed by the keys that have it.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#inverthash
 * @param table Rows that each hold a key followed by its values.
 * @param options Words such as "headers" or "pairs".
 * @returns {unknown[][]}
 * @remarks A key that has a value twice is listed once.
 * @task Swap keys and values
 * @words reverse lookup, who has each
 * @like Ruby: invert
 * @example A1 {"Name","Likes","Also likes";"Ana","tea","rice";"Ben","tea",}
 * =SIFT.INVERTHASH(A2:C3)
 * gives {"tea","Ana","Ben";"rice","Ana",""}
 */
export function INVERTHASH(
  table: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(INVERTHASH, { table, options }, invocation, (arg, settings) => invertHash(arg.table, settings));
}
INVERTHASH.options = { ...SHARED, pairs: flag("Give a row for each value and key instead.") };

/**
 * Fills each blank with the value above it.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#filldown
 * @param data The cells to fill. A single row is filled to the right.
 * @param options Words such as "headers".
 * @returns {unknown[][]}
 * @remarks Several columns are filled down to the last row with content. A single column is filled to the end of its
 * range, unless the blanks at its end are more than half of it. With up, the blanks under the last value stay
 * blank, and a single row is filled to the left.
 * @task Fill blanks from above
 * @words fill gaps, merged cells, forward fill
 * @like Excel: Go To Special, Blanks; Power Query: Fill Down; SQL: LAST_VALUE IGNORE NULLS
 * @example A1 {"Region","Sales";"North",1;,2;"South",3}
 * =SIFT.FILLDOWN(A1:B4)
 * gives {"Region","Sales";"North",1;"North",2;"South",3}
 */
export function FILLDOWN(data: unknown[][], options?: unknown[][], invocation?: CustomFunctions.CancelableInvocation) {
  return evaluate(FILLDOWN, { data, options }, invocation, (arg, settings) => fillDown(arg.data, settings));
}
FILLDOWN.options = {
  ...KEYLESS,
  up: flag("Fill from below instead."),
  toend: flag("Fill to the end of the range, however many blank rows that is."),
  nested: flag("Stop a fill where a column to its left takes a new value."),
};

/**
 * Cuts a list into rows of a given size, or into sliding windows.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#chunk
 * @param data A list. A block is read row by row.
 * @param size How many items go in a row.
 * @param step How far each row starts from the last. Below size, only full windows are returned. Default: size.
 * @param options Words such as "headers".
 * @returns {unknown[][]}
 * @task Cut a list into rows of one length
 * @words wrap, batches, sliding window
 * @like Excel: WRAPROWS; Power Query: List.Split; Ruby: each_slice, each_cons
 * @example A1 {"Seat";1;2;3;4;5}
 * =SIFT.CHUNK(A2:A6, 2)
 * gives {1,2;3,4;5,""}
 */
export function CHUNK(
  data: unknown[][],
  size: unknown[][],
  step?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(CHUNK, { data, size, step, options }, invocation, (arg, settings) => {
    const size = arg.size.integer({ min: 1 });
    return chunk(arg.data, size, arg.step.integer({ min: 1, fallback: size }), settings);
  });
}
CHUNK.options = LINED_UP;

/**
 * Shares a list out among several rows, giving an item to each in turn.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#deal
 * @param data A list. A block is read row by row.
 * @param bins How many rows to share the items among.
 * @param size How many items a row gets in each turn. Default: 1.
 * @param options Words such as "headers".
 * @returns {unknown[][]}
 * @task Share a list out in turn
 * @words teams, round robin, distribute
 * @like Excel: WRAPCOLS; SQL: NTILE; Ruby: in_groups
 * @example A1 {"Player";"Ana";"Ben";"Cy";"Di";"Eli"}
 * =SIFT.DEAL(A2:A6, 2)
 * gives {"Ana","Cy","Eli";"Ben","Di",""}
 */
export function DEAL(
  data: unknown[][],
  bins: unknown[][],
  size?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(DEAL, { data, bins, size, options }, invocation, (arg, settings) =>
    deal(arg.data, arg.bins.integer({ min: 1 }), arg.size.integer({ min: 1, fallback: 1 }), settings),
  );
}
DEAL.options = LINED_UP;

/**
 * Cuts a list at blanks or at a separator, a row for each piece.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#splitat
 * @param data A list. A block is read row by row.
 * @param separator One or more criteria, as in COUNTIF, such as "---" or "Total*". Default: blanks.
 * @param options Words such as "headers" or "regex".
 * @returns {unknown[][]}
 * @task Cut a list at a marker
 * @words blocks, address lists, separator rows
 * @like Ruby: slice_before, slice_after, split
 * @example A1 {"Ana";"Leeds";"--";"Ben";"York"}
 * =SIFT.SPLITAT(A1:A5, "--")
 * gives {"Ana","Leeds";"Ben","York"}
 */
export function SPLITAT(
  data: unknown[][],
  separator?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(SPLITAT, { data, separator, options }, invocation, (arg, settings) =>
    splitAt(arg.data, arg.separator.ifGiven, settings),
  );
}
SPLITAT.options = CRITERIA;

/**
 * Returns every n-th row.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#everynth
 * @param data The rows to pick from, or a list. Blank rows are not counted.
 * @param n The distance from one picked row to the next.
 * @param start The first row to pick. Default: 1.
 * @param options Words such as "headers".
 * @returns {unknown[][]}
 * @task Take every nth row
 * @words every other, alternate rows
 * @like Excel: CHOOSEROWS; Power Query: Remove Alternate Rows; Ruby: step
 * @example A1 {"Reading";11;12;13;14;15}
 * =SIFT.EVERYNTH(A2:A6, 2)
 * gives {11;13;15}
 */
export function EVERYNTH(
  data: unknown[][],
  n: unknown[][],
  start?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(EVERYNTH, { data, n, start, options }, invocation, (arg, settings) =>
    everyNth(arg.data, arg.n.integer({ min: 1 }), arg.start.integer({ min: 1, fallback: 1 }), settings),
  );
}
EVERYNTH.options = KEYLESS;

/**
 * Returns n different rows in random order, always the same for the same seed.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#samplerows
 * @param data The rows to draw from, or a list.
 * @param n How many rows to draw.
 * @param seed Any number or text; another one gives another draw. Default: 1.
 * @param options Words such as "headers".
 * @returns {unknown[][]}
 * @task Pick rows at random
 * @words random sample, shuffle, draw
 * @like Excel: RANDARRAY with SORTBY; SQL: TABLESAMPLE; Ruby: sample, shuffle
 * @example A1 {"Ticket";"a";"b";"c";"d";"e"}
 * =SIFT.SAMPLEROWS(A2:A6, 2, 7)
 * gives {"b";"a"}
 */
export function SAMPLEROWS(
  data: unknown[][],
  n: unknown[][],
  seed?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(SAMPLEROWS, { data, n, seed, options }, invocation, (arg, settings) =>
    sampleRows(arg.data, arg.n.integer({ min: 0 }), arg.seed.text().trim() || "1", settings),
  );
}
SAMPLEROWS.options = KEYLESS;

/**
 * Gives each piece of a cell a row of its own, and repeats the other cells.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#splitrows
 * @param table The rows to split.
 * @param by The column to split, as a number or header name. Several columns are split together, piece by piece. Default: the last.
 * @param separator The text between the pieces; one text or several. Default: commas, semicolons and line breaks.
 * @param options Words such as "headers" or "regex".
 * @returns {unknown[][]}
 * @remarks Pieces are trimmed text. Empty ones are dropped, and a row with none is kept. A cell that is a number or
 * date stays as it is. When several columns are split, one with fewer pieces gives blanks. The default separators do
 * not cut inside a pair of brackets, double quotes that open a piece, or an amount such as $1,200.
 * @task Split cells into rows
 * @words multi-select, explode, delimiter, comma separated
 * @like Excel: TEXTSPLIT; Power Query: Split Column by Delimiter; SQL: STRING_SPLIT, UNNEST; Ruby: split, flat_map
 * @example A1 {"Name","Likes";"Ana","Tea; Ice cream";"Ben","Tea"}
 * =SIFT.SPLITROWS(A1:B3, "Likes")
 * gives {"Name","Likes";"Ana","Tea";"Ana","Ice cream";"Ben","Tea"}
 */
export function SPLITROWS(
  table: unknown[][],
  by?: unknown[][],
  separator?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(SPLITROWS, { table, by, separator, options }, invocation, (arg, settings) =>
    splitRows(arg.table, arg.by.ifGiven, arg.separator.texts(), settings),
  );
}
SPLITROWS.options = {
  ...KEYLESS,
  case: SHARED.case,
  regex: flag("Read separator as a regular expression (RE2 syntax)."),
  keepbrackets: flag("Your own separator does not cut inside brackets, quotes or amounts either."),
};

/**
 * Replaces a column with a column for each piece of its cells.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#splitcols
 * @param table The rows to split.
 * @param by The column to split, as a number or header name. Default: the last.
 * @param separator The text between the pieces; one text or several. Default: commas, semicolons and line breaks.
 * @param options Words such as "headers" or "at=last".
 * @returns {unknown[][]}
 * @remarks Pieces are trimmed, and empty ones keep their places. With a space as separator, a run of spaces is one. A
 * plain numeral such as 12 or -2.5 becomes a number, while 007 and 1.50 stay text. A cell that is a number or date, or
 * has no separator, goes whole into the first column. The default separators do not cut inside brackets, quotes or
 * amounts, as in SPLITROWS. Blank rows are left out.
 * @task Split a column into several
 * @words text to columns, delimiter, first and last name, separate
 * @like Excel: TEXTSPLIT, Text to Columns; Power Query: Split Column by Delimiter; SQL: SPLIT_PART; Ruby: split,
 * partition, rpartition
 * @example A1 {"Seat","Guest";"A-12","Ana";"B-07","Ben"}
 * =SIFT.SPLITCOLS(A1:B3, "Seat", "-")
 * gives {"Seat 1","Seat 2","Guest";"A",12,"Ana";"B","07","Ben"}
 * @example =SIFT.SPLITCOLS({"Ana de Vries";"Ben Okri"}, , " ", "at=first")
 * gives {"Ana","de Vries";"Ben","Okri"}
 */
export function SPLITCOLS(
  table: unknown[][],
  by?: unknown[][],
  separator?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(SPLITCOLS, { table, by, separator, options }, invocation, (arg, settings) =>
    splitCols(arg.table, arg.by.ifGiven, arg.separator.texts(), settings),
  );
}
SPLITCOLS.options = {
  ...KEYLESS,
  at: choice(["first", "last"], "Cut only at that separator, which gives two columns."),
  keepbrackets: SPLITROWS.options.keepbrackets,
};

/**
 * Turns rows into columns, and keeps blanks blank.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#transpose
 * @param data The cells to turn, with their header.
 * @param options Words such as "ifempty=none".
 * @returns {unknown[][]}
 * @remarks Excel's own TRANSPOSE gives 0 for an empty cell. Empty rows at the end are left out, so the range can have
 * room to grow. Every other row is turned as it is, titles and totals too.
 * @task Swap rows and columns
 * @words flip, rotate, turn sideways
 * @like Excel: TRANSPOSE; Power Query: Transpose; Ruby: transpose
 * @example A1 {"Name","Ana","Ben";"Age",34,}
 * =SIFT.TRANSPOSE(A1:C2)
 * gives {"Name","Age";"Ana",34;"Ben",""}
 */
export function TRANSPOSE(data: unknown[][], options?: unknown[][], invocation?: CustomFunctions.CancelableInvocation) {
  return evaluate(TRANSPOSE, { data, options }, invocation, (arg, settings) => transposeRange(arg.data, settings));
}
TRANSPOSE.options = {
  headers: flag(
    "The first column becomes the result's header. No cell moves for it, but the pane's next step is told.",
  ),
  noheaders: flag("The result has no header, whether or not data has one."),
  ifempty: SHARED.ifempty,
};

/**
 * Joins several rows into one, with their cells side by side.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#records
 * @param data The rows to join.
 * @param start How many rows make a record, or a criterion, as in COUNTIF, that the first cell of each record meets, such as "Name*". Default: blank rows separate the records.
 * @param options Words such as "headers" or "nogaps".
 * @returns {unknown[][]}
 * @remarks Short records are padded. A count takes in blank rows, but for those at the end of the range. Rows above the
 * first that meets a criterion are a record of their own. A header is left out, and the result has none.
 * @task Join every few rows into one
 * @words address lists, multi-line records, unstack, blocks
 * @like Excel: WRAPROWS with TOCOL; Ruby: each_slice, slice_before
 * @example A1 {"Ana",34;"Leeds","UK";"Ben",29;"Cork",}
 * =SIFT.RECORDS(A1:B4, 2)
 * gives {"Ana",34,"Leeds","UK";"Ben",29,"Cork",""}
 * @example =SIFT.RECORDS({"Order 1";"pen";"ink";"Order 2";"pad"}, "Order*")
 * gives {"Order 1","pen","ink";"Order 2","pad",""}
 */
export function RECORDS(
  data: unknown[][],
  start?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(RECORDS, { data, start, options }, invocation, (arg, settings) =>
    records(arg.data, recordStart(arg.start), settings),
  );
}
RECORDS.options = { ...CRITERIA, nogaps: flag("Do not count blank rows, and leave empty cells out.") };

/** A text such as "1*" or ">5" is a criterion, however like a number it looks. */
function recordStart(start: Argument): number | Argument | null {
  if (!start.ifGiven) return null;
  const isCount = typeof valueOf(start.values()[0] ?? null) === "number" || /^\d+$/.test(start.text().trim());
  return isCount ? start.integer({ min: 1 }) : start;
}

/**
 * Gives each group of a row's columns a row of its own, and repeats the first columns.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#foldcols
 * @param table The rows to fold.
 * @param keep How many columns to repeat, which may be 0, or the header name of the last of them. Default: 1.
 * @param size How many columns make a group. Default: 1.
 * @param options Words such as "headers" or "blanks".
 * @returns {unknown[][]}
 * @remarks A short last group is padded, and empty groups and blank rows are left out. A header gives the headings of
 * the repeated columns and of the first group. To keep the other headings as values, use UNPIVOT.
 * @task Stack repeating groups of columns
 * @words wide to long, repeated columns, pairs of columns
 * @like Excel: WRAPROWS, TOCOL; SQL: CROSS APPLY VALUES; Ruby: each_slice, flat_map
 * @example A1 {"Order","Item","Qty","Item 2","Qty 2";1,"pen",2,"ink",5;2,"pad",1,,}
 * =SIFT.FOLDCOLS(A1:E3, "Order", 2)
 * gives {"Order","Item","Qty";1,"pen",2;1,"ink",5;2,"pad",1}
 */
export function FOLDCOLS(
  table: unknown[][],
  keep?: unknown[][],
  size?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(FOLDCOLS, { table, keep, size, options }, invocation, (arg, settings) => {
    const keep = isName(arg.keep) ? arg.keep : arg.keep.integer({ min: 0, fallback: 1 });
    return foldCols(arg.table, keep, arg.size.integer({ min: 1, fallback: 1 }), settings);
  });
}
FOLDCOLS.options = { ...KEYLESS, blanks: flag("Keep the empty groups too.") };

/**
 * Moves the heading rows of a report in front of the rows under them.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#sections
 * @param table A report with heading rows between its data.
 * @param column A column that is filled in every row of data and blank in the headings, as a number or header name. Default: the last.
 * @param options Words such as "headers".
 * @returns {unknown[][]}
 * @remarks The filled cells of headings that follow each other go, in order, in front of each row down to the next
 * heading. They replace all the headings before them. Their columns are named Section, Section 2 and so on. Blank rows,
 * and headings with no rows under them, are left out.
 * @task Turn heading rows into a column
 * @words subheadings, grouped report, category rows, flatten
 * @like Power Query: Conditional Column with Fill Down; Ruby: slice_before
 * @example A1 {"Item","Qty";"Fruit",;"fig",3;"lime",5;"Nuts",;"pecan",2}
 * =SIFT.SECTIONS(A1:B6, "Qty")
 * gives {"Section","Item","Qty";"Fruit","fig",3;"Fruit","lime",5;"Nuts","pecan",2}
 */
export function SECTIONS(
  table: unknown[][],
  column?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(SECTIONS, { table, column, options }, invocation, (arg, settings) =>
    sections(arg.table, arg.column.ifGiven, settings),
  );
}
SECTIONS.options = KEYLESS;
