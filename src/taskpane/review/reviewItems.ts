import { hasContent, isError } from "../../functions/forPane";
import { Evaluation, invoke } from "../../steps/evaluation/evaluation";
import { type Decision, keyOfRow } from "../../steps/expression/decisions";
import type { Review } from "../../steps/plan/review";
import { type Column, hasHeader } from "../../steps/table/columns";
import type { Cells, CellValue } from "../../workbook/workbook";

type Row = readonly CellValue[];

export interface Scored {
  readonly row: Row;
  readonly score: number;
}

export interface ReviewItem {
  readonly value: Row;
  readonly match: Scored;
  readonly runnerUp?: Scored;
  /** Whether the result takes the match while nothing is decided. */
  readonly isTaken: boolean;
  /** The other spellings that go where this value goes. */
  readonly followers: readonly Row[];
}

/** How far under the threshold a match is still worth a look. */
const NEAR_MISS = 0.3;
const LEAST_RUNNER_UP = 0.2;

/** Every match that is not between equal keys, those nearest the threshold first. */
export async function reviewItems(
  review: Omit<Review, "sheet" | "headings">,
  shared: readonly string[],
  signal: AbortSignal,
): Promise<ReviewItem[]> {
  const { values, candidates, threshold } = review;
  const evaluation = new Evaluation(shared, signal);
  const rowsIn = async (columns: readonly Column[], rows?: "inPlace") =>
    (await evaluation.cellsOf({ columns, rows })).slice(hasHeader(columns) ? 1 : 0);
  const rows = await rowsIn(values, "inPlace");
  const items = candidates
    ? await matchesIn(rows, await rowsIn(candidates), threshold, signal)
    : await nearDuplicatesIn(rows, threshold, signal);
  const doubt = ({ match }: ReviewItem) => Math.abs(match.score - threshold);
  return items
    .filter(({ match, isTaken }) => match.score < 1 && (isTaken || match.score >= threshold - NEAR_MISS))
    .sort((a, b) => doubt(a) - doubt(b));
}

/** The decisions after the user says what an item's value is the same as; null takes the decision back. */
export function decide(
  decisions: readonly Decision[],
  { value, followers }: ReviewItem,
  sameAs: Row | null,
  mergesInOneList: boolean,
): Decision[] {
  const isKey = (row: Row) => (other: Row) => keyOfRow(row) === keyOfRow(other);
  const moved = [value, ...followers];
  const others = decisions.filter((decision) => !moved.some(isKey(decision.value)));
  if (!sameAs) return others;
  if (!mergesInOneList || isKey(value)(sameAs)) return [...others, { value, sameAs }];
  // The formula looks a value up once, so a chain of merges is written out to its end.
  const end = others.find((decision) => isKey(sameAs)(decision.value))?.sameAs ?? sameAs;
  const redirected = others.map((decision) =>
    isKey(value)(decision.sameAs) ? { ...decision, sameAs: end } : decision,
  );
  return [...redirected, ...moved.map((row) => ({ value: row, sameAs: end }))];
}

async function matchesIn(
  values: Cells,
  candidates: Cells,
  threshold: number,
  signal: AbortSignal,
): Promise<ReviewItem[]> {
  const distinct = distinctRows(values);
  const closest = await closestOf(distinct, distinctRows(candidates), 2, signal);
  return distinct.flatMap((value, at) => {
    const [match, runnerUp] = closest[at];
    return match ? [{ value, match, runnerUp, isTaken: match.score >= threshold, followers: [] }] : [];
  });
}

async function nearDuplicatesIn(values: Cells, threshold: number, signal: AbortSignal): Promise<ReviewItem[]> {
  const usual = await invoke("CLUSTER", [values, [[threshold]], [["noheaders"]]], signal);
  const usualOf = new Map(values.map((row, at) => [keyOfRow(row), usual[at]]));
  const [distinct, heads] = [distinctRows(values), distinctRows(usual)];
  const placeOf = new Map(heads.map((row, at) => [keyOfRow(row), at]));
  const variants = heads.map((): Row[] => []);
  for (const row of distinct) variants[placeOf.get(keyOfRow(usualOf.get(keyOfRow(row)) ?? row)) ?? 0].push(row);

  const closest = await closestOf(distinct, heads, 3, signal);
  return distinct.flatMap((value, at): ReviewItem[] => {
    const key = keyOfRow(value);
    const others = closest[at].filter(({ row }) => keyOfRow(row) !== key);
    const place = placeOf.get(key);
    if (place === undefined) {
      const head = usualOf.get(key) ?? value;
      const match = others.find(({ row }) => keyOfRow(row) === keyOfRow(head)) ?? { row: head, score: threshold };
      return [{ value, match, runnerUp: others.find((other) => other !== match), isTaken: true, followers: [] }];
    }
    // Two clusters that are near each other are offered once, the later to join the earlier.
    const [match, runnerUp] = others.filter(({ row }) => (placeOf.get(keyOfRow(row)) ?? 0) < place);
    return match
      ? [{ value, match, runnerUp, isTaken: false, followers: variants[place].filter((row) => row !== value) }]
      : [];
  });
}

async function closestOf(values: Cells, candidates: Cells, count: number, signal: AbortSignal): Promise<Scored[][]> {
  if (values.length === 0 || candidates.length === 0) return values.map(() => []);
  const width = candidates[0].length;
  const rows = await invoke(
    "FUZZYMATCH",
    [values, candidates, [[LEAST_RUNNER_UP]], [[`noheaders, n=${count}`]]],
    signal,
  );
  return rows.map((row) => {
    const found = Array.from({ length: count }, (_, place) =>
      row.slice(place * (width + 2), (place + 1) * (width + 2)),
    );
    return found
      .filter((cells) => cells[width] !== "")
      .map((cells) => ({ row: cells.slice(0, width), score: cells[width] as number }));
  });
}

function distinctRows(rows: Cells): Row[] {
  const byKey = new Map<string, Row>();
  for (const row of rows) {
    const key = keyOfRow(row);
    if (hasContent(row) && !row.some(isError) && !byKey.has(key)) byKey.set(key, row);
  }
  return [...byKey.values()];
}
