/** The tables and the fields of the chosen step. */

import { Button, mergeClasses } from "@fluentui/react-components";
import type { Answers } from "../../steps/evaluation/notice";
import { wizardOf } from "../../steps/kinds";
import { nameOfSource, type Source } from "../../steps/table/source";
import type { Area } from "../../workbook/area";
import type { Workbook } from "../../workbook/workbook";
import { useLayout } from "../controls/layout";
import type { JobRunner } from "../controls/useJob";
import { makeTable } from "../source/makeTable";
import { FormFields } from "./FormFields";
import { useFrameStyles } from "./frameStyles";
import type { Session, SessionState } from "./session";
import { HeaderChoice, SourcePicker } from "./SourcePicker";

interface Props {
  readonly workbook: Workbook;
  readonly session: Session;
  readonly state: SessionState;
  readonly job: JobRunner;
  /** Puts these steps after those of the result that starts at this cell. */
  readonly onCarryOn: (result: Area) => void;
}

export function StepForm({ workbook, session, state: { states, chosen, sheet }, job, onCarryOn }: Props) {
  const layout = useLayout();
  const styles = useFrameStyles();
  const { step, fields } = states[chosen];
  const wizard = wizardOf(step.kind);
  const [ownLabel, otherLabel] = wizard.sources;
  const data = chosen === 0 ? sheet.sources[0] : null;
  const others = step.tables.map((index) => sheet.sources[index]);
  const onAnswers = (changes: Answers) => session.answer(changes);
  const pickTable = (place: number) => job.start((work) => session.pickTable(place, work));
  const headed = [...new Set([data, ...others])].filter((source) => source !== null);

  function onMakeTable(source: Source, area: Area) {
    job.start((work) => session.replace(source, () => makeTable(workbook, area, work), work));
  }

  function headerLabelOf(source: Source): string {
    if (source === data) return "Header";
    return others.length > 1 ? `Header of ${nameOfSource(source)}` : "Second header";
  }

  return (
    <div className={mergeClasses(layout.stack, styles.fields)}>
      {chosen === 0 && (
        <SourcePicker
          label={ownLabel}
          source={data}
          isBusy={job.isBusy}
          onTakeSelection={() => job.start((work) => session.pickData(work))}
          onMakeTable={onMakeTable}
          onCarryOn={onCarryOn}
        />
      )}
      {otherLabel &&
        (others.length > 0 ? others : [null]).map((source, place) => (
          <SourcePicker
            key={place}
            label={others.length > 1 ? `Table ${place + 2}` : otherLabel}
            source={source}
            isBusy={job.isBusy}
            onTakeSelection={() => pickTable(place)}
            onMakeTable={onMakeTable}
            onRemove={others.length > 1 ? () => session.dropTable(place) : undefined}
          />
        ))}
      {wizard.takesMore && others.length > 0 && (
        <Button size="small" disabledFocusable={job.isBusy} onClick={() => pickTable(others.length)}>
          Add the selection as another table
        </Button>
      )}
      <FormFields fields={fields.filter(({ isExtra }) => !isExtra)} onAnswers={onAnswers} />
      {(fields.length > 0 || headed.length > 0) && (
        <details className={styles.more}>
          <summary tabIndex={0}>More options</summary>
          {headed.map((source, at) => (
            <HeaderChoice
              key={at}
              label={headerLabelOf(source)}
              source={source}
              onChange={(headerRow) => session.live.choose(source, { headerRow })}
            />
          ))}
          <FormFields fields={fields.filter(({ isExtra }) => isExtra)} onAnswers={onAnswers} />
        </details>
      )}
    </div>
  );
}
