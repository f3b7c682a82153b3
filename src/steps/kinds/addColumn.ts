/** The step that adds a column, worked out from the others. */

import { isExpression } from "../expression/expression";
import { withAddedColumns } from "../form/addedColumns";
import { placesOf } from "../form/planParts";
import { wordsIn } from "../form/recalling";
import type { Wizard } from "../form/wizard";
import { type Column, hasHeader, keyOf } from "../table/columns";
import { selectedOf } from "../table/defaults";
import { NEW_COLUMNS } from "./newColumns";

export const ADD_FIELD = { what: "Add", name: "Name" };

export const addColumn: Wizard = {
  kind: "addColumn",
  title: "Add a column",
  summary: "A calculation, month, rank, running total or extract.",
  keywords:
    "calculate multiply subtract period year rank share cumulative extract formula join concatenate number index previous next lag change",
  sources: ["Data"],
  plan(form, columns) {
    const labels = Object.fromEntries(Object.entries(NEW_COLUMNS).map(([what, { label }]) => [what, label]));
    const what = form.choice<string>(ADD_FIELD.what, labels, likelyNewColumn(columns));
    const { expression, name: likelyName, format, words, from, notices } = NEW_COLUMNS[what].plan(form, columns);
    const name = hasHeader(columns) ? form.text(ADD_FIELD.name, likelyName).trim() : null;
    if (name === "") throw new Error(`Type something under “${ADD_FIELD.name}”.`);
    const replaces = columns.some(({ label }) => keyOf(label) === keyOf(name));
    const whole = withAddedColumns(columns, expression, [{ name: name ?? "", format }]);
    return {
      ...whole,
      words: replaces ? `Replace ${name} with ${words}` : `Add ${name ?? "a column"}: ${words}`,
      notices: () => notices ?? [],
      focus: [...placesOf(from, columns), ...whole.focus],
      checked: from,
    };
  },
  recall(call) {
    const [, added, name] = call.args;
    if (call.name !== "ADDCOLS" || !isExpression(added)) return null;
    for (const [what, { recall }] of Object.entries(NEW_COLUMNS)) {
      const answers = recall(added);
      if (answers) return { ...answers, [ADD_FIELD.what]: what, [ADD_FIELD.name]: wordsIn(name)[0] };
    }
    return null;
  },
};

function likelyNewColumn(columns: readonly Column[]): string {
  const selected = selectedOf(columns);
  if (selected?.kind === "date") return "period";
  return columns.some(({ kind }) => kind === "amount") ? "arithmetic" : "extract";
}
