/** The controls that insert the result: as what, and where. */

import { Button, Caption1, mergeClasses, Select } from "@fluentui/react-components";
import { useMemo, useState } from "react";
import { finishedSteps } from "../../steps/chain/chainRunner";
import { spellFormula } from "../../steps/formula/spellFormula";
import { wizardOf } from "../../steps/kinds";
import { mainSourceOf } from "../../steps/plan/plan";
import { addressOf } from "../../workbook/area";
import type { Workbook } from "../../workbook/workbook";
import { JobStatus } from "../controls/JobStatus";
import { useLayout } from "../controls/layout";
import { useJob } from "../controls/useJob";
import { adviceOnForm, type FormAdvice } from "../insert/formAdvice";
import { reportOf } from "../insert/insert";
import { type InsertForm, likelyPlace, type Place, suitsResult } from "../insert/insertSteps";
import { useFrameStyles } from "./frameStyles";
import type { Session, SessionState } from "./session";

export interface ShownChoices {
  readonly form: InsertForm;
  readonly place: Place;
  readonly formula: string;
  readonly advice: FormAdvice | null;
  readonly setForm: (form: InsertForm) => void;
  readonly setPlace: (place: Place) => void;
}

/** What the user has chosen, or else what suits the result. Null until every step has a plan. */
export function useInsertChoices({ host }: Workbook, { states, sheet }: SessionState): ShownChoices | null {
  const [chosenForm, setForm] = useState<InsertForm>();
  const [chosenPlace, setPlace] = useState<Place>();
  const { resultCell } = sheet;
  const example = sheet.example?.area;
  return useMemo(() => {
    const plans = states.flatMap(({ plan }) => plan ?? []);
    if (plans.length < states.length) return null;
    const usualPlace =
      example && suitsResult(example, plans) ? "example" : likelyPlace(plans, states[0].outcome?.result);
    const isChosen = chosenPlace && (chosenPlace !== "example" || example);
    const place = isChosen ? chosenPlace : resultCell ? "earlier" : usualPlace;
    const replaced = (place === "earlier" && resultCell) || (place === "example" && example);
    const home = (replaced || mainSourceOf(plans[0]).area).sheet;
    const formula = spellFormula(plans, { sheet: place === "sheet" ? null : home, isLimited: host.isLimited });
    const advice = adviceOnForm(host, formula, plans);
    const likelyForm = advice?.prefersValues && !resultCell ? "values" : "formula";
    const form = chosenForm === "blocks" && plans.length === 1 ? "formula" : (chosenForm ?? likelyForm);
    return { form, place, formula, advice, setForm, setPlace };
  }, [host, states, resultCell, example, chosenForm, chosenPlace]);
}

interface Props {
  readonly session: Session;
  readonly state: SessionState;
  readonly choices: ShownChoices;
}

export function InsertBar({ session, state: { states, sheet }, choices }: Props) {
  const layout = useLayout();
  const styles = useFrameStyles();
  const job = useJob();
  const { form, place, advice, setForm, setPlace } = choices;
  const newSheet = states.length === 1 ? wizardOf(states[0].step.kind).title : "Report";
  return (
    <div className={mergeClasses(layout.stack, styles.footer)}>
      <JobStatus job={job} />
      {advice && job.state.status === "idle" && <Caption1>{advice.reason}</Caption1>}
      {place === "example" && sheet.example && job.state.status === "idle" && (
        <Caption1>The result replaces your example in {addressOf(sheet.example.area)}.</Caption1>
      )}
      <div className={styles.controls}>
        <Select
          size="small"
          aria-label="Insert as"
          value={form}
          onChange={(_, { value }) => setForm(value as InsertForm)}
        >
          <option value="formula">Live formula</option>
          {states.length > 1 && <option value="blocks">One step per block of cells</option>}
          <option value="values">Plain values</option>
        </Select>
        <Select size="small" aria-label="Where" value={place} onChange={(_, { value }) => setPlace(value as Place)}>
          {sheet.resultCell && <option value="earlier">In its place, {addressOf(sheet.resultCell)}</option>}
          {sheet.example && <option value="example">Over the example</option>}
          <option value="beside">Beside the data</option>
          <option value="sheet">On a new sheet</option>
          <option value="cell">At the selected cell</option>
        </Select>
        <Button
          size="small"
          appearance="primary"
          disabledFocusable={job.isBusy || !finishedSteps(states)}
          onClick={() => job.start((work) => session.insert({ form, place, newSheet }, work).then(reportOf))}
        >
          Insert
        </Button>
      </div>
    </div>
  );
}
