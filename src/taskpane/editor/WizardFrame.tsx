/** The one frame of every job: its steps, the chosen step's tables and fields, its preview, and Insert. */

import { Button, mergeClasses, Subtitle2 } from "@fluentui/react-components";
import { ArrowLeft20Regular } from "@fluentui/react-icons";
import { type Ref, useEffect, useImperativeHandle, useRef, useState, useSyncExternalStore } from "react";
import type { Remedy } from "../../steps/evaluation/notice";
import type { Wizard } from "../../steps/form/wizard";
import { wizardOf } from "../../steps/kinds";
import type { Area } from "../../workbook/area";
import type { Workbook } from "../../workbook/workbook";
import { JobStatus, Message } from "../controls/JobStatus";
import { useLayout } from "../controls/layout";
import { useJob } from "../controls/useJob";
import { loadArea } from "../source/loadSource";
import type { Reopened } from "../source/reopen";
import { useFrameStyles } from "./frameStyles";
import { Result } from "./Result";
import { Session, type Suggested } from "./session";
import { StepForm } from "./StepForm";
import { StepButtons, StepList } from "./StepList";

interface Props {
  readonly workbook: Workbook;
  readonly wizard: Wizard;
  readonly reopened?: Reopened;
  readonly suggested?: Suggested;
  readonly sessionRef: Ref<Session>;
  readonly onBack: () => void;
}

export function WizardFrame({ workbook, wizard, reopened, suggested, sessionRef, onBack }: Props) {
  const layout = useLayout();
  const styles = useFrameStyles();
  const job = useJob();
  const { start } = job;
  const [session, setSession] = useState(() => {
    const chain = reopened ?? suggested;
    return chain ? new Session(workbook, chain) : Session.starting(workbook, wizard.kind);
  });
  useImperativeHandle(sessionRef, () => session, [session]);
  const state = useSyncExternalStore(session.subscribe, () => session.state);
  const { steps, chosen, states } = state;
  const step = states[chosen];
  const { title } = wizardOf(step.step.kind);

  useEffect(() => {
    const controller = new AbortController();
    const following = session.live.follow(controller.signal);
    if (session.state.sheet.sources[0] === null) start((work) => following.then(() => session.open(work)));
    return () => {
      controller.abort();
      session.stop();
    };
  }, [session, start]);

  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), [steps.length]);

  function apply(remedy: Remedy) {
    if ("answers" in remedy) return session.answer(remedy.answers);
    if ("choices" in remedy) return session.live.choose(remedy.source, remedy.choices);
    const { selected, keepsTotals } = remedy.source.choices;
    start((work) =>
      session.replace(remedy.source, () => loadArea(workbook, remedy.area, { selected, keepsTotals }, work), work),
    );
  }

  function carryOn(result: Area) {
    start(async (work) => setSession(await session.afterStepsAt(result, work)));
  }

  return (
    <div className={styles.frame}>
      <div className={mergeClasses(layout.row, styles.header)}>
        <Button appearance="subtle" size="small" icon={<ArrowLeft20Regular />} aria-label="Back" onClick={onBack} />
        {/* In Excel on the web, Office.js takes over the Tab key and cannot move on from a tab index of -1. */}
        <h2 ref={heading} tabIndex={0} className={mergeClasses(layout.heading, layout.grow)}>
          <Subtitle2>{title}</Subtitle2>
        </h2>
        {steps.length > 1 && <StepButtons session={session} state={state} isBusy={job.isBusy} />}
      </div>
      {steps.length > 1 && <StepList session={session} state={state} isBusy={job.isBusy} />}
      <StepForm key={chosen} workbook={workbook} session={session} state={state} job={job} onCarryOn={carryOn} />
      <JobStatus job={job} />
      {reopened && !reopened.isFaithful && steps === reopened.steps && (
        <Message intent="info">
          This wizard would write the formula differently. Check the preview before you replace it.
        </Message>
      )}
      <Result
        workbook={workbook}
        session={session}
        state={state}
        actions={{ fields: step.fields, onAnswers: (changes) => session.answer(changes), apply }}
        onThen={(kind) => start((work) => session.add(kind, work))}
      />
    </div>
  );
}
