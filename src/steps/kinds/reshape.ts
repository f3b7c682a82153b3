/** The step that unpivots, splits, fills down or turns a table. */

import { allExtraRows, isTotalLabel } from "../../functions/forPane";
import { GENERAL } from "../../workbook/formats";
import { columnsIn, references } from "../expression/expression";
import type { Form } from "../form/form";
import { commonFormat, formatsOf, headersOption, inWords, placesOf, sameColumns } from "../form/planParts";
import { hasOption, labelsNamed, wordsIn } from "../form/recalling";
import { recallSeparator, separatorField } from "../form/separatorField";
import type { Wizard } from "../form/wizard";
import type { Plan } from "../plan/plan";
import { bodyOf, type Column, hasHeader } from "../table/columns";
import { selectedOf } from "../table/defaults";
import { SAMPLE_ROWS } from "../table/source";

export const RESHAPE_FIELD = {
  how: "Change",
  last: "Keep the columns up to",
  blanks: "Keep blank values",
  total: "Leave out the last column, a total",
  split: "Columns to split",
};
const RESHAPINGS = {
  unpivot: "Unpivot: a row for each value",
  split: "Split cells to rows",
  fill: "Fill down",
  columns: "A column for each label",
  rows: "A row for each column",
  records: "Stacked fields to a table",
  invert: "Swap labels and values",
};

export const reshape: Wizard = {
  kind: "reshape",
  title: "Reshape",
  summary: "Unpivot, split cells to rows, fill down or transpose.",
  keywords: "unpivot melt split fill down transpose",
  sources: ["Data"],
  plan(form, columns) {
    const how = form.choice(RESHAPE_FIELD.how, RESHAPINGS, likelyReshaping(columns));
    if (how === "unpivot") return unpivot(form, columns);
    if (how === "split") return split(form, columns);
    const options = [headersOption(columns)];
    if (how === "fill") return fillDown(columns);
    const words = RESHAPINGS[how];

    const [keyFormat, ...valueFormats] = formatsOf(columns);
    if (how === "invert") {
      return {
        words,
        expression: { name: "INVERTHASH", args: [{ columns }], options },
        hasHeader: hasHeader(columns),
        formats: [commonFormat(valueFormats), keyFormat],
      };
    }
    const formats = {
      columns: [commonFormat(valueFormats)],
      rows: [GENERAL, commonFormat(formatsOf(columns))],
      records: [GENERAL],
    }[how];
    return {
      words,
      expression: { name: "TRANSPOSEHASH", args: [{ columns }, how], options },
      hasHeader: how !== "rows",
      formats,
      headerFormats: [keyFormat],
    };
  },
  recall(call) {
    const [table, second] = call.args;
    switch (call.name) {
      case "UNPIVOT": {
        const columns = columnsIn(table);
        const last = labelsNamed(second ?? 1, table)[0];
        return {
          [RESHAPE_FIELD.how]: "unpivot",
          [RESHAPE_FIELD.last]: last,
          [RESHAPE_FIELD.blanks]: hasOption(call, "blanks"),
          // Release 1.1 left the last column out of the range.
          [RESHAPE_FIELD.total]: hasOption(call, "nototals") || columns.length < columns[0].source.area.columns,
        };
      }
      case "SPLITROWS":
        return {
          [RESHAPE_FIELD.how]: "split",
          [RESHAPE_FIELD.split]: labelsNamed(second, table),
          ...recallSeparator(call),
        };
      case "TRANSPOSEHASH":
        return { [RESHAPE_FIELD.how]: wordsIn(second)[0] ?? "columns" };
      case "FILLDOWN":
        return { [RESHAPE_FIELD.how]: "fill" };
      case "INVERTHASH":
        return { [RESHAPE_FIELD.how]: "invert" };
      default:
        return null;
    }
  },
};

function fillDown(columns: readonly Column[]): Plan {
  // A total's gaps are not to be filled, and a single column would be filled through all its spare rows.
  const linesUp = allExtraRows(columns[0].source.extraRows).length === 0;
  const rows = columns.length === 1 ? "closed" : "inPlace";
  return {
    words: "Fill empty cells from above",
    expression: {
      name: "FILLDOWN",
      args: [{ columns, rows: linesUp ? rows : undefined }],
      options: [headersOption(columns)],
    },
    ...sameColumns(columns),
    linesUp,
  };
}

function likelyReshaping(columns: readonly Column[]): keyof typeof RESHAPINGS {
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

/** The columns before the run of amounts that ends the table, and at least one. */
function keptByDefault(columns: readonly Column[]): number {
  let kept = columns.length;
  while (kept > 1 && (columns[kept - 1].kind === "amount" || columns[kept - 1].sample.length === 0)) kept--;
  return kept === columns.length ? 1 : kept;
}

function unpivot(form: Form, all: readonly Column[]): Plan {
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

function split(form: Form, columns: readonly Column[]): Plan {
  const lists = columns.filter(({ profile }) => profile.separator);
  const chosen = form.columns(RESHAPE_FIELD.split, columns, [
    selectedOf(lists) ?? lists[0] ?? selectedOf(columns) ?? columns[0],
  ]);
  const separator = separatorField(form, chosen[0], false);
  return {
    words: `Split ${inWords(chosen)} into rows`,
    expression: {
      name: "SPLITROWS",
      args: [{ columns }, references(chosen), separator || null],
      options: [headersOption(columns, chosen)],
    },
    ...sameColumns(columns),
    focus: placesOf(chosen, columns),
  };
}
