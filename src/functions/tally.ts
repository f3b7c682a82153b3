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
import { CRITERIA, KEYLESS, SHARED, UNIFY } from "./options/shared";

const BINS = { ...KEYLESS, upper: flag("An edge belongs to the bin below it, not the one above.") };

/**
 * Returns each distinct row with its count, the most frequent first.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#tally
 * @param data The rows to count, or a list.
 * @param options Words such as "headers", "percent", "sort=key" or "cells".
 * @returns {unknown[][]}
 * @task Count each value
 * @words frequency, how many, count unique, occurrences
 * @like Excel: COUNTIF with UNIQUE; Power Query: Group By, Count Rows; SQL: GROUP BY, COUNT; Ruby: tally
 * @example A1 {"Drink";"tea";"Coffee";"coffee ";"COFFEE";"Tea"}
 * =SIFT.TALLY(A1:A6, "headers")
 * gives {"Drink","Count";"Coffee",3;"tea",2}
 */
export function TALLY(data: unknown[][], options?: unknown[][], invocation?: CustomFunctions.CancelableInvocation) {
  return evaluate(TALLY, { data, options }, invocation, (arg, settings) => tally(arg.data, settings));
}
TALLY.options = {
  ...SHARED,
  ...UNIFY,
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
 * @remarks Criteria follow COUNTIF's rules, not the rules for keys. Unlike COUNTIF it takes arrays, does not
 * confuse IDs of more than 15 digits, and has no 255-character limit.
 * @task Count for many criteria at once
 * @words count if, conditions
 * @like Excel: COUNTIF; SQL: COUNT FILTER; Ruby: count
 * @example A1 {"Change";12;-3;0;40;"n/a"}
 * C1 {"Criterion";">0";"<0";"n*"}
 * =SIFT.TALLYIF(A2:A6, C2:C4)
 * gives {2;1;1}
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
TALLYIF.takesErrors = ["data", "criteria"];
TALLYIF.options = CRITERIA;

/**
 * Counts the rows that meet each row of criteria, as COUNTIFS does, for many at once.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#tallyifs
 * @param table The rows to count.
 * @param criteria Rows with a criterion for each column of table. A blank one matches anything.
 * @param options Words such as "headers", "regex" or "case".
 * @returns {unknown[][]}
 * @remarks The headers option applies to table only. Blank rows count, except those after the data.
 * @task Count rows by several conditions
 * @words count ifs, multiple criteria
 * @like Excel: COUNTIFS, DCOUNT; SQL: COUNT, WHERE; Ruby: count
 * @example A1 {"Region","Sales";"East",5;"East",20;"West",30}
 * D1 {"Region","Sales";"east",">10";"*",">10"}
 * =SIFT.TALLYIFS(A2:B4, D2:E3)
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
TALLYIFS.takesErrors = ["criteria"];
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
 * @task Count numbers in ranges
 * @words histogram, distribution, bins
 * @like Excel: FREQUENCY; SQL: WIDTH_BUCKET
 * @example A1 {"Age";12;35;40;67}
 * C1 {"Edge";18;40}
 * =SIFT.TALLYBINS(A1:A5, C2:C3, "headers")
 * gives {"From","To","Count";"",18,1;18,40,1;40,"",2}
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
 * @task Label numbers by range
 * @words band, grade, tier, age group
 * @like Excel: LOOKUP, IFS; Power Query: Conditional Column; SQL: CASE WHEN; Ruby: case when
 * @example A1 {"Age";12;40;67}
 * C1 {"From","Label";,"child";18,"adult";65,"senior"}
 * =SIFT.BUCKET(A2:A4, C3:C4, D2:D4)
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
BUCKET.takesErrors = ["values"];
BUCKET.options = BINS;

/**
 * Counts the numbers, numeric texts, texts, logicals, errors and blanks in a range.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#tallytypes
 * @param data The cells to look at. Every blank in the range counts.
 * @param options Words such as "headers".
 * @returns {unknown[][]}
 * @task Count numbers, texts and blanks
 * @words data types, kinds of cell
 * @like Excel: TYPE, ISNUMBER, COUNTBLANK; Power Query: Column profile; SQL: TYPEOF; Ruby: class
 * @example A1 {"Amount";4;9;"1,200";"n/a"}
 * =SIFT.TALLYTYPES(A2:A5)
 * gives {"number",2;"numeric text",1;"text",1}
 */
export function TALLYTYPES(
  data: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(TALLYTYPES, { data, options }, invocation, (arg, settings) => tallyTypes(arg.data, settings));
}
TALLYTYPES.takesErrors = ["data"];
TALLYTYPES.options = KEYLESS;

/**
 * Returns the most frequent values, ties included.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#mostcommon
 * @param data The rows to look at, or a list.
 * @param by A key. If given, returns all rows that have the most frequent key. A range as tall as data, or a row of column numbers or header names.
 * @param options Words such as "headers" or "least".
 * @returns {unknown[][]}
 * @task Find the most frequent value
 * @words mode of text, commonest
 * @like Excel: MODE, MODE.MULT; Power Query: List.Modes; SQL: MODE; Ruby: tally, max_by
 * @example A1 {"Colour";"red";"blue";"Red";"green";"blue"}
 * =SIFT.MOSTCOMMON(A2:A6)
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
 * @task Find streaks of equal or consecutive values
 * @words streak, consecutive, gaps and islands, run length
 * @like Power Query: GroupKind.Local; Ruby: chunk_while, slice_when
 * @example A1 {"Result";"W";"W";"L";"W"}
 * =SIFT.RUNS(A2:A5)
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
