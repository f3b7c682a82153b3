/** Finds the chains of steps that give a wanted result, or the cell that none gives. */

import { hasContent, withCommas } from "../functions/forPane";
import { Goal } from "./goal/goal";
import { readingsOf } from "./readings";
import { lexiconFor } from "./model/readCells";
import { findUnexplained } from "./nearest";
import type { Answer, Question } from "./question";
import { bestOf } from "./ranking";
import { Search } from "./search";
import { startsOf } from "./starts";

const MOST_WANTED_CELLS = 5000;
const MOST_SUGGESTIONS = 3;
const MOST_MS = 2800;
const MS_TO_RUN_A_CELL = 0.0005;
/** A long table is allowed more effort, as its cells are gone through in long, quick runs. */
const PASSES_OVER_DATA = 100;
/** The search, and then that for the nearest chain: how many cells each may touch, and by when it must end. */
const FIRST = { effort: 60e6, milliseconds: 1800, highestCost: 62 };
const SECOND = { effort: 30e6, milliseconds: 2500, highestCost: 42 };

/** `patience` stretches the time that it may take. With Infinity, the answer does not depend on the machine. */
export async function suggest(question: Question, patience = 1): Promise<Answer> {
  const began = performance.now();
  const rows = [...question.wanted.keys()].filter((row) => hasContent(question.wanted[row]));
  checkSize(rows.length * (question.wanted[0]?.length ?? 0));
  const cells = rows.map((row) => question.wanted[row]);
  const [lexicon, wanted] = await lexiconFor(question.sources, cells);
  const starts = startsOf(question, lexicon);
  const readings = readingsOf(question, wanted, starts[0].tables(), lexicon);
  if (readings[0].hasHeader && wanted.length === 1)
    throw new Error("The example has only headings. Type a row or two under them.");

  const search = new Search();
  for (const { hasHeader, terms, cost } of readings) {
    const goal = new Goal(lexicon, wanted.slice(Number(hasHeader)), hasHeader ? wanted[0] : null, terms);
    for (const start of starts) search.begin(start, goal, cost);
  }
  const cellCount = question.sources.reduce((count, { area }) => count + area.rows * area.columns, 0);
  const lastStart = began + patience * Math.max(FIRST.milliseconds, MOST_MS - MS_TO_RUN_A_CELL * cellCount);
  const phase = ({ effort, milliseconds, highestCost }: typeof FIRST) => ({
    lexicon,
    highestCost,
    effort: effort + PASSES_OVER_DATA * cellCount,
    deadline: Math.min(began + patience * milliseconds, lastStart),
    lastStart,
  });
  const suggestions = await bestOf(search, phase(FIRST), cells, MOST_SUGGESTIONS);
  if (suggestions.length > 0) return { suggestions: suggestions.map(({ suggestion }) => suggestion) };

  const unexplained = await findUnexplained(wanted, readings[0], starts, phase(SECOND));
  return { suggestions: [], unexplained: unexplained && { ...unexplained, row: rows[unexplained.row] } };
}

function checkSize(cells: number): void {
  if (cells === 0)
    throw new Error("The example is empty. Type the first few rows of the result, and select one of its cells.");
  if (cells > MOST_WANTED_CELLS)
    throw new Error(`The example has more than ${withCommas(MOST_WANTED_CELLS)} cells. Select only its first rows.`);
}
