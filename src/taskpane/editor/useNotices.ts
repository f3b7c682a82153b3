/** Gives a step's notices: the quick ones at once, and the rest when they have been found. */

import { useEffect, useState } from "react";
import { nextTurn } from "../../functions/forPane";
import type { StepState } from "../../steps/chain/chainRunner";
import type { Notice } from "../../steps/evaluation/notice";
import { allNotices, firstNotices, type Outcome } from "../../steps/plan/outcome";
import type { Plan } from "../../steps/plan/plan";
import { type Area, overlap } from "../../workbook/area";

interface Found {
  readonly plan: Plan;
  readonly outcome: Outcome;
  readonly notices: readonly Notice[];
}

/** The slower checks wait while `isCalculating`, so that they do not hold up the steps that follow. */
export function useNotices({ plan, outcome }: StepState, isCalculating: boolean, example: Area | null) {
  const [found, setFound] = useState<Found>();
  const isComplete = found !== undefined && found.plan === plan && found.outcome === outcome;
  useEffect(() => {
    if (!plan || !outcome || isCalculating || isComplete) return;
    const controller = new AbortController();
    void nextTurn()
      .then(() => allNotices(plan, outcome, controller.signal))
      .then((notices) => controller.signal.aborted || setFound({ plan, outcome, notices }));
    return () => controller.abort();
  }, [plan, outcome, isCalculating, isComplete]);
  if (isComplete) return { notices: withoutOffersOf(example, found.notices), isComplete };
  return { notices: plan && outcome ? withoutOffersOf(example, firstNotices(plan, outcome)) : [], isComplete };
}

/** A typed example under the data looks like more of it, but must not be offered as such. */
function withoutOffersOf(example: Area | null, notices: readonly Notice[]): Notice[] {
  return notices.filter(({ remedy }) => !(remedy && "area" in remedy && overlap(remedy.area, example)));
}
