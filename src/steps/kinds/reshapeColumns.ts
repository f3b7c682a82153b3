/** The reshapings that move columns down into rows. */

import { isTotalLabel } from "../../functions/forPane";
import { columnsIn } from "../expression/expression";
import type { Form } from "../form/form";
import { commonFormat, formatsOf, headersOrNot, sameColumns } from "../form/planParts";
import { hasOption, labelsNamed, wordsIn } from "../form/recalling";
import type { Plan } from "../plan/plan";
import { type Column, hasHeader, keyOf } from "../table/columns";
import { RESHAPE_FIELD, type Reshaping, rowsToReshape } from "./reshaping";

export const unpivot: Reshaping = {
  label: "Unpivot: a row for each value",
  plan: planUnpivot,
  recall(call) {
    if (call.name !== "UNPIVOT") return null;
    const [table, keep] = call.args;
    const columns = columnsIn(table);
    return {
      [RESHAPE_FIELD.last]: labelsNamed(keep ?? 1, table)[0],
      [RESHAPE_FIELD.blanks]: hasOption(call, "blanks"),
      // Release 1.1 left the last column out of the range.
      [RESHAPE_FIELD.total]: hasOption(call, "nototals") || columns.length < columns[0].source.area.columns,
    };
  },
};

/** The columns before the run of amounts that ends the table, and at least one. */
export function keptByDefault(columns: readonly Column[]): number {
  let kept = columns.length;
  while (kept > 1 && (columns[kept - 1].kind === "amount" || columns[kept - 1].sample.length === 0)) kept--;
  return kept === columns.length ? 1 : kept;
}

function planUnpivot(form: Form, all: readonly Column[]): Plan {
  if (!hasHeader(all) || all.length < 2)
    throw new Error("Unpivot needs two or more columns under a header. Choose the header row under More options.");
  const last = form.column(RESHAPE_FIELD.last, all.slice(0, -1), all[keptByDefault(all) - 1]);
  const endsInTotal = all.length - last.index > 3 && isTotalLabel(all[all.length - 1].label);
  const dropsTotal = endsInTotal && form.checkbox(RESHAPE_FIELD.total, true);
  const [kept, turned] = [all.slice(0, last.index + 1), all.slice(last.index + 1, dropsTotal ? -1 : undefined)];
  return {
    words: `Unpivot the columns after ${last.label}`,
    expression: {
      name: "UNPIVOT",
      args: [{ columns: all }, last.reference],
      options: [dropsTotal && "nototals", form.checkbox(RESHAPE_FIELD.blanks) && "blanks"],
    },
    hasHeader: true,
    formats: [
      ...formatsOf(kept),
      commonFormat(turned.map(({ headerFormat }) => headerFormat)),
      commonFormat(formatsOf(turned)),
    ],
    focus: [kept.length, kept.length + 1],
  };
}

export const fold: Reshaping = {
  label: "Stack repeating groups of columns",
  plan(form, columns) {
    if (columns.length < 2) throw new Error("This needs two or more columns.");
    const likely = repeatingHeadings(columns) ?? { kept: 1, size: 1 };
    const last = form.optionalColumn(RESHAPE_FIELD.foldLast, columns.slice(0, -1), columns[likely.kept - 1]);
    const size = form.count(RESHAPE_FIELD.size, likely.size);
    const kept = last ? last.index + 1 : 0;
    const shown = columns.slice(0, kept + size);
    const formatAtPlace = ({ index, format }: Column) => {
      if (index < kept) return format;
      const stacked = columns.filter((other) => other.index >= index && (other.index - index) % size === 0);
      return commonFormat(formatsOf(stacked.filter(({ sample }) => sample.length > 0)));
    };
    return {
      words: `Stack the columns${last ? ` after ${last.label}` : ""}${size > 1 ? ` in groups of ${size}` : ""}`,
      expression: {
        name: "FOLDCOLS",
        args: [rowsToReshape(columns), last?.reference ?? 0, size > 1 ? size : null],
        options: [headersOrNot(columns, last ? [last] : []), form.checkbox(RESHAPE_FIELD.blanks) && "blanks"],
      },
      ...sameColumns(shown),
      formats: shown.map(formatAtPlace),
      takesEveryRow: !hasHeader(columns),
    };
  },
  recall(call) {
    if (call.name !== "FOLDCOLS") return null;
    const [table, keep, size] = call.args;
    return {
      [RESHAPE_FIELD.foldLast]: labelsNamed(keep ?? 1, table)[0] ?? "",
      [RESHAPE_FIELD.size]: wordsIn(size)[0] ?? "1",
      [RESHAPE_FIELD.blanks]: hasOption(call, "blanks"),
    };
  },
};

/** Where the first heading that comes again stands, and how far apart, as in Item 1, Qty 1, Item 2, Qty 2. */
function repeatingHeadings(columns: readonly Column[]): { kept: number; size: number } | null {
  if (!hasHeader(columns)) return null;
  const { cells, headerRow } = columns[0].source;
  const stems = cells[headerRow].map((heading) => keyOf(heading).replace(/[\d\s]/g, ""));
  const kept = stems.findIndex((stem, at) => stems.includes(stem, at + 1));
  return kept < 0 ? null : { kept, size: stems.indexOf(stems[kept], kept + 1) - kept };
}
