/** The step that turns JSON in cells into rows and columns. */

import { GENERAL } from "../../workbook/formats";
import { besideOrAdded, rowByRow } from "../form/addedColumns";
import { headersOption } from "../form/planParts";
import { hasOption, labelsIn, wordsIn } from "../form/recalling";
import type { Wizard } from "../form/wizard";
import { outgrowsSource, type Plan } from "../plan/plan";
import { selectedOf } from "../table/defaults";

const FIELD = {
  column: "JSON column",
  path: "Path to the records",
  expand: "A row for each item of inner lists",
  leaf: "Short column names",
};

export const json: Wizard = {
  kind: "json",
  title: "JSON to table",
  summary: "Turn JSON in cells into rows and columns.",
  keywords: "parse api flatten",
  sources: ["Cells with JSON"],
  plan(form, columns) {
    const documents = columns.filter(({ profile }) => profile.holdsJson);
    const column = form.column(
      FIELD.column,
      columns,
      selectedOf(documents) ?? documents[0] ?? selectedOf(columns) ?? columns[0],
    );
    const path = form.text(FIELD.path, "", "Such as data.items. Leave empty for the whole document.").trim();
    const expand = form.checkbox(FIELD.expand);
    // One document, whole or in parts, belongs to no row.
    const linesUp = column.sample.filter((text) => /^[[{].*[\]}]$/s.test(text)).length > 1;
    const plan: Plan = {
      words: `Turn the JSON of ${column.label} into columns`,
      expression: {
        name: "FROMJSON",
        args: [rowByRow(form, [column]), path || null],
        options: [headersOption(columns), linesUp && "blanks", expand && "expand", form.checkbox(FIELD.leaf) && "leaf"],
      },
      hasHeader: true,
      formats: [GENERAL],
      notices: (result) =>
        linesUp && form.standsAlone && outgrowsSource(plan, result)
          ? [
              {
                text: "Some cells give several rows, so the result cannot line up with the data. Put it on a new sheet.",
              },
            ]
          : [],
    };
    return linesUp && !expand ? besideOrAdded(form, plan, []) : { ...plan, linesUp: linesUp && form.standsAlone };
  },
  recall(call) {
    if (call.name !== "FROMJSON") return null;
    return {
      [FIELD.column]: labelsIn(call.args[0])[0],
      [FIELD.path]: wordsIn(call.args[1])[0],
      [FIELD.expand]: hasOption(call, "expand"),
      [FIELD.leaf]: hasOption(call, "leaf"),
    };
  },
};
