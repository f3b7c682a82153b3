/** Defines a kind of step, and fills in its fields. */

import { messageOf } from "../../workbook/problems";
import type { Answers } from "../evaluation/notice";
import type { Call } from "../expression/expression";
import type { Plan } from "../plan/plan";
import { type Column, columnsOf } from "../table/columns";
import type { Source } from "../table/source";
import { readingOptions } from "./commonFields";
import { Form, type FormField } from "./form";

export type StepKind =
  | "group"
  | "tally"
  | "extremes"
  | "lookUp"
  | "compare"
  | "stack"
  | "reconcile"
  | "clean"
  | "duplicates"
  | "filter"
  | "sort"
  | "columns"
  | "addColumn"
  | "reshape"
  | "json";

/** A kind of step: what it asks the user, and what it makes of the answers. */
export interface Wizard {
  readonly kind: StepKind;
  readonly title: string;
  readonly summary: string;
  /** Other words that a search finds it by. */
  readonly keywords: string;
  /** What to call each range that it takes. */
  readonly sources: readonly [string] | readonly [string, string];
  /** With no second table to be found, look for both in the first. */
  readonly sharesSource?: boolean;
  /** It takes any number of further tables like the second. */
  readonly takesMore?: boolean;
  /** How likely a table is the second, where headings do not tell. 0 rules it out. */
  readonly rateOther?: (own: readonly Column[], other: readonly Column[]) => number;
  /** Asks `form` for its fields, given each source's columns. A thrown error's message is shown to the user. */
  plan(form: Form, ...tables: (readonly Column[])[]): Plan;
  /** The answers that give a formula whose main call this is, or null if the wizard writes no such call. */
  recall(call: Call): Answers | null;
}

export interface Filled {
  readonly fields: readonly FormField[];
  readonly plan?: Plan;
  readonly problem?: string;
}

/** A wizard's fields for some answers, and the plan that they make or the reason why they make none. */
export function fill(
  wizard: Wizard,
  sources: readonly Source[],
  decisions: readonly Source[],
  answers: Answers,
  standsAlone: boolean,
): Filled {
  const form = new Form(answers, decisions, standsAlone);
  try {
    const plan = wizard.plan(form, ...sources.map(columnsOf));
    return { fields: form.fields, plan: { ...plan, shared: readingOptions(form) } };
  } catch (error) {
    return { fields: form.fields, problem: messageOf(error) };
  }
}
