import { Button, Caption1, makeStyles, mergeClasses, Select, Subtitle2, tokens } from "@fluentui/react-components";
import { useMemo, useState } from "react";
import { useLayout } from "../layout";
import { columnsIn, formulaOf } from "../model/call";
import { adviceOnForm } from "../model/formAdvice";
import { reportOf } from "../model/insert";
import { insertPlan } from "../model/insertPlan";
import type { Plan } from "../model/plan";
import type { Source } from "../model/source";
import type { Workbook } from "../workbook/workbook";
import { CopyBox } from "./CopyBox";
import { JobStatus } from "./JobStatus";
import { Preview } from "./Preview";
import { useJob } from "./useJob";
import { usePreview } from "./usePreview";

const useStyles = makeStyles({
  footer: {
    position: "sticky",
    bottom: 0,
    paddingBlock: tokens.spacingVerticalS,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground1,
  },
  choices: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 4fr) minmax(0, 5fr)",
    gap: tokens.spacingHorizontalS,
    "& select": { minWidth: 0 },
  },
});

interface Props {
  readonly workbook: Workbook;
  readonly title: string;
  readonly plan: Plan;
  readonly sources: readonly Source[];
}

/** The preview, the formula, and the controls that insert them. */
export function Result({ workbook, title, plan, sources }: Props) {
  const layout = useLayout();
  const styles = useStyles();
  const job = useJob();
  const outcome = usePreview(plan, sources);
  const [chosenForm, setForm] = useState<string>();
  const [place, setPlace] = useState(sources[0].hasHiddenRows ? "sheet" : "beside");
  const formula = formulaOf(plan, {
    sheet: place === "sheet" ? null : sources[0].area.sheet,
    guardsBlanks: workbook.host.isLimited,
  });
  const advice = useMemo(() => adviceOnForm(workbook.host, formula, columnsIn(plan)), [workbook, formula, plan]);
  const form = chosenForm ?? (advice?.prefersValues ? "values" : "formula");

  const insert = () =>
    job.start(async (work) => {
      const choices = { asFormula: form === "formula", isBeside: place === "beside", newSheet: title };
      return reportOf(await insertPlan(workbook, plan, sources, choices, work));
    });

  return (
    <>
      <Subtitle2 as="h3" className={layout.heading}>
        Preview
      </Subtitle2>
      <Preview outcome={outcome} />
      <CopyBox label="Formula" text={formula} />
      <div className={mergeClasses(layout.stack, styles.footer)}>
        <JobStatus job={job} />
        {advice && <Caption1>{advice.reason}</Caption1>}
        <div className={styles.choices}>
          <Select aria-label="Insert as" value={form} onChange={(_, { value }) => setForm(value)}>
            <option value="formula">Live formula</option>
            <option value="values">Plain values</option>
          </Select>
          <Select aria-label="Where" value={place} onChange={(_, { value }) => setPlace(value)}>
            <option value="beside">Beside the data</option>
            <option value="sheet">On a new sheet</option>
          </Select>
        </div>
        <Button appearance="primary" disabledFocusable={job.isBusy || !outcome?.result} onClick={insert}>
          Insert
        </Button>
      </div>
    </>
  );
}
