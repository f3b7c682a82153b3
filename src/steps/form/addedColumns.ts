/** Plans for the steps that work out new columns, row by row. */

import { GENERAL } from "../../workbook/formats";
import { type Call, type Expression, inRow, type Reference } from "../expression/expression";
import { mainSourceOf, type Plan } from "../plan/plan";
import { type Column, columnsOf, hasHeader, keyOf } from "../table/columns";
import type { Form } from "./form";
import { formatsOf } from "./planParts";

export interface AddedColumn {
  readonly name: string;
  readonly format: string;
}

/** The whole table, with the columns of `expression` at its right or in place of their namesakes. */
export function withAddedColumns(columns: readonly Column[], expression: Expression, added: readonly AddedColumn[]) {
  const formats = formatsOf(columns);
  const places = added.map(({ name, format }) => {
    const place = columns.findIndex(({ label }) => keyOf(label) === keyOf(name));
    if (place < 0) return formats.push(format) - 1;
    formats[place] = format;
    return place;
  });
  const names = hasHeader(columns) && added.length > 0 ? inRow(added.map(({ name }) => name)) : null;
  const call: Call = {
    name: "ADDCOLS",
    args: [{ columns }, expression, names],
    options: [!hasHeader(columns) && "noheaders"],
  };
  return {
    expression: call,
    hasHeader: hasHeader(columns),
    formats: [...formats, GENERAL],
    headerFormats: [...columns.map(({ headerFormat }) => headerFormat), GENERAL],
    focus: added.length > 0 ? places : [columns.length],
  };
}

/** The columns that new ones are worked out from. To stand beside the data, they need a cell for each of its rows. */
export function rowByRow({ standsAlone }: Form, columns: readonly Column[]): Reference {
  return { columns, rows: standsAlone ? "inPlace" : undefined };
}

/** Alone, such a step gives just its new columns. Among others it hands on the whole table. */
export function besideOrAdded(form: Form, plan: Plan, added: readonly AddedColumn[]): Plan {
  if (form.standsAlone) return { ...plan, linesUp: true };
  const whole = withAddedColumns(columnsOf(mainSourceOf(plan)), plan.expression, added);
  const from = plan.context?.map(({ index }) => index) ?? [];
  return { ...plan, ...whole, context: undefined, focus: [...from, ...whole.focus] };
}
