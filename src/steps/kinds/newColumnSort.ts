/** Defines a sort of column that can be added, and names the fields of them all. */

import type { Answers, Notice } from "../evaluation/notice";
import type { Expression } from "../expression/expression";
import type { Form } from "../form/form";
import type { Column } from "../table/columns";

interface NewColumn {
  readonly expression: Expression;
  /** What to call it, unless the user says otherwise. */
  readonly name: string;
  readonly format: string;
  readonly words: string;
  readonly from: readonly Column[];
  readonly notices?: Notice[];
}

export interface NewColumnSort {
  readonly label: string;
  plan(form: Form, columns: readonly Column[]): NewColumn;
  recall(expression: Expression): Answers | null;
}

export const NEW_COLUMN_FIELD = {
  left: "Column",
  operator: "Operation",
  right: "Second column",
  number: "Or a number",
  date: "Date column",
  period: "Period",
  of: "Of",
  within: "Within each",
  order: "In order of",
  lowest: "The lowest is first",
  figure: "Figure",
  text: "From",
  take: "Take",
  after: "After the text",
  before: "Before the text",
  parts: "Columns to join",
  between: "Put between them",
};
