import { HASH_LAYOUTS, transposeHash } from "../core/reshape/transposeHash";
import { evaluate } from "./marshalling/evaluate";
import { SHARED } from "./options/shared";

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
 * record. The keys head the result, so a header above them is left out.
 * @example =SIFT.TRANSPOSEHASH({"fruit","fig","plum";"nut","pecan","";"fruit","lime",""})
 * gives {"fruit","nut";"fig","pecan";"plum","";"lime",""}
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
