/** Declares the functions that change the shape of a table or list. */

import { chunk } from "../core/transforms/reshape/chunk";
import { deal } from "../core/transforms/reshape/deal";
import { everyNth } from "../core/transforms/reshape/everyNth";
import { fillDown } from "../core/transforms/reshape/fillDown";
import { invertHash } from "../core/transforms/reshape/invertHash";
import { sampleRows } from "../core/transforms/reshape/sampleRows";
import { splitAt } from "../core/transforms/reshape/splitAt";
import { splitRows } from "../core/transforms/reshape/splitRows";
import { HASH_LAYOUTS, transposeHash } from "../core/transforms/reshape/transposeHash";
import { evaluate } from "./marshalling/evaluate";
import { flag } from "./options/option";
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
