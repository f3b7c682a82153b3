/** The step that chooses, orders and renames columns. */

import { columnsIn, inRow, references } from "../expression/expression";
import { columnsNamed } from "../expression/literals";
import { labelsOf } from "../form/form";
import { inWords, sameColumns } from "../form/planParts";
import { hasOption, wordsIn } from "../form/recalling";
import type { Wizard } from "../form/wizard";
import { type Column, hasHeader } from "../table/columns";
import { selectedOf } from "../table/defaults";

export const COLUMNS_FIELD = { how: "Choose the columns to", columns: "Columns", renamed: "Rename" };

export function nameField({ label }: Column): string {
  return `New name for ${label}`;
}

export const chooseColumns: Wizard = {
  kind: "columns",
  title: "Choose columns",
  summary: "Keep, remove, reorder or rename columns.",
  keywords: "select drop delete hide move heading choosecols",
  sources: ["Data"],
  plan(form, columns) {
    const removes = form.choice(COLUMNS_FIELD.how, { keep: "Keep, in this order", remove: "Remove" }) === "remove";
    const first = removes ? [selectedOf(columns) ?? columns[columns.length - 1]] : [];
    const picked = form.columns(COLUMNS_FIELD.columns, columns, first, removes ? undefined : "All");
    const chosen = picked.length > 0 ? picked : columns;
    const shown = removes ? columns.filter((column) => !chosen.includes(column)) : chosen;
    if (shown.length === 0) throw new Error("Leave at least one column.");
    const renamed = form.columns(COLUMNS_FIELD.renamed, shown, [], "None");
    const names = new Map(renamed.map((column) => [column, form.text(nameField(column), column.label).trim()]));
    const newNames = shown.map((column) => names.get(column) ?? "");
    while (newNames[newNames.length - 1] === "") newNames.pop();

    const choosing = picked.length > 0 ? [`${removes ? "remove" : "keep"} ${inWords(picked)}`] : [];
    const words = [...choosing, ...renamed.map((column) => `rename ${column.label} to ${names.get(column)}`)].join(
      "; ",
    );
    return {
      words: words === "" ? "Keep all columns" : words[0].toUpperCase() + words.slice(1),
      expression: {
        name: "PICKCOLS",
        args: [{ columns }, references(chosen), newNames.length > 0 ? inRow(newNames) : null],
        options: [!hasHeader(columns) && "noheaders", removes && "not"],
      },
      ...sameColumns(shown),
      hasHeader: hasHeader(columns) || newNames.length > 0,
    };
  },
  recall(call) {
    if (call.name !== "PICKCOLS") return null;
    const [table, named, names] = call.args;
    const [all, chosen] = [columnsIn(table), columnsNamed(named, table)];
    const removes = hasOption(call, "not");
    const shown = removes ? all.filter((column) => !chosen.includes(column)) : chosen;
    const newNames = wordsIn(names);
    const renamed = shown.filter((_, at) => newNames[at]);
    const isAll = !removes && chosen.length === all.length && chosen.every((column, at) => column === all[at]);
    return {
      [COLUMNS_FIELD.how]: removes ? "remove" : "keep",
      [COLUMNS_FIELD.columns]: isAll ? [] : labelsOf(chosen),
      [COLUMNS_FIELD.renamed]: labelsOf(renamed),
      ...Object.fromEntries(renamed.map((column) => [nameField(column), newNames[shown.indexOf(column)]])),
    };
  },
};
