/** The reshapings that turn a table, or lay each label's values across or down. */

import { GENERAL } from "../../workbook/formats";
import { keyRule } from "../form/commonFields";
import { commonFormat, formatsOf, headersOption, headersOrNot, inWords } from "../form/planParts";
import { hasOption, labelsIn, wordsIn } from "../form/recalling";
import { hasHeader } from "../table/columns";
import { likelyCategory } from "../table/defaults";
import { RESHAPE_FIELD, type Reshaping, rowsToReshape } from "./reshaping";

export const transpose: Reshaping = {
  label: "Transpose: swap rows and columns",
  plan(form, columns) {
    const hadHeader = hasHeader(columns);
    const isHeaded = form.checkbox(RESHAPE_FIELD.headed, hadHeader);
    const formats = formatsOf(isHeaded ? columns.slice(1) : columns);
    const headings = columns.slice(isHeaded ? 1 : 0).map(({ headerFormat }) => headerFormat);
    return {
      words: "Swap rows and columns",
      expression: {
        name: "TRANSPOSE",
        args: [{ columns, rows: "inPlace" }],
        // The formula is the only record of the answer.
        options: [isHeaded !== hadHeader && (isHeaded ? "headers" : "noheaders")],
      },
      hasHeader: isHeaded,
      formats: [...(hadHeader ? [commonFormat(headings)] : []), commonFormat(formats)],
      headerFormats: [...(hadHeader ? [columns[0].headerFormat] : []), columns[0].format],
      takesEveryRow: true,
    };
  },
  recall(call) {
    if (call.name !== "TRANSPOSE") return null;
    const isSaid = hasOption(call, "headers") || hasOption(call, "noheaders");
    return { [RESHAPE_FIELD.headed]: isSaid ? hasOption(call, "headers") : undefined };
  },
};

export const list: Reshaping = {
  label: "List each group's values across",
  plan(form, columns) {
    if (columns.length < 2) throw new Error("This needs two or more columns.");
    const keys = form.columns(RESHAPE_FIELD.listKeys, columns, [likelyCategory(columns)]);
    const others = columns.filter((column) => !keys.includes(column));
    const values = form.columns(RESHAPE_FIELD.listValues, columns, others.slice(-1));
    form.startExtras();
    return {
      words: `List ${inWords(values)} across for each ${inWords(keys)}`,
      expression: {
        name: "GROUPLIST",
        args: [rowsToReshape(keys), rowsToReshape(values)],
        options: [headersOrNot(columns), keyRule(form)],
      },
      hasHeader: hasHeader(columns),
      formats: [...formatsOf(keys), commonFormat(formatsOf(values))],
      keys,
      takesEveryRow: !hasHeader(columns),
    };
  },
  recall({ name, args: [keys, values] }) {
    if (name !== "GROUPLIST") return null;
    return { [RESHAPE_FIELD.listKeys]: labelsIn(keys), [RESHAPE_FIELD.listValues]: labelsIn(values) };
  },
};

export function byLabels(layout: "columns" | "rows" | "records", label: string): Reshaping {
  return {
    label,
    plan(_, columns) {
      const [keyFormat, ...valueFormats] = formatsOf(columns);
      const formats = {
        columns: [commonFormat(valueFormats)],
        rows: [GENERAL, commonFormat(formatsOf(columns))],
        records: [GENERAL],
      }[layout];
      return {
        words: label,
        expression: { name: "TRANSPOSEHASH", args: [{ columns }, layout], options: [headersOption(columns)] },
        hasHeader: layout !== "rows",
        formats,
        headerFormats: [keyFormat],
      };
    },
    recall: ({ name, args }) => (name === "TRANSPOSEHASH" && (wordsIn(args[1])[0] ?? "columns") === layout ? {} : null),
  };
}

export const invert: Reshaping = {
  label: "Swap labels and values",
  plan(_, columns) {
    const [keyFormat, ...valueFormats] = formatsOf(columns);
    return {
      words: invert.label,
      expression: { name: "INVERTHASH", args: [{ columns }], options: [headersOption(columns)] },
      hasHeader: hasHeader(columns),
      formats: [commonFormat(valueFormats), keyFormat],
    };
  },
  recall: ({ name }) => (name === "INVERTHASH" ? {} : null),
};
