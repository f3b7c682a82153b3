/** Answers a question that is given as plain cells, with formulas that call its tables input_1 and input_2. */

import { findLikelyHeaderRow } from "../functions/forPane";
import { spellFormula } from "../steps/formula/spellFormula";
import { bareSource, type Source } from "../steps/table/source";
import type { Cells } from "../workbook/workbook";
import type { Question } from "./question";
import { suggest } from "./suggest";

export interface PlainQuestion {
  readonly inputs: readonly Cells[];
  readonly output: Cells;
  readonly headers?: boolean;
  readonly ordered?: boolean;
  readonly partial?: boolean;
}

function asRectangle(rows: Cells): Cells {
  const width = rows.reduce((most, { length }) => Math.max(most, length), 0);
  return rows.map((row) => Array.from({ length: width }, (_, at) => row[at] ?? null));
}

/** A name has no address for a part of it, just as a spilled result has none. */
function namedSource(rows: Cells, name: string, headers: boolean | undefined): Source {
  const cells = asRectangle(rows);
  if (!cells[0]?.length) throw new Error(`${name} is empty.`);
  const area = { sheet: name, top: 0, left: 0, rows: cells.length, columns: cells[0].length };
  const headerRow = headers === undefined ? findLikelyHeaderRow(cells, {}) : headers ? 0 : -1;
  return { ...bareSource(area, cells, headerRow), spill: { area, formula: `=${name}` } };
}

export function questionOf({ inputs, output, headers, ordered, partial }: PlainQuestion): Question {
  if (!Array.isArray(output) || ![1, 2].includes(inputs?.length))
    throw new Error("Give one or two inputs, and an output.");
  const sources = inputs.map((cells, at) => namedSource(cells, `input_${at + 1}`, headers));
  return { sources, wanted: asRectangle(output), hasHeaders: headers, isOrdered: ordered, isPartial: partial };
}

export async function formulasFor(question: PlainQuestion, patience?: number): Promise<string[]> {
  const { suggestions } = await suggest(questionOf(question), patience);
  return suggestions.map(({ states }) => {
    const plans = states.flatMap(({ plan }) => plan ?? []);
    return spellFormula(plans, { sheet: null, isLimited: false }).replace(/(input_[12])!A1#/g, "$1");
  });
}
