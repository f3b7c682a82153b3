/** Boils the search's answer down to what the screen shows, which is little enough to send from a worker. */

import { textOf } from "../../functions/forPane";
import type { Step } from "../../steps/chain/chain";
import { finishedSteps, type FinishedStep } from "../../steps/chain/chainRunner";
import { formatAt, mainSourceOf } from "../../steps/plan/plan";
import type { Source, SourceChoices } from "../../steps/table/source";
import type { Answer, Question, Suggestion, Unexplained } from "../../suggest/question";
import { fullAddressOf } from "../../workbook/area";
import { display, GENERAL } from "../../workbook/formats";
import { Problem } from "../../workbook/problems";
import type { ShownCell } from "../controls/CellGrid";
import { bodyOf, type Difference, firstDifference, withLikeHeaders } from "./firstDifference";

export interface ShownRow {
  /** Counted from 0, under any header. */
  readonly at: number;
  /** Null if the result ends before it. */
  readonly cells: readonly ShownCell[] | null;
}

/** A suggestion without its tables and its whole result. */
export interface Offer {
  readonly steps: readonly Step[];
  /** For each of the chain's sources, which of the question's it is, and how it is read. */
  readonly sources: readonly ({ readonly given: number; readonly choices: SourceChoices } | null)[];
  readonly words: readonly string[];
  /** How it reads a table, where that is not as the wizards would. */
  readonly readings: readonly string[];
  readonly header: readonly ShownCell[] | null;
  /** The first rows, and the one on which the offers first differ. */
  readonly rows: readonly ShownRow[];
  readonly rowCount: number;
  /** The first earlier offer that gives the same rows. */
  readonly sameAs: number | null;
}

/** A typed cell that no chain gives, counted from the example's top left. */
export interface Blame {
  readonly row: number;
  readonly column: number;
  /** What the nearest chain shows in its place. */
  readonly found: string | null;
  readonly nearest: Offer | null;
}

export interface Offers {
  readonly offers: readonly Offer[];
  readonly difference: Difference | null;
  readonly blame: Blame | null;
}

const SHOWN = { rows: 5, columns: 100 };

export function offersOf({ suggestions, unexplained }: Answer, { sources }: Question): Offers {
  const results = withLikeHeaders(suggestions.map(lastStepOf));
  const bodies = results.map(bodyOf);
  const difference = firstDifference(bodies);
  const offers = suggestions.map((suggestion, at) => {
    const sameAs = bodies.slice(0, at).findIndex((earlier) => !firstDifference([earlier, bodies[at]]));
    return { ...offerOf(suggestion, results[at], sources, difference?.row), sameAs: sameAs < 0 ? null : sameAs };
  });
  return { offers, difference, blame: unexplained ? blameOf(unexplained, sources) : null };
}

function offerOf(
  { chain, states }: Suggestion,
  last: FinishedStep,
  given: readonly Source[],
  differingRow?: number,
): Offer {
  const first = last.plan.hasHeader ? 1 : 0;
  const rowCount = last.cells.length - first;
  const places = [...Array(Math.min(rowCount, SHOWN.rows)).keys()];
  if (differingRow !== undefined && !places.includes(differingRow)) places.push(differingRow);
  const placeOf = ({ area }: Source) => given.findIndex((other) => fullAddressOf(other.area) === fullAddressOf(area));
  return {
    steps: chain.steps,
    sources: chain.sources.map((source) => source && { given: placeOf(source), choices: source.choices }),
    words: states.map(({ plan }) => plan?.words ?? ""),
    readings: chain.sources.flatMap((source) => (source ? readingsOf(source, given[placeOf(source)]) : [])),
    header: last.plan.hasHeader ? shownCells(last, 0) : null,
    rows: places.map((at) => ({ at, cells: at < rowCount ? shownCells(last, first + at) : null })),
    rowCount,
    sameAs: null,
  };
}

/** Two offers may have the same steps, and differ only in this. */
function readingsOf({ area, headerRow, choices }: Source, usual: Source): string[] {
  const header = headerRow < 0 ? "no header" : `its header in row ${area.top + headerRow + 1}`;
  return [
    ...(headerRow === usual.headerRow ? [] : [`Takes ${fullAddressOf(area)} to have ${header}.`]),
    ...(choices.keepsTotals ? ["Counts total rows and footers as data."] : []),
  ];
}

function blameOf({ row, column, nearest, found }: Unexplained, given: readonly Source[]): Blame {
  if (!nearest) return { row, column, found: found === undefined ? null : textOf(found), nearest: null };
  const { plan, cells } = lastStepOf(nearest);
  const foundRow = cells.findIndex((line) => line[column] === found);
  const format = foundRow < 0 ? GENERAL : formatAt(plan, cells, foundRow, column);
  const shown = found === undefined ? null : display(found, format, mainSourceOf(plan).is1904);
  return { row, column, found: shown, nearest: offerOf(nearest, { plan, cells }, given) };
}

function lastStepOf({ states }: Suggestion): FinishedStep {
  const steps = finishedSteps(states);
  if (!steps) throw new Problem("unfinished");
  return steps[steps.length - 1];
}

function shownCells({ plan, cells }: FinishedStep, row: number): ShownCell[] {
  const { is1904 } = mainSourceOf(plan);
  return cells[row].slice(0, SHOWN.columns).map((cell, column) => ({
    text: display(cell, formatAt(plan, cells, row, column), is1904),
    isNumber: typeof cell === "number",
  }));
}
