/** The step that keeps the rows which meet some conditions. */

import { references } from "../expression/expression";
import { columnsNamed, literalsIn } from "../expression/literals";
import { keyRule } from "../form/commonFields";
import { placesOf, sameColumns } from "../form/planParts";
import { hasOption, labelsNamed } from "../form/recalling";
import type { Wizard } from "../form/wizard";
import { hasHeader } from "../table/columns";
import { likelyCategory, selectedOf } from "../table/defaults";
import { type Condition, conditionOn, fieldsOfCondition, recallCondition } from "./filterConditions";

export const FILTER_FIELD = {
  any: "Keep rows that meet",
  shown: "Columns to show",
  not: "Show the other rows instead",
};
const MOST_CONDITIONS = 6;
/** More would not fit into a formula. */
const MOST_ROWS_OF_CRITERIA = 400;

export const filter: Wizard = {
  kind: "filter",
  title: "Filter",
  summary: "Keep the rows that meet your conditions.",
  keywords: "where select keep remove rows",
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
    const rows = isAny ? rowsForAny(conditions) : rowsForAll(conditions);
    return {
      words: `${isTurned ? "Remove" : "Keep"} rows where ${conditions.map(({ words }) => words).join(isAny ? " or " : " and ")}`,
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
