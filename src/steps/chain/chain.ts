/** A chain of steps as plain data, and the ways to change it. */

import type { Answers } from "../evaluation/notice";
import type { FormField } from "../form/form";
import type { StepKind } from "../form/wizard";
import type { Source } from "../table/source";

export interface Step {
  readonly kind: StepKind;
  readonly answers: Answers;
  /** Which of the chain's sources it takes besides its own table, which is the first source or the step before it. */
  readonly tables: readonly number[];
}

export interface Chain {
  readonly steps: readonly Step[];
  /** One that has not been chosen yet, or is no longer used, is null. */
  readonly sources: readonly (Source | null)[];
  /** The workbook's sheets of decisions about fuzzy matches. */
  readonly decisions: readonly Source[];
}

export function newStep(kind: StepKind): Step {
  return { kind, answers: {}, tables: [] };
}

export function withStep(steps: readonly Step[], at: number, changes: Partial<Step>): Step[] {
  return steps.map((step, place) => (place === at ? { ...step, ...changes } : step));
}

export function withStepMoved(steps: readonly Step[], from: number, to: number): Step[] {
  const others = steps.filter((_, place) => place !== from);
  return [...others.slice(0, to), steps[from], ...others.slice(to)];
}

/** Writes a step's defaults into its answers, so that it does the same after the steps around it have changed. */
export function settled(step: Step, fields: readonly FormField[]): Step {
  const open = fields.filter(({ label }) => step.answers[label] === undefined);
  const defaults = Object.fromEntries(open.map(({ label, value }) => [label, value]));
  return open.length === 0 ? step : { ...step, answers: { ...step.answers, ...defaults } };
}
