import { Button, mergeClasses, Subtitle2 } from "@fluentui/react-components";
import { useEffect, useMemo, useRef, useState } from "react";
import type { Answers, Remedy } from "../../steps/evaluation/notice";
import { fill, type Wizard } from "../../steps/form/wizard";
import type { Workbook } from "../../workbook/workbook";
import { JobStatus, Message } from "../controls/JobStatus";
import { useLayout } from "../controls/layout";
import { useJob } from "../controls/useJob";
import { loadArea, loadSource } from "../source/loadSource";
import type { Reopened } from "../source/reopen";
import { FormFields } from "./FormFields";
import { useFrameStyles } from "./frameStyles";
import { Result } from "./Result";
import { HeaderChoice, SourcePicker } from "./SourcePicker";
import { useLiveSources } from "./useLiveSources";

interface Props {
  readonly workbook: Workbook;
  readonly wizard: Wizard;
  readonly reopened?: Reopened;
  readonly onBack: () => void;
}

const NO_ANSWERS: Answers = {};

/** The one frame of every wizard: its ranges, its fields, and the result. */
export function WizardFrame({ workbook, wizard, reopened, onBack }: Props) {
  const layout = useLayout();
  const styles = useFrameStyles();
  const job = useJob();
  const { live, state } = useLiveSources(workbook, wizard, reopened, job.start);
  const { sources, decisions, picks } = state;
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);

  // Another range has other columns, so the answers start afresh.
  const [given, setGiven] = useState({ picks: 0, answers: reopened?.answers ?? NO_ANSWERS });
  const answers = given.picks === picks ? given.answers : NO_ANSWERS;
  const onAnswers = (changes: Answers) => setGiven({ picks, answers: { ...answers, ...changes } });
  const filled = useMemo(
    () => (sources.every((source) => source !== null) ? fill(wizard, sources, decisions, answers) : null),
    [wizard, sources, decisions, answers],
  );
  const fields = filled?.fields ?? [];

  function takeSelection(at: number) {
    job.start((work) =>
      live.pick(async () => {
        const source = await loadSource(workbook, await workbook.selection(), work);
        return sources.map((_, place) => (place === at ? source : null));
      }, work),
    );
  }

  function apply(remedy: Remedy) {
    if ("answers" in remedy) return onAnswers(remedy.answers);
    if ("choices" in remedy) return live.choose(remedy.source, remedy.choices);
    job.start(async (work) => {
      const { selected, keepsTotals } = remedy.source.choices;
      const larger = await loadArea(workbook, remedy.area, { selected, keepsTotals }, work);
      await live.pick(
        () => Promise.resolve(sources.map((source) => (source === remedy.source ? larger : null))),
        work,
        true,
      );
    });
  }

  return (
    <div className={styles.frame}>
      <div className={layout.row}>
        <h2 ref={heading} tabIndex={-1} className={mergeClasses(layout.heading, layout.grow)}>
          <Subtitle2>{wizard.title}</Subtitle2>
        </h2>
        <Button size="small" onClick={onBack}>
          Back
        </Button>
      </div>
      <div className={mergeClasses(layout.stack, styles.fields)}>
        {wizard.sources.map((label, at) => (
          <SourcePicker
            key={label}
            label={label}
            source={sources[at]}
            isBusy={job.isBusy}
            onTakeSelection={() => takeSelection(at)}
          />
        ))}
        <FormFields fields={fields.filter(({ isExtra }) => !isExtra)} onAnswers={onAnswers} />
        {filled && (
          <details className={styles.more}>
            <summary>More options</summary>
            {sources.map(
              (source, at) =>
                source && (
                  <HeaderChoice
                    key={at}
                    label={at === 0 ? "Header" : "Second header"}
                    source={source}
                    onChange={(headerRow) => live.choose(source, { headerRow })}
                  />
                ),
            )}
            <FormFields fields={fields.filter(({ isExtra }) => isExtra)} onAnswers={onAnswers} />
          </details>
        )}
      </div>
      <JobStatus job={job} />
      {reopened && !reopened.isFaithful && answers === reopened.answers && (
        <Message intent="info">
          This wizard would write the formula differently. Check the preview before you replace it.
        </Message>
      )}
      {filled?.problem && <Message intent="error">{filled.problem}</Message>}
      {filled?.plan && (
        <Result
          workbook={workbook}
          title={wizard.title}
          plan={filled.plan}
          live={live}
          previewed={state}
          actions={{ fields, onAnswers, apply }}
        />
      )}
    </div>
  );
}
