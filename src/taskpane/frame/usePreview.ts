import { useEffect, useState } from "react";
import { evaluate } from "../model/call";
import { noticesFor } from "../model/notices";
import type { Plan } from "../model/plan";
import type { Source } from "../model/source";
import { messageOf } from "../workbook/problems";
import type { Cells } from "../workbook/workbook";

export interface Outcome {
  readonly plan: Plan;
  readonly result?: Cells;
  readonly notices?: readonly string[];
  readonly error?: string;
}

/** The plan's result, or null while that is being worked out. A newer plan cancels the work on an older one. */
export function usePreview(plan: Plan, sources: readonly Source[]): Outcome | null {
  const [outcome, setOutcome] = useState<Outcome | null>(null);
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const show = (found: Omit<Outcome, "plan">) => {
      if (!signal.aborted) setOutcome({ plan, ...found });
    };
    evaluate(plan, signal)
      .then(async (result) => {
        show({ result });
        if (!signal.aborted) show({ result, notices: await noticesFor(plan, sources, result, signal) });
      })
      .catch((error) => show({ error: messageOf(error) }));
    return () => controller.abort();
  }, [plan, sources]);
  return outcome?.plan === plan ? outcome : null;
}
