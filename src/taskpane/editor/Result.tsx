import { Button, Caption1, mergeClasses, Select, Spinner } from "@fluentui/react-components";
import { useMemo, useState } from "react";
import { formulaOf, mainSourceOf, type Plan } from "../../steps/plan/plan";
import { addressOf } from "../../workbook/area";
import type { Workbook } from "../../workbook/workbook";
import { CopyBox } from "../controls/CopyBox";
import { JobStatus, Message } from "../controls/JobStatus";
import { useLayout } from "../controls/layout";
import { useJob } from "../controls/useJob";
import { adviceOnForm } from "../insert/formAdvice";
import { reportOf } from "../insert/insert";
import { insertPlan, needsOwnSheet, type Place } from "../insert/insertPlan";
import { ReviewList } from "../review/ReviewList";
import type { LiveSources, SourcesState } from "../source/liveSources";
import { BarChart } from "./BarChart";
import { useFrameStyles } from "./frameStyles";
import { type NoticeActions, NoticeControls, Notices } from "./Notices";
import { barsOf, Preview } from "./Preview";
import { useOutcome } from "./useOutcome";

interface Props {
  readonly workbook: Workbook;
  readonly title: string;
  readonly plan: Plan;
  readonly live: LiveSources;
  /** The sources that the plan was made from. */
  readonly previewed: SourcesState;
  readonly actions: NoticeActions;
}

/** The preview, the formula, and the controls that insert them. */
export function Result({ workbook, title, plan, live, previewed, actions }: Props) {
  const layout = useLayout();
  const styles = useFrameStyles();
  const job = useJob();
  const outcome = useOutcome(plan);
  const { result, error, notices = [] } = outcome ?? {};
  const { resultCell } = previewed;

  const [chosenForm, setForm] = useState<string>();
  const [chosenPlace, setPlace] = useState<Place>();
  const likelyPlace = needsOwnSheet(plan, result) ? "sheet" : "beside";
  const place = chosenPlace ?? (resultCell ? "earlier" : likelyPlace);
  const sheet = place === "earlier" ? resultCell?.sheet : mainSourceOf(plan).area.sheet;
  const formula = formulaOf(plan, place === "sheet" ? null : (sheet ?? null), workbook.host);
  const advice = useMemo(() => adviceOnForm(workbook.host, formula, plan), [workbook, formula, plan]);
  const form = chosenForm ?? (advice?.prefersValues && !resultCell ? "values" : "formula");

  function insert() {
    if (!result) return;
    job.start((work) =>
      live.ifUnchanged(previewed, work, async () => {
        const choices = { asFormula: form === "formula", place, newSheet: title, earlier: live.state.resultCell };
        return reportOf(await insertPlan(workbook, plan, result, choices, work));
      }),
    );
  }

  return (
    <>
      <section
        className={mergeClasses(layout.stack, styles.preview)}
        aria-label="The result"
        aria-busy={!outcome?.isComplete}
        tabIndex={0}
      >
        {!outcome && <Spinner size="tiny" label="Calculating the preview" />}
        {result && <Preview plan={plan} result={result} />}
        {error && (
          <div>
            <Message intent="error">{error.text}</Message>
            <NoticeControls workbook={workbook} notice={error} actions={actions} />
          </div>
        )}
        {notices.length > 0 && (
          <Notices workbook={workbook} notices={notices} actions={actions} offered={error?.field} />
        )}
        {plan.checked === "all" && outcome?.isComplete && notices.length === 0 && (
          <Caption1>Nothing is messy in this table.</Caption1>
        )}
        {result && plan.chart && <BarChart bars={barsOf(plan, result)} />}
        {plan.review && <ReviewList workbook={workbook} review={plan.review} shared={plan.shared ?? []} live={live} />}
        <CopyBox label="Formula" text={formula} />
      </section>
      <div className={mergeClasses(layout.stack, styles.footer)}>
        <JobStatus job={job} />
        {advice && job.state.status === "idle" && <Caption1>{advice.reason}</Caption1>}
        <div className={styles.controls}>
          <Select size="small" aria-label="Insert as" value={form} onChange={(_, { value }) => setForm(value)}>
            <option value="formula">Live formula</option>
            <option value="values">Plain values</option>
          </Select>
          <Select size="small" aria-label="Where" value={place} onChange={(_, { value }) => setPlace(value as Place)}>
            {resultCell && <option value="earlier">In its place, {addressOf(resultCell)}</option>}
            <option value="beside">Beside the data</option>
            <option value="sheet">On a new sheet</option>
            <option value="cell">At the selected cell</option>
          </Select>
          <Button size="small" appearance="primary" disabledFocusable={job.isBusy || !result} onClick={insert}>
            Insert
          </Button>
        </div>
      </div>
    </>
  );
}
