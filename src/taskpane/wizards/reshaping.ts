import { bodyOf, type Column, GENERAL } from "../model/columns";
import type { Plan } from "../model/plan";
import { SAMPLE_ROWS } from "../model/source";
import type { Form } from "./form";
import { formatsOf, hasHeader, sameColumns, type Wizard } from "./wizard";

const RESHAPINGS = {
  columns: "A column for each key",
  rows: "A row for each column",
  records: "Stacked fields to a table",
  invert: "Invert: values become keys",
  unpivot: "Unpivot: a row for each value",
  fill: "Fill down",
};

/** A format that all the columns share, or none. */
function commonFormat(formats: readonly string[]): string {
  return new Set(formats).size === 1 ? formats[0] : GENERAL;
}

function likelyReshaping(columns: readonly Column[]): keyof typeof RESHAPINGS {
  if (
    bodyOf(columns[0])
      .slice(0, SAMPLE_ROWS)
      .some((cell, row, cells) => cell === null && cells.slice(row).some(Boolean))
  )
    return "fill";
  return hasHeader(columns) && columns.length > 2 && columns.slice(1).every(({ kind }) => kind === "amount")
    ? "unpivot"
    : "columns";
}

function unpivot(form: Form, columns: readonly Column[]): Plan {
  if (!hasHeader(columns) || columns.length < 2)
    throw new Error("Unpivot needs two columns or more under a header. Choose the header row above.");
  const last = form.column("Keep the columns up to", columns.slice(0, -1), columns[0]);
  const [kept, turned] = [columns.slice(0, last.index + 1), columns.slice(last.index + 1)];
  return {
    name: "UNPIVOT",
    args: [{ columns }, kept.length],
    options: [form.checkbox("Keep blank values") && "blanks"],
    hasHeader: true,
    formats: [
      ...formatsOf(kept),
      commonFormat(turned.map(({ headerFormat }) => headerFormat)),
      commonFormat(formatsOf(turned)),
    ],
  };
}

export const reshape: Wizard = {
  title: "Reshape",
  summary: "Transpose keys and values, invert, unpivot or fill down.",
  sources: ["Data"],
  plan(form, columns) {
    const how = form.choice("Change", RESHAPINGS, likelyReshaping(columns));
    if (how === "unpivot") return unpivot(form, columns);
    const [args, options] = [[{ columns }], [hasHeader(columns) && "headers"]];
    if (how === "fill") return { name: "FILLDOWN", args, options, ...sameColumns(columns) };

    const [keyFormat, ...valueFormats] = formatsOf(columns);
    const shared = { options, keys: how === "rows" ? [] : [columns[0]] };
    if (how === "invert") {
      return {
        name: "INVERTHASH",
        args,
        hasHeader: hasHeader(columns),
        formats: [commonFormat(valueFormats), keyFormat],
        ...shared,
      };
    }
    const formats = {
      columns: [commonFormat(valueFormats)],
      rows: [GENERAL, commonFormat(formatsOf(columns))],
      records: [GENERAL],
    }[how];
    return {
      name: "TRANSPOSEHASH",
      args: [...args, how],
      hasHeader: how !== "rows",
      formats,
      headerFormats: [keyFormat],
      ...shared,
    };
  },
};

export const json: Wizard = {
  title: "JSON to table",
  summary: "Turn JSON in cells into rows and columns.",
  sources: ["Cells with JSON"],
  plan(form, columns) {
    const column = form.column("JSON column", columns, columns.find(({ profile }) => profile.holdsJson) ?? columns[0]);
    const path = form.text("Path to the records", "", "Such as data.items. Leave empty for the whole document.");
    return {
      name: "FROMJSON",
      args: [{ columns: [column], bodyOnly: true }, path.trim() || null],
      options: [
        form.checkbox("A row for each item of inner lists") && "expand",
        form.checkbox("Short column names") && "leaf",
      ],
      hasHeader: true,
      formats: [GENERAL],
    };
  },
};
