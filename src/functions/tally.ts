import { bucket } from "../core/transforms/tally/bucket";
import { mostCommon } from "../core/transforms/tally/mostCommon";
import { runs } from "../core/transforms/tally/runs";
import { tally, TALLY_ORDERS } from "../core/transforms/tally/tally";
import { tallyBins } from "../core/transforms/tally/tallyBins";
import { tallyIf } from "../core/transforms/tally/tallyIf";
import { tallyIfs } from "../core/transforms/tally/tallyIfs";
import { tallyTypes } from "../core/transforms/tally/tallyTypes";
import { evaluate } from "./marshalling/evaluate";
import { choice, flag, number } from "./options/option";
import { CRITERIA, KEYLESS, SHARED } from "./options/shared";

const BINS = { ...KEYLESS, upper: flag("An edge belongs to the bin below it, not the one above.") };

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

/**
 * Counts the rows that meet each row of criteria, as COUNTIFS does, for many at once.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#tallyifs
 * @param table The rows to count.
 * @param criteria Rows with a criterion for each column of table. A blank one takes anything.
 * @param options Words such as "headers", "regex" or "case".
 * @returns {unknown[][]}
 * @remarks The headers option speaks of table only. Blank rows count, except those after the data.
 * @example =SIFT.TALLYIFS({"East",5;"East",20;"West",30}, {"east",">10";"",">10"})
 * gives {1;2}
 */
export function TALLYIFS(
  table: unknown[][],
  criteria: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(TALLYIFS, { table, criteria, options }, invocation, (arg, settings) =>
    tallyIfs(arg.table, arg.criteria, settings),
  );
}
TALLYIFS.options = CRITERIA;

/**
 * Counts the numbers in each bin, as rows of From, To and Count.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#tallybins
 * @param data The numbers to count.
 * @param edges The numbers at which one bin ends and the next begins.
 * @param options Words such as "headers", "upper" or "skip".
 * @returns {unknown[][]}
 * @remarks The first and last bins are open, and empty bins are shown. The edges may come in any order.
 * @example =SIFT.TALLYBINS({12;35;40;67}, {18,40})
 * gives {"",18,1;18,40,1;40,"",2}
 */
export function TALLYBINS(
  data: unknown[][],
  edges: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(TALLYBINS, { data, edges, options }, invocation, (arg, settings) =>
    tallyBins(arg.data, arg.edges, settings),
  );
}
TALLYBINS.options = BINS;

/**
 * Returns the label or number of each value's bin, cell by cell.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#bucket
 * @param values The numbers to place.
 * @param edges The numbers at which one bin ends and the next begins.
 * @param labels A label for each bin: one more than there are edges, which must then rise. Default: 1, 2, 3…
 * @param options Words such as "upper" or "skip".
 * @returns {unknown[][]}
 * @example =SIFT.BUCKET({12;40;67}, {18,65}, {"child","adult","senior"})
 * gives {"child";"adult";"senior"}
 */
export function BUCKET(
  values: unknown[][],
  edges: unknown[][],
  labels?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(BUCKET, { values, edges, labels, options }, invocation, (arg, settings) =>
    bucket(arg.values, arg.edges, arg.labels.ifGiven, settings),
  );
}
BUCKET.options = BINS;

/**
 * Counts the numbers, numeric texts, texts, logicals, errors and blanks in a range.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#tallytypes
 * @param data The cells to look at. Every blank in the range counts.
 * @param options Words such as "headers".
 * @returns {unknown[][]}
 * @example =SIFT.TALLYTYPES({4;9;"1,200";"n/a"})
 * gives {"number",2;"numeric text",1;"text",1}
 */
export function TALLYTYPES(
  data: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(TALLYTYPES, { data, options }, invocation, (arg, settings) => tallyTypes(arg.data, settings));
}
TALLYTYPES.options = KEYLESS;

/**
 * Returns the most frequent values, ties included.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#mostcommon
 * @param data The rows to look at, or a list.
 * @param by With a key, returns all rows that have the most frequent one. A range as tall as data, or a row of column numbers or header names.
 * @param options Words such as "headers" or "least".
 * @returns {unknown[][]}
 * @example =SIFT.MOSTCOMMON({"red";"blue";"Red";"green";"blue"})
 * gives {"red";"blue"}
 */
export function MOSTCOMMON(
  data: unknown[][],
  by?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(MOSTCOMMON, { data, by, options }, invocation, (arg, settings) =>
    mostCommon(arg.data, arg.by.ifGiven, settings),
  );
}
MOSTCOMMON.options = { ...SHARED, least: flag("Return the least frequent instead.") };

/**
 * Returns each run of equal neighbours with its length.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#runs
 * @param data The rows to look at, or a list.
 * @param options Words such as "headers" or "step=1".
 * @returns {unknown[][]}
 * @remarks Blank rows do not end a run.
 * @example =SIFT.RUNS({"W";"W";"L";"W"})
 * gives {"W",2;"L",1;"W",1}
 * @example =SIFT.RUNS({1;2;3;7;8}, "step=1")
 * gives {1,3,3;7,8,2}
 */
export function RUNS(data: unknown[][], options?: unknown[][], invocation?: CustomFunctions.CancelableInvocation) {
  return evaluate(RUNS, { data, options }, invocation, (arg, settings) => runs(arg.data, settings));
}
RUNS.options = {
  ...SHARED,
  step: number("1", "Find runs of numbers that rise by this step, as first, last and length."),
};
