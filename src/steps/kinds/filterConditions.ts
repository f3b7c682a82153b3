/** One condition of a filter: its fields, its criteria and its words, and the way back from criteria to answers. */

import { isBlank, textOf } from "../../functions/forPane";
import { display, ISO_DATE } from "../../workbook/formats";
import type { Answers } from "../evaluation/notice";
import type { Form } from "../form/form";
import { inWords } from "../form/planParts";
import { bodyOf, type Column } from "../table/columns";
import { SAMPLE_ROWS } from "../table/source";
import { type ValueCount, valueCountsOf } from "../table/valueCounts";

/** Each test's label, and its criterion with # for the value. Longer patterns come first, for reading one back. */
const TESTS = {
  blank: ["is blank", "="],
  filled: ["is not blank", "<>"],
  lacks: ["does not contain", "<>*#*"],
  contains: ["contains", "*#*"],
  not: ["is not", "<>#"],
  atLeast: ["is at least", ">=#"],
  atMost: ["is at most", "<=#"],
  above: ["is more than", ">#"],
  below: ["is less than", "<#"],
  starts: ["begins with", "=#*"],
  is: ["is", "=#"],
} as const;
type Test = keyof typeof TESTS;
const TEST_ORDER = "is not contains lacks starts above atLeast below atMost blank filled".split(" ") as Test[];
const TEST_LABELS = Object.fromEntries(TEST_ORDER.map((test) => [test, TESTS[test][0]])) as Record<Test, string>;
const TICKED = "oneOf";
const MOST_NAMED = 3;

export interface Condition {
  readonly column: Column;
  /** A row meets it if it meets any of these. */
  readonly criteria: readonly string[];
  readonly words: string;
}

export function fieldsOfCondition(at: number) {
  const number = at === 0 ? "" : ` ${at + 1}`;
  return { column: `Column${number}`, test: `Condition${number}`, value: `Value${number}`, ticks: `Values${number}` };
}

export function conditionOn(form: Form, column: Column, at: number): Condition {
  const fields = fieldsOfCondition(at);
  const example = exampleIn(column);
  const values = valuesToTick(column);
  let likely: Test | typeof TICKED = values ? TICKED : "is";
  if (column.profile.separator) likely = "contains";
  if (column.kind !== "label") likely = "atLeast";
  const labels = values ? { [TICKED]: "is one of these", ...TEST_LABELS } : TEST_LABELS;
  const test = form.choice<Test | typeof TICKED>(fields.test, labels, example === "" ? "filled" : likely);

  if (test === TICKED) {
    const ticked = form.ticks(`${fields.ticks} of ${column.label}`, values ?? [], [example]);
    const named =
      ticked.length > MOST_NAMED
        ? `one of ${ticked.length} values`
        : inWords(
            ticked.map((text) => text || "blank"),
            "disjunction",
          );
    const criteria = ticked.map((text) => (text === "" ? TESTS.blank[1] : criterionFor("is", text)));
    return { column, criteria, words: `${column.label} is ${named}` };
  }
  const [label, pattern] = TESTS[test];
  if (!pattern.includes("#")) return { column, criteria: [pattern], words: `${column.label} ${label}` };
  const value = form.text(fields.value, example).trim();
  if (value === "") throw new Error(`Type something under “${fields.value}”.`);
  return { column, criteria: [criterionFor(test, value)], words: `${column.label} ${label} ${value}` };
}

export function recallCondition(column: Column, criteria: readonly string[], at: number): Answers {
  const fields = fieldsOfCondition(at);
  const read = criteria.map(readCriterion);
  const named = { [fields.column]: column.label, [fields.value]: read[0].value };
  const areValues = read.every(({ test }) => test === "is" || (test === "blank" && read.length > 1));
  if (!areValues || !valuesToTick(column)) return { ...named, [fields.test]: read[0].test };
  return {
    ...named,
    [fields.test]: TICKED,
    [`${fields.ticks} of ${column.label}`]: read.map(({ value = "" }) => value),
  };
}

function valuesToTick(column: Column): readonly ValueCount[] | null {
  return column.kind === "label" ? valueCountsOf(column) : null;
}

function criterionFor(test: Test, value: string): string {
  const pattern: string = TESTS[test][1];
  const isComparison = /^[<>]=?#/.test(pattern);
  const criterion = pattern.replace("#", () => (isComparison ? value : value.replace(/[*?~]/g, "~$&")));
  return criterion.replace(/^=(?![<>=≠≥≤]|!=)/, "");
}

/** The selected row's cell, as Excel's own "filter by the selected cell's value" takes it, or else the first. */
function exampleIn(column: Column): string {
  const { cells, headerRow, choices, is1904 } = column.source;
  const row = choices.selected?.row ?? -1;
  const cell =
    [row > headerRow ? (cells[row]?.[column.index] ?? null) : null, ...bodyOf(column).slice(0, SAMPLE_ROWS)].find(
      (value) => !isBlank(value),
    ) ?? null;
  const text = column.kind === "date" ? display(cell, ISO_DATE, is1904) : textOf(cell);
  return (column.profile.separator ? text.split(column.profile.separator)[0] : text).trim();
}

function readCriterion(written: string): { test: Test; value?: string } {
  const criterion = /^[<>=*]/.test(written) ? written : `=${written}`;
  for (const [test, [, pattern]] of Object.entries(TESTS)) {
    const found = new RegExp(`^${pattern.replaceAll("*", "\\*").replace("#", "((?:~.|[^~])+)")}$`, "s").exec(criterion);
    if (found) return { test: test as Test, value: found[1]?.replace(/~([*?~])/g, "$1") };
  }
  return { test: "is", value: written };
}
