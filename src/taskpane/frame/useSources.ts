import { useEffect, useState } from "react";
import { loadSource, neighbourOf, type Source } from "../model/source";
import type { Wizard } from "../wizards/wizard";
import type { Workbook } from "../workbook/workbook";
import type { JobRunner } from "./useJob";

/** A wizard's ranges: the first from the selection when it opens, the second guessed, and both replaceable. */
export function useSources(workbook: Workbook, wizard: Wizard, start: JobRunner["start"]) {
  const [sources, setSources] = useState<readonly (Source | null)[]>(wizard.sources.map(() => null));
  const replace = (at: number, source: Source) =>
    setSources((before) => before.map((old, place) => (place === at ? source : old)));

  useEffect(() => {
    start(async (job) => {
      const first = await loadSource(workbook, await workbook.selection(), job);
      const neighbour = wizard.sources.length > 1 ? await neighbourOf(workbook, first) : null;
      const isShared = wizard.sharesSource && first.area.columns > 1;
      const second = neighbour ? await loadSource(workbook, neighbour, job) : isShared ? first : null;
      setSources([first, second].slice(0, wizard.sources.length));
      return undefined;
    });
  }, [workbook, wizard, start]);

  const takeSelection = (at: number) =>
    start(async (job) => void replace(at, await loadSource(workbook, await workbook.selection(), job)));
  return { sources, replace, takeSelection };
}
