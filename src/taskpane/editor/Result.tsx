/** The chosen step's preview and notices, with the formula of all the steps. */

import { Caption1, mergeClasses, Spinner } from "@fluentui/react-components";
import { rowCountsOf } from "../../steps/chain/chainRunner";
import type { StepKind } from "../../steps/form/wizard";
import type { Workbook } from "../../workbook/workbook";
import { CopyBox } from "../controls/CopyBox";
import { Message } from "../controls/JobStatus";
import { useLayout } from "../controls/layout";
import { ReviewList } from "../review/ReviewList";
import { BarChart } from "./BarChart";
import { useFrameStyles } from "./frameStyles";
import { InsertBar, useInsertChoices } from "./InsertBar";
import { type NoticeActions, NoticeControls, Notices } from "./Notices";
import { OverviewPanel } from "./OverviewPanel";
import { barsOf, Preview } from "./Preview";
import type { Session, SessionState } from "./session";
import { ThenMenu } from "./ThenMenu";
import { useNotices } from "./useNotices";

interface Props {
  readonly workbook: Workbook;
  readonly session: Session;
  readonly state: SessionState;
  readonly actions: NoticeActions;
  readonly onThen: (kind: StepKind) => void;
}

export function Result({ workbook, session, state, actions, onThen }: Props) {
  const layout = useLayout();
  const styles = useFrameStyles();
  const { states, chosen, sheet } = state;
  const step = states[chosen];
  const { plan, problem, outcome } = step;
  const { result, error } = outcome ?? {};
  const isCalculating = states.some((other) => other.plan && !other.outcome);
  const { notices, isComplete } = useNotices(step, isCalculating, sheet.example?.area ?? null);
  const inserting = useInsertChoices(workbook, state);
  if (sheet.sources[0] === null) return null;

  return (
    <>
      <section
        className={mergeClasses(layout.stack, styles.preview)}
        aria-label="The result"
        aria-busy={isCalculating || (plan !== undefined && !isComplete)}
        tabIndex={0}
      >
        {problem && <Message intent="error">{problem}</Message>}
        {!outcome && !problem && isCalculating && <Spinner size="tiny" label="Calculating the preview" />}
        {!step.input && !isCalculating && <Message intent="info">An earlier step needs your attention first.</Message>}
        {plan?.overview && result && <OverviewPanel workbook={workbook} plan={plan} result={result} />}
        {plan && result && (
          <Preview plan={plan} result={result} rowCounts={rowCountsOf(step)}>
            <ThenMenu onChoose={onThen} />
          </Preview>
        )}
        {error && (
          <div>
            <Message intent="error">{error.text}</Message>
            <NoticeControls workbook={workbook} notice={error} actions={actions} />
          </div>
        )}
        {notices.length > 0 && (
          <Notices workbook={workbook} notices={notices} actions={actions} offered={error?.field} />
        )}
        {plan?.checked === "all" && isComplete && notices.length === 0 && (
          <Caption1>Nothing is messy in this table.</Caption1>
        )}
        {result && plan?.chart && <BarChart bars={barsOf(plan, result)} />}
        {plan?.review && (
          <ReviewList workbook={workbook} review={plan.review} shared={plan.shared ?? []} live={session.live} />
        )}
        {inserting && <CopyBox label="Formula" text={inserting.formula} />}
      </section>
      {inserting && <InsertBar session={session} state={state} choices={inserting} />}
    </>
  );
}
