import { useEffect, useState } from "react";
import { unwatchedJob } from "../../workbook/blocks";
import { messageOf } from "../../workbook/problems";
import type { Workbook } from "../../workbook/workbook";
import { type Result, surveyWorkbook } from "./findResults";
import { type Inspection, inspectResult } from "./inspectResult";

interface Listing {
  /** Null until they have been found. */
  readonly results: readonly Result[] | null;
  /** They follow one by one, as each has to be worked out. */
  readonly inspections: readonly Inspection[];
  readonly failure?: string;
}

const NOT_YET: Listing = { results: null, inspections: [] };

/** The workbook's results, and a function that lists them again. */
export function useResults(workbook: Workbook): [Listing, () => void] {
  const [listing, setListing] = useState(NOT_YET);
  const [round, setRound] = useState(0);
  useEffect(() => {
    const leaving = new AbortController();
    const job = unwatchedJob(leaving.signal);
    const show = (changed: Listing) => job.signal.aborted || setListing(changed);
    async function list() {
      const results = await shownSheetFirst(workbook, (await surveyWorkbook(workbook, job)).results);
      const inspections: Inspection[] = [];
      show({ results, inspections: [] });
      for (const result of results) {
        inspections.push(await inspectResult(workbook, result, job));
        show({ results, inspections: [...inspections] });
      }
    }
    list().catch((error) => show({ ...NOT_YET, failure: messageOf(error) }));
    return () => leaving.abort();
  }, [workbook, round]);

  function refresh() {
    setListing(NOT_YET);
    setRound((last) => last + 1);
  }
  return [listing, refresh];
}

async function shownSheetFirst(workbook: Workbook, results: readonly Result[]): Promise<Result[]> {
  const selection = await workbook.selection().catch(() => null);
  const isShown = ({ area }: Result) => area.sheet === selection?.sheet;
  return [...results.filter(isShown), ...results.filter((result) => !isShown(result))];
}
