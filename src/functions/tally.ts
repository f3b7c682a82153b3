import { tally, TALLY_ORDERS } from "../core/tally/tally";
import { tallyIf } from "../core/tally/tallyIf";
import { evaluate } from "./marshalling/evaluate";
import { choice, flag } from "./options/option";
import { CRITERIA, SHARED } from "./options/shared";

/**
 * Returns each distinct row with its count, the most frequent first.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#tally
 * @param data The rows to count, or a list.
 * @param options Words such as "headers", "percent", "sort=key" or "cells".
 * @returns {unknown[][]}
 * @example =SIFT.TALLY({"tea";"Coffee";"coffee ";"COFFEE";"Tea"})
 * gives {"Coffee",3;"tea",2}
 */
export function TALLY(data: unknown[][], options?: unknown[][], invocation?: CustomFunctions.CancelableInvocation) {
  return evaluate(TALLY, { data, options }, invocation, (arg, settings) => tally(arg.data, settings));
}
TALLY.options = {
  ...SHARED,
  sort: choice(TALLY_ORDERS, "Order by count (default), as first seen, or by key."),
  cells: flag("Count every cell of a block instead of its rows."),
  blanks: flag("Count blanks too, those below the data included."),
  percent: flag("Add each one's share, as a fraction."),
};

/**
 * Counts the cells that meet each criterion, as COUNTIF does, for many criteria at once.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#tallyif
 * @param data The cells to count.
 * @param criteria Values or conditions such as ">10" or "a*". The result has their shape.
 * @param options Words such as "regex", "case" or "exact".
 * @returns {unknown[][]}
 * @remarks Criteria follow COUNTIF's rules, not the rules for keys. Unlike COUNTIF it takes arrays, keeps digit
 * strings of more than 15 digits apart, and has no 255-character limit.
 * @example =SIFT.TALLYIF({12;-3;0;40;"n/a"}, {">0","<0","n*"})
 * gives {2,1,1}
 */
export function TALLYIF(
  data: unknown[][],
  criteria: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(TALLYIF, { data, criteria, options }, invocation, (arg, settings) =>
    tallyIf(arg.data, arg.criteria, settings),
  );
}
TALLYIF.options = CRITERIA;
