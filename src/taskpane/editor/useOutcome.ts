import { useEffect, useState } from "react";
import { type Outcome, workOut } from "../../steps/plan/outcome";
import type { Plan } from "../../steps/plan/plan";

/** The plan's outcome, or null while that is being worked out. A newer plan cancels the work on an older one. */
export function useOutcome(plan: Plan): Outcome | null {
  const [outcome, setOutcome] = useState<Outcome | null>(null);
  useEffect(() => {
    const controller = new AbortController();
    void workOut(plan, controller.signal, (found) => {
      if (!controller.signal.aborted) setOutcome(found);
    });
    return () => controller.abort();
  }, [plan]);
  return outcome?.plan === plan ? outcome : null;
}
