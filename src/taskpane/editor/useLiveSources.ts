import { useEffect, useState, useSyncExternalStore } from "react";
import type { Wizard } from "../../steps/form/wizard";
import { type Source, withChoices } from "../../steps/table/source";
import type { Job } from "../../workbook/blocks";
import type { Workbook } from "../../workbook/workbook";
import type { JobRunner } from "../controls/useJob";
import { LiveSources } from "../source/liveSources";
import { loadSource } from "../source/loadSource";
import type { Reopened } from "../source/reopen";
import { likelySecondTable } from "../source/secondTable";

/** A wizard's ranges. Unless it was reopened, the first comes from the selection and the second is guessed. */
export function useLiveSources(
  workbook: Workbook,
  wizard: Wizard,
  reopened: Reopened | undefined,
  start: JobRunner["start"],
) {
  const [live] = useState(() => {
    const { sources = wizard.sources.map(() => null), decisions = [], resultCell = null } = reopened ?? {};
    return new LiveSources(workbook, wizard.keepsDecisions ?? false, { sources, decisions, resultCell });
  });
  useEffect(() => {
    const controller = new AbortController();
    const following = live.follow(controller.signal);
    if (!reopened) start((job) => following.then(() => live.pick(() => firstSources(workbook, wizard, job), job)));
    return () => controller.abort();
  }, [workbook, wizard, reopened, live, start]);
  return { live, state: useSyncExternalStore(live.subscribe, () => live.state) };
}

async function firstSources(workbook: Workbook, wizard: Wizard, job: Job): Promise<(Source | null)[]> {
  const first = await loadSource(workbook, await workbook.selection(), job);
  if (wizard.sources.length === 1) return [first];
  const cell = await likelySecondTable(workbook, first, wizard.sharesSource ?? false);
  if (!cell) return [first, wizard.sharesSource && first.area.columns > 1 ? first : null];
  // The guess chose that cell, so its column says nothing of what the user wants.
  const second = await loadSource(workbook, cell, job).catch(() => null);
  return [first, second && withChoices(second, { selected: { row: 0, column: -1 } })];
}
