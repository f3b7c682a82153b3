/** Defines a way to reshape a table, and names the fields of them all. */

import type { Answers } from "../evaluation/notice";
import type { Call, Reference } from "../expression/expression";
import type { Form } from "../form/form";
import type { Plan } from "../plan/plan";
import { type Column, hasHeader } from "../table/columns";

export const RESHAPE_FIELD = {
  how: "Change",
  last: "Keep the columns up to",
  blanks: "Keep blank values",
  total: "Leave out the last column, a total",
  split: "Columns to split",
  headed: "The result's first row is a header",
  starts: "A record starts",
  rowCount: "Rows in a record",
  marker: "Its first cell begins with",
  noGaps: "Leave out blank rows and empty cells",
  foldLast: "Repeat the columns up to",
  size: "Columns in a group",
  cut: "Column to split",
  at: "Cut at",
  sectionColumn: "Heading rows are blank in",
  listKeys: "A row for each",
  listValues: "List",
};

export interface Reshaping {
  readonly label: string;
  plan(form: Form, columns: readonly Column[]): Plan;
  /** The answers besides `how`, or null if it writes no such call. */
  recall(call: Call): Answers | null;
}

/** Without a header nothing says that the cells are a table, so no row is taken for a total or a footer. */
export function rowsToReshape(columns: readonly Column[]): Reference {
  return { columns, rows: hasHeader(columns) ? undefined : "inPlace" };
}
