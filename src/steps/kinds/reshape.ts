/** The step that unpivots, splits, fills down or turns a table. */

import type { Wizard } from "../form/wizard";
import { bodyOf, type Column, hasHeader } from "../table/columns";
import { selectedOf } from "../table/defaults";
import { SAMPLE_ROWS } from "../table/source";
import { split, splitColumns } from "./reshapeCells";
import { fold, keptByDefault, unpivot } from "./reshapeColumns";
import { fill, join, sections } from "./reshapeRows";
import { byLabels, invert, list, transpose } from "./reshapeTurning";
import { RESHAPE_FIELD, type Reshaping } from "./reshaping";

const RESHAPINGS: Readonly<Record<string, Reshaping>> = {
  unpivot,
  fold,
  split,
  splitColumns,
  fill,
  sections,
  join,
  transpose,
  list,
  columns: byLabels("columns", "A column for each label"),
  rows: byLabels("rows", "A row for each column"),
  records: byLabels("records", "Stacked fields to a table"),
  invert,
};

export const reshape: Wizard = {
  kind: "reshape",
  title: "Reshape",
  summary: "Unpivot, split cells, join rows, fill down or transpose.",
  keywords: "unpivot melt split fill down transpose flip delimiter wrap fold records sections subheadings across",
  sources: ["Data"],
  plan(form, columns) {
    const labels = Object.fromEntries(Object.entries(RESHAPINGS).map(([how, { label }]) => [how, label]));
    return RESHAPINGS[form.choice<string>(RESHAPE_FIELD.how, labels, likelyReshaping(columns))].plan(form, columns);
  },
  recall(call) {
    for (const [how, { recall }] of Object.entries(RESHAPINGS)) {
      const answers = recall(call);
      if (answers) return { ...answers, [RESHAPE_FIELD.how]: how };
    }
    return null;
  },
};

function likelyReshaping(columns: readonly Column[]): string {
  if (selectedOf(columns)?.profile.separator) return "split";
  const firsts = bodyOf(columns[0]).slice(0, SAMPLE_ROWS);
  const gaps = firsts.filter((cell, row) => cell === null && firsts.slice(row).some(Boolean));
  if (gaps.length > 0.2 * firsts.length) return "fill";
  if (
    hasHeader(columns) &&
    columns.length - keptByDefault(columns) > 1 &&
    columns[columns.length - 1].kind === "amount"
  )
    return "unpivot";
  if (columns.some(({ profile }) => profile.separator)) return "split";
  return hasHeader(columns) && columns.length > 2 ? "unpivot" : "columns";
}
