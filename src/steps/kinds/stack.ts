/** The step that puts several tables under each other. */

import { addressOf, firstCellOf } from "../../workbook/area";
import { GENERAL } from "../../workbook/formats";
import type { Notice } from "../evaluation/notice";
import { type Call, callsIn, type Expression } from "../expression/expression";
import { formatsOf, inWords } from "../form/planParts";
import { wordsIn } from "../form/recalling";
import type { Wizard } from "../form/wizard";
import { type Column, hasHeader, keyOf } from "../table/columns";
import { nameOfSource, type Source } from "../table/source";

export const STACK_FIELD = { marks: "Add a column that says where each row is from", name: "Name of that column" };

export const stack: Wizard = {
  kind: "stack",
  title: "Stack sheets",
  summary: "Put several sheets or tables under each other.",
  keywords: "append combine union vstack consolidate monthly source",
  sources: ["First table", "Next table"],
  takesMore: true,
  plan(form, ...tables) {
    const isHeaded = tables.every(hasHeader);
    if (!isHeaded && tables.some(hasHeader)) {
      throw new Error(
        "Some of these tables have a header and some have none. Choose their headers under More options.",
      );
    }
    const name = form.checkbox(STACK_FIELD.marks, true) ? form.text(STACK_FIELD.name, "Source").trim() : null;
    const all = tables.flat();
    if (name === "" || all.some(({ label }) => name !== null && keyOf(label) === keyOf(name))) {
      throw new Error(`Give a name that no column has yet under “${STACK_FIELD.name}”.`);
    }
    const labels = labelsOfTables(tables.map(([{ source }]) => source));
    const options = [!isHeaded && "noheaders"];
    const parts = tables.map((columns, at): Expression => {
      return name === null
        ? { columns }
        : { name: "ADDCOLS", args: [{ columns }, labels[at], isHeaded ? name : null], options };
    });
    const later = all.filter((column, at) => all.findIndex(({ label }) => keyOf(label) === keyOf(column.label)) === at);
    const extra = isHeaded ? later.slice(tables[0].length) : [];
    const marked = name === null ? [] : [GENERAL];
    return {
      words: `Stack ${inWords(labels)}`,
      expression: parts.reduce((upper, lower): Call => ({ name: "STACKBY", args: [upper, lower], options })),
      hasHeader: isHeaded,
      formats: [...formatsOf(tables[0]), ...marked, ...formatsOf(extra), GENERAL],
      focus: name === null ? [] : [1, tables[0].length],
      notices: () => (isHeaded ? unsharedColumns(later, tables) : []),
    };
  },
  recall(call) {
    if (call.name !== "STACKBY") return null;
    const marking = callsIn(call).find(({ name }) => name === "ADDCOLS");
    return { [STACK_FIELD.marks]: marking !== undefined, [STACK_FIELD.name]: wordsIn(marking?.args[2])[0] };
  },
};

/** Tables of one sheet are told apart by their first cells. */
function labelsOfTables(sources: readonly Source[]): string[] {
  const names = sources.map(nameOfSource);
  return names.map((name, at) =>
    names.indexOf(name) === names.lastIndexOf(name) ? name : `${name} ${addressOf(firstCellOf(sources[at].area))}`,
  );
}

/** A heading that is spelled in two ways gives two half-empty columns. */
function unsharedColumns(columns: readonly Column[], tables: readonly (readonly Column[])[]): Notice[] {
  const isIn = (table: readonly Column[], { label }: Column) =>
    table.some((other) => keyOf(other.label) === keyOf(label));
  const unshared = columns.filter((column) => !tables.every((table) => isIn(table, column)));
  return unshared.length > 0
    ? [{ text: `Not every table has ${inWords(unshared, "disjunction")}, so some rows are empty there.` }]
    : [];
}
