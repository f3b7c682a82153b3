/** Goes down a table once, and tries the rules on each row that may be a total. */

import { holds } from "../../cells/rule";
import { forEachIndex, type Task } from "../../cells/task";
import type { Column } from "../column/column";
import { hasOwnDetails, labelOf, lacksDetails } from "./totalCandidates";
import type { Figures } from "./totalFigures";
import { RowsAbove } from "./totalReach";
import { type PossibleTotal, type Reach, TOTAL_RULES } from "./totalRules";
import { addRow, emptyRun, type Run } from "./totalRuns";
import { compareWithRun, type Difference, differencesFrom } from "./totalSums";

export interface Total {
  readonly row: number;
  readonly reach: Reach;
  readonly isExtreme: boolean;
  readonly differences: readonly Difference[];
}

export interface TotalSearch {
  readonly labels: readonly Column[];
  readonly figures: readonly Figures[];
  /** The labelled rows that have a figure, in order. */
  readonly labelled: ReadonlySet<number>;
  /** The first and the last row with a figure. */
  readonly first: number;
  readonly last: number;
  readonly mayEndUnlabelled: boolean;
}

/** For each label, on how many more rows of data than totals it stands. */
type LabelCounts = Map<string, number>;

/** A label is a name when it stands on this many more rows of data than totals. */
const LEAST_NAME_COUNT = 2;
const ROWS_PER_BLOCK = 1024;

export function* findTotals(search: TotalSearch): Task<Total[]> {
  const counts: LabelCounts = new Map();
  let totals = yield* scan(search, true, new Set(), counts);
  // Only now is it known which labels are names, and so which totals may have been chance.
  const names = new Set([...counts].filter(([, count]) => count >= LEAST_NAME_COUNT).map(([key]) => key));
  if (totals.length > 0 && names.size > 0) totals = yield* scan(search, true, names, new Map());
  // One row and its "total" may be two products, unless the table has other totals.
  if (totals.length === 1) totals = yield* scan(search, false, names, new Map());
  return totals.at(-1)?.reach === "unlabelled" ? withSkippedSubtotals(totals, search) : totals;
}

function* scan(
  search: TotalSearch,
  allowsSingle: boolean,
  names: ReadonlySet<string>,
  counts: LabelCounts,
): Task<Total[]> {
  const { labels, figures, labelled, first, last } = search;
  const below = labelled.has(first) ? yield* runsBelowFirst(search) : [];
  const above = new RowsAbove(figures);
  const totals: Total[] = [];
  const lastLabelled = [...labelled].at(-1) ?? -1;

  function totalAt(row: number): Total | null {
    const label = labelOf(labels, row);
    const count = (label && counts.get(label.key)) ?? 0;
    const possible: PossibleTotal = {
      word: label?.word ?? null,
      isFirst: row === first,
      isLast: row === last,
      isLastLabelled: row === lastLabelled,
      isName: label !== null && (names.has(label.key) || count >= LEAST_NAME_COUNT),
      repeatsData: count > 0,
      allowsSingle,
      hasOwnDetails: () => hasOwnDetails(labels, row, row === first ? Math.min(last, row + 1) : row - 1),
      lacksDetails: () => lacksDetails(labels, row),
    };
    const total = firstTotal(row, possible, figures, (reach) => {
      if (reach === "below") return below;
      return reach === "unlabelled" && row !== last ? [] : above.runs(reach, row);
    });
    if (label) counts.set(label.key, count + (total ? -1 : 1));
    return total;
  }

  const visit = (row: number) => {
    const isLabelled = labelled.has(row);
    const total = isLabelled || (row === last && search.mayEndUnlabelled) ? totalAt(row) : null;
    if (!total) return above.addData(row, isLabelled);
    totals.push(total);
    above.addTotal(row);
  };
  const end = search.mayEndUnlabelled ? last : lastLabelled;
  yield* forEachIndex(end + 1, visit, ROWS_PER_BLOCK);
  return totals;
}

function firstTotal(
  row: number,
  total: PossibleTotal,
  figures: readonly Figures[],
  runsOf: (reach: Reach) => Iterable<Run>,
): Total | null {
  for (const rule of TOTAL_RULES.filter(({ appliesTo }) => appliesTo(total))) {
    const { isExtreme = false } = rule;
    for (const reach of rule.reaches) {
      for (const run of runsOf(reach)) {
        if (!holds(rule, { total, run: compareWithRun(row, run, figures) })) continue;
        if (isExtreme) return { row, reach, isExtreme, differences: [] };
        // A stale total is held against all its rows, the new ones included.
        const isStale = reach === "earliest";
        const [covered] = isStale ? runsOf("all") : [run];
        return { row, reach, isExtreme, differences: differencesFrom(row, covered, figures, isStale) };
      }
    }
  }
  return null;
}

/** The rows under the first, with and without those that may be subtotals. */
function* runsBelowFirst({ figures, labelled, first, last }: TotalSearch): Task<Run[]> {
  const [all, unlabelled] = [emptyRun(figures.length), emptyRun(figures.length)];
  yield* forEachIndex(last - first, (at) => {
    const row = first + 1 + at;
    addRow(all, figures, row);
    if (!labelled.has(row)) addRow(unlabelled, figures, row);
  });
  return [all, unlabelled];
}

/** Rule "skipped subtotal": labelled rows that the final total does not count are totals too, though they add up to nothing above them. */
function withSkippedSubtotals(totals: readonly Total[], { labelled, figures }: TotalSearch): Total[] {
  const found = new Map(totals.map((total) => [total.row, total]));
  return [...labelled].map((row) => {
    const run = emptyRun(figures.length);
    for (let above = row - 1; above >= 0 && !labelled.has(above); above--) addRow(run, figures, above);
    const { proofs, nearSums } = compareWithRun(row, run, figures);
    const differences = proofs + nearSums > 0 ? differencesFrom(row, run, figures) : [];
    return found.get(row) ?? { row, reach: "nearest", isExtreme: false, differences };
  });
}
