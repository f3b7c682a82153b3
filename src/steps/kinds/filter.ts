/** The step that keeps the rows which meet some conditions. */

import { optionIn, optionsIn, optionWithValue, references } from "../expression/expression";
import { columnsNamed, literalsIn } from "../expression/literals";
import { keyRule } from "../form/commonFields";
import { inWords, placesOf, sameColumns } from "../form/planParts";
import { hasOption, labelsNamed } from "../form/recalling";
import type { Wizard } from "../form/wizard";
import { hasHeader } from "../table/columns";
import { likelyCategory, selectedOf } from "../table/defaults";
import { type Condition, conditionOn, fieldsOfCondition, recallCondition } from "./filterConditions";

export const FILTER_FIELD = {
  any: "Keep rows that meet",
  shown: "Columns to show",
  not: "Show the other rows instead",
  groups: "Keep whole groups of",
  groupRule: "Keep a group if",
};
const GROUP_RULES = {
  any: "Any of its rows meets the conditions",
  every: "Every row meets them",
  none: "No row meets them",
};
const ROWS_IN_WORDS = { any: "any row", every: "every row", none: "no row" };
const MOST_CONDITIONS = 6;
/** More would not fit into a formula. */
const MOST_ROWS_OF_CRITERIA = 400;

export const filter: Wizard = {
  kind: "filter",
  title: "Filter",
  summary: "Keep the rows that meet your conditions.",
  keywords: "where select keep remove rows whole groups having",
  sources: ["Data"],
  plan(form, columns) {
    const conditions = [
      conditionOn(
        form,
        form.column(fieldsOfCondition(0).column, columns, selectedOf(columns) ?? likelyCategory(columns)),
        0,
      ),
    ];
    while (conditions.length < MOST_CONDITIONS) {
      const column = form.optionalColumn(fieldsOfCondition(conditions.length).column, columns);
      if (!column) break;
      conditions.push(conditionOn(form, column, conditions.length));
    }
    const isAny =
      conditions.length > 1 &&
      form.choice(FILTER_FIELD.any, { all: "All the conditions", any: "Any condition" }) === "any";
    form.startExtras();
    const chosen = form.columns(FILTER_FIELD.shown, columns, [], "All");
    const shown = chosen.length > 0 ? chosen : columns;
    const tested = conditions.map(({ column }) => column);
    const isTurned = form.checkbox(FILTER_FIELD.not);
    const groups = form.columns(FILTER_FIELD.groups, columns, [], "None: single rows");
    const rule = groups.length > 0 ? form.choice(FILTER_FIELD.groupRule, GROUP_RULES) : null;
    const subject = rule ? `all rows of each ${inWords(groups)} where, in ${ROWS_IN_WORDS[rule]},` : "rows where";
    const rows = isAny ? rowsForAny(conditions) : rowsForAll(conditions);
    return {
      words: `${isTurned ? "Remove" : "Keep"} ${subject} ${conditions.map(({ words }) => words).join(isAny ? " or " : " and ")}`,
      expression: {
        name: "FILTERBY",
        args: [
          { columns },
          [tested.map(({ reference }) => reference), ...rows],
          chosen.length > 0 ? references(chosen) : null,
        ],
        options: [
          !hasHeader(columns) && "noheaders",
          isTurned && "not",
          ...groups.map(({ reference }) => optionWithValue("within", reference)),
          rule !== null && rule !== "any" && `meets=${rule}`,
          keyRule(form),
          !hasHeader(columns) && "ifempty=none",
        ],
      },
      ...sameColumns(shown),
      focus: placesOf([...groups, ...tested], shown),
      keys: groups,
      checked: tested,
    };
  },
  recall(call) {
    if (call.name !== "FILTERBY") return null;
    const [table, criteria, shown] = call.args;
    const [names, ...rows] = literalsIn(criteria);
    const groups = optionsIn(call, "within").map((name) => (/^\d+$/.test(String(name)) ? Number(name) : String(name)));
    const answers = {
      [FILTER_FIELD.groups]: labelsNamed([groups], table),
      [FILTER_FIELD.groupRule]: optionIn(call, "meets"),
      [FILTER_FIELD.any]: rows.some((row) => row.includes("")) ? "any" : "all",
      [FILTER_FIELD.shown]: labelsNamed(shown, table),
      [FILTER_FIELD.not]: hasOption(call, "not"),
    };
    columnsNamed([names], table).forEach((column, at) => {
      const own = new Set(rows.map((row) => String(row[at])).filter((criterion) => criterion !== ""));
      if (own.size > 0) Object.assign(answers, recallCondition(column, [...own], at));
    });
    return answers;
  },
};

/** Rows of criteria mean OR, so each criterion gets a row of its own. */
function rowsForAny(conditions: readonly Condition[]): string[][] {
  return conditions.flatMap(({ criteria }, place) =>
    criteria.map((criterion) => conditions.map((_, at) => (at === place ? criterion : ""))),
  );
}

/** A row for each way of taking one criterion from every condition. */
function rowsForAll(conditions: readonly Condition[]): string[][] {
  if (conditions.reduce((ways, { criteria }) => ways * criteria.length, 1) > MOST_ROWS_OF_CRITERIA) {
    throw new Error("Too many values are ticked for one step. Choose Then…, and give each column a Filter of its own.");
  }
  let rows: string[][] = [[]];
  for (const { criteria } of conditions) rows = rows.flatMap((row) => criteria.map((criterion) => [...row, criterion]));
  return rows;
}
