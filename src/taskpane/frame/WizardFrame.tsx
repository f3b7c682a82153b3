import { Button, Divider, mergeClasses, Subtitle1 } from "@fluentui/react-components";
import { useEffect, useMemo, useRef, useState } from "react";
import { useLayout } from "../layout";
import { columnsOf } from "../model/columns";
import type { Source } from "../model/source";
import { type Answers, Form } from "../wizards/form";
import type { Wizard } from "../wizards/wizard";
import { fullAddressOf } from "../workbook/area";
import { messageOf } from "../workbook/problems";
import type { Workbook } from "../workbook/workbook";
import { FormFields } from "./FormFields";
import { JobStatus, Message } from "./JobStatus";
import { Result } from "./Result";
import { SourcePicker } from "./SourcePicker";
import { useJob } from "./useJob";
import { useSources } from "./useSources";

interface Props {
  readonly workbook: Workbook;
  readonly wizard: Wizard;
}

/** The one frame of every wizard: its ranges, its fields, and the result. */
export function WizardFrame({ workbook, wizard, onBack }: Props & { onBack: () => void }) {
  const layout = useLayout();
  const job = useJob();
  const { sources, replace, takeSelection } = useSources(workbook, wizard, job.start);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);

  return (
    <div className={layout.stack}>
      <div className={layout.row}>
        <h2 ref={heading} tabIndex={-1} className={mergeClasses(layout.heading, layout.grow)}>
          <Subtitle1>{wizard.title}</Subtitle1>
        </h2>
        <Button size="small" onClick={onBack}>
          Back
        </Button>
      </div>
      {wizard.sources.map((label, at) => (
        <SourcePicker
          key={label}
          label={label}
          source={sources[at]}
          isBusy={job.isBusy}
          onTakeSelection={() => takeSelection(at)}
          onChange={(source) => replace(at, source)}
        />
      ))}
      <JobStatus job={job} />
      {sources.every((source) => source !== null) && (
        // Other ranges have other columns, so the answers start afresh.
        <Questions
          key={sources.map(({ area }) => fullAddressOf(area)).join()}
          workbook={workbook}
          wizard={wizard}
          sources={sources}
        />
      )}
    </div>
  );
}

function Questions({ workbook, wizard, sources }: Props & { sources: readonly Source[] }) {
  const [answers, setAnswers] = useState<Answers>({});
  const columns = useMemo(() => sources.map(columnsOf), [sources]);
  const { fields, plan, problem } = useMemo(() => {
    const form = new Form(answers);
    try {
      return { fields: form.fields, plan: wizard.plan(form, columns[0], columns[1]) };
    } catch (error) {
      return { fields: form.fields, problem: messageOf(error) };
    }
  }, [wizard, columns, answers]);

  return (
    <>
      <Divider aria-hidden />
      <FormFields fields={fields} onAnswer={(label, value) => setAnswers({ ...answers, [label]: value })} />
      {plan ? (
        <Result workbook={workbook} title={wizard.title} plan={plan} sources={sources} />
      ) : (
        <Message intent="error">{problem}</Message>
      )}
    </>
  );
}
