import type { Column } from "../model/columns";
import type { Plan } from "../model/plan";
import type { Form } from "./form";

export interface Wizard {
  readonly title: string;
  readonly summary: string;
  /** What to call each range that it takes. */
  readonly sources: readonly [string] | readonly [string, string];
  /** With no second table beside the first, look for both in the first. */
  readonly sharesSource?: boolean;
  /** Asks `form` for its fields, given each source's columns. A thrown error's message is shown to the user. */
  plan(form: Form, first: readonly Column[], second: readonly Column[]): Plan;
}

export function hasHeader(columns: readonly Column[]): boolean {
  return columns[0].source.headerRow >= 0;
}

export function formatsOf(columns: readonly Column[]): string[] {
  return columns.map(({ format }) => format);
}

/** What the plans share whose result is rows of the source. */
export function sameColumns(columns: readonly Column[]) {
  return {
    hasHeader: hasHeader(columns),
    formats: formatsOf(columns),
    headerFormats: columns.map(({ headerFormat }) => headerFormat),
  };
}

/** Columns as `by` takes them. */
export function references(columns: readonly Column[]) {
  return columns.length === 1 ? columns[0].reference : [columns.map(({ reference }) => reference)];
}

/** Two tables as a function takes them: with their headers only if both have one. */
export function bothTables(first: readonly Column[], second: readonly Column[]) {
  const headers = hasHeader(first) && hasHeader(second);
  const referenceTo = (column: Column) => (headers ? column.reference : column.index + 1);
  return {
    headers,
    args: [first, second].map((columns) => ({ columns, bodyOnly: !headers })),
    on: (a: Column, b: Column) =>
      referenceTo(a) === referenceTo(b) ? referenceTo(a) : [[referenceTo(a)], [referenceTo(b)]],
  };
}

export function keyRules(form: Form): string | false {
  const rule = form.choice("Treat as the same", {
    usual: "Different case and spacing",
    noaccents: "Different accents too",
    case: "Different spacing only",
  });
  return rule !== "usual" && rule;
}
