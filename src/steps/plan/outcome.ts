import { nextTurn } from "../../functions/forPane";
import { messageOf } from "../../workbook/problems";
import type { Cells } from "../../workbook/workbook";
import { Evaluation, FailedCall } from "../evaluation/evaluation";
import type { Notice } from "../evaluation/notice";
import { sourceNotices } from "../evaluation/sourceNotices";
import { isDecisionSheet } from "../expression/decisions";
import { columnsIn } from "../expression/expression";
import { findingsIn, spellingsIn } from "./findings";
import type { Plan } from "./plan";

/** A plan's result, or why it has none. */
export interface Outcome {
  readonly plan: Plan;
  readonly result?: Cells;
  readonly error?: Notice;
  readonly notices: readonly Notice[];
  /** Set once every notice is there. */
  readonly isComplete?: boolean;
}

/** Shows the result as soon as it is known, and again with the notices that take longer. */
export async function workOut(plan: Plan, signal: AbortSignal, show: (outcome: Outcome) => void): Promise<void> {
  const { expression, shared = [], checked = [], keys = [] } = plan;
  const sources = [...new Set(columnsIn(expression).map(({ source }) => source))].filter(
    ({ area }) => !isDecisionSheet(area.sheet),
  );
  const evaluation = new Evaluation(shared, signal);
  let result: Cells | undefined;
  let error: Notice | undefined;
  try {
    result = await evaluation.cellsOf(expression);
  } catch (thrown) {
    error = thrown instanceof FailedCall ? thrown.notice : { text: messageOf(thrown) };
  }
  const faults = new Map(evaluation.faults.map((fault) => [fault.text, fault]));
  const notices = [...faults.values(), ...sources.flatMap((source) => sourceNotices(source, checked !== "all"))];
  show({ plan, result, error, notices: [...notices] });
  await nextTurn();

  try {
    if (result)
      notices.push(...((await plan.notices?.(result, (other) => new Evaluation(shared, signal).cellsOf(other))) ?? []));
    for (const column of result ? keys : []) notices.push(...(await spellingsIn(column, plan, signal)));
    const used = checked === "all" ? null : [...keys, ...checked];
    for (const source of sources) {
      if (!used || used.some((column) => column.source === source))
        notices.push(...(await findingsIn(source, used, shared)));
    }
  } catch (thrown) {
    notices.push({
      text: `The data could not be checked in full. ${messageOf(thrown)}`,
    });
  }
  show({ plan, result, error, notices, isComplete: true });
}
