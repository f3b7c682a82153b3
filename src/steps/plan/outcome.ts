/** Works out a plan's result, and what there is to say of it. */

import { messageOf } from "../../workbook/problems";
import type { Cells } from "../../workbook/workbook";
import { Evaluation, FailedCall } from "../evaluation/evaluation";
import type { Notice } from "../evaluation/notice";
import { sourceNotices } from "../evaluation/sourceNotices";
import { isDecisionSheet } from "../expression/decisions";
import { type Expression, sourcesIn } from "../expression/expression";
import type { Source } from "../table/source";
import { findingsIn, spellingsIn } from "./findings";
import type { Plan } from "./plan";

/** A plan's result, or why it has none. */
export interface Outcome {
  readonly result?: Cells;
  readonly error?: Notice;
  /** The first fault among the cells of each call. */
  readonly faults: readonly Notice[];
}

export async function outcomeOf({ expression, shared = [] }: Plan, signal: AbortSignal): Promise<Outcome> {
  const evaluation = new Evaluation(shared, signal);
  try {
    return { result: await evaluation.cellsOf(expression), faults: evaluation.faults };
  } catch (thrown) {
    if (signal.aborted) throw thrown;
    return {
      error: thrown instanceof FailedCall ? thrown.notice : { text: messageOf(thrown) },
      faults: evaluation.faults,
    };
  }
}

function tablesOf({ expression }: Plan): Source[] {
  return sourcesIn(expression).filter(({ area }) => !isDecisionSheet(area.sheet));
}

/** The notices that take no more work. */
export function firstNotices(plan: Plan, { faults }: Outcome): Notice[] {
  const distinct = new Map(faults.map((fault) => [fault.text, fault]));
  const tables = tablesOf(plan);
  const ofTables = tables.flatMap((source) =>
    sourceNotices(source, plan.checked !== "all" && !plan.takesEveryRow, tables.length > 2),
  );
  return [...distinct.values(), ...ofTables];
}

export async function allNotices(plan: Plan, outcome: Outcome, signal: AbortSignal): Promise<Notice[]> {
  const { shared = [], checked = [], keys = [] } = plan;
  const { result } = outcome;
  const notices = firstNotices(plan, outcome);
  try {
    const evaluate = (other: Expression) => new Evaluation(shared, signal).cellsOf(other);
    if (result && plan.notices) notices.push(...(await plan.notices(result, evaluate)));
    for (const column of result ? keys : []) notices.push(...(await spellingsIn(column, plan, signal)));
    const used = checked === "all" ? null : [...keys, ...checked];
    for (const source of tablesOf(plan)) {
      if (!used || used.some((column) => column.source === source))
        notices.push(...(await findingsIn(source, used, shared)));
    }
  } catch (thrown) {
    notices.push({ text: `The data could not be checked in full. ${messageOf(thrown)}` });
  }
  return notices;
}
