import { isBlank, textOf } from "../../functions/forPane";
import { display, ISO_DATE } from "../../workbook/formats";
import { keyRule } from "../form/commonFields";
import type { Form } from "../form/form";
import { placesOf, references, sameColumns } from "../form/planParts";
import { hasOption, labelsNamed, literalsIn } from "../form/recalling";
import type { Wizard } from "../form/wizard";
import { bodyOf, type Column, hasHeader } from "../table/columns";
import { likelyCategory, selectedOf } from "../table/defaults";
import { SAMPLE_ROWS } from "../table/source";

const FIELD = { any: "Keep rows that meet", shown: "Columns to show", not: "Show the other rows instead" };
const MOST_CONDITIONS = 6;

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
const TEST_ORDER: readonly Test[] = [
  "is",
  "not",
  "contains",
  "lacks",
  "starts",
  "above",
  "atLeast",
  "below",
  "atMost",
  "blank",
  "filled",
];
const TEST_LABELS = Object.fromEntries(TEST_ORDER.map((test) => [test, TESTS[test][0]])) as Record<Test, string>;

interface Condition {
  readonly column: Column;
  readonly criterion: string;
}

function fieldsOf(at: number) {
  const number = at === 0 ? "" : ` ${at + 1}`;
  return { column: `Column${number}`, test: `Condition${number}`, value: `Value${number}` };
}

export const filter: Wizard = {
  kind: "filter",
  title: "Filter",
  summary: "Keep the rows that meet your conditions.",
  keywords: "where select keep remove rows",
  sources: ["Data"],
  plan(form, columns) {
    const conditions = [
      conditionOn(form, form.column(fieldsOf(0).column, columns, selectedOf(columns) ?? likelyCategory(columns)), 0),
    ];
    while (conditions.length < MOST_CONDITIONS) {
      const column = form.optionalColumn(fieldsOf(conditions.length).column, columns);
      if (!column) break;
      conditions.push(conditionOn(form, column, conditions.length));
    }
    const isAny =
      conditions.length > 1 && form.choice(FIELD.any, { all: "All the conditions", any: "Any condition" }) === "any";
    form.startExtras();
    const chosen = form.columns(FIELD.shown, columns, [], "All");
    const shown = chosen.length > 0 ? chosen : columns;
    const tested = conditions.map(({ column }) => column);
    const criteria = conditions.map(({ criterion }) => criterion);
    const rows = isAny
      ? criteria.map((_, row) => criteria.map((criterion, at) => (at === row ? criterion : "")))
      : [criteria];
    return {
      expression: {
        name: "FILTERBY",
        args: [
          { columns },
          [tested.map(({ reference }) => reference), ...rows],
          chosen.length > 0 ? references(chosen) : null,
        ],
        options: [
          !hasHeader(columns) && "noheaders",
          form.checkbox(FIELD.not) && "not",
          keyRule(form),
          !hasHeader(columns) && "ifempty=none",
        ],
      },
      ...sameColumns(shown),
      focus: placesOf(tested, shown),
      checked: tested,
    };
  },
  recall(call) {
    if (call.name !== "FILTERBY") return null;
    const [table, criteria, shown] = call.args;
    const [names, ...rows] = literalsIn(criteria);
    const answers = {
      [FIELD.any]: rows.length > 1 ? "any" : "all",
      [FIELD.shown]: labelsNamed(shown, table),
      [FIELD.not]: hasOption(call, "not"),
    };
    names.forEach((name, at) => {
      const fields = fieldsOf(at);
      const { test, value } = readCriterion(String((rows[at] ?? rows[0])[at]));
      Object.assign(answers, {
        [fields.column]: labelsNamed(name, table)[0],
        [fields.test]: test,
        [fields.value]: value,
      });
    });
    return answers;
  },
};

function conditionOn(form: Form, column: Column, at: number): Condition {
  const fields = fieldsOf(at);
  const example = exampleIn(column);
  const likely = column.kind === "label" ? (column.profile.separator ? "contains" : "is") : "atLeast";
  const test = form.choice(fields.test, TEST_LABELS, example === "" ? "filled" : likely);
  const pattern: string = TESTS[test][1];
  if (!pattern.includes("#")) return { column, criterion: pattern };
  const value = form.text(fields.value, example).trim();
  if (value === "") throw new Error(`Type something under “${fields.value}”.`);
  const isComparison = /^[<>]=?#/.test(pattern);
  const criterion = pattern.replace("#", () => (isComparison ? value : value.replace(/[*?~]/g, "~$&")));
  return { column, criterion: criterion.replace(/^=(?![<>=≠≥≤]|!=)/, "") };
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
