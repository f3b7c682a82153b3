/** The summaries of Group and summarise, worked out on the model. */

import type { Field } from "./field";
import { BLANK, UNWANTED } from "./lexicon";
import type { Rows } from "./table";

/** What each adds to the cost of a step: the more usual, the less. */
export const HOWS = {
  sum: 0,
  count: 0,
  average: 0.5,
  max: 0.7,
  min: 0.7,
  distinct: 1.5,
  first: 2,
  join: 2,
  last: 3,
  mode: 3,
  median: 3,
  stdev: 4,
  product: 4,
};
export type How = keyof typeof HOWS;

/** These give one of the column's own values. */
export const PICKING: readonly How[] = ["max", "min", "first", "last", "mode"];
export const COUNTING: readonly How[] = ["count", "distinct"];

function filledIn({ ids }: Field, rows: Rows): number[] {
  const filled: number[] = [];
  for (const row of rows) if (ids[row] !== BLANK) filled.push(ids[row]);
  return filled;
}

function mostCommon(ids: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const id of ids) counts.set(id, (counts.get(id) ?? 0) + 1);
  let [best, most] = [BLANK, 0];
  for (const [id, count] of counts) if (count > most) [best, most] = [id, count];
  return best;
}

function picked(how: How, field: Field, rows: Rows): number {
  const { lexicon } = field;
  const ids = filledIn(field, rows);
  if (how === "first" || how === "last") return ids.at(how === "first" ? 0 : -1) ?? BLANK;
  if (how === "mode") return mostCommon(ids);
  const sign = how === "max" ? 1 : -1;
  let best = BLANK;
  for (const id of ids) if (lexicon.isNumber(id) && (best === BLANK || sign * lexicon.compare(id, best) > 0)) best = id;
  return best;
}

/** NaN where there is none. */
export function numberOf(how: How, field: Field, rows: Rows): number {
  const { ids, lexicon } = field;
  lexicon.effort.spend(rows.length);
  if (PICKING.includes(how)) return lexicon.numbers[picked(how, field, rows)];
  if (how === "count") return field.facts.blanks === 0 ? rows.length : filledIn(field, rows).length;
  if (how === "sum" || how === "average") {
    let [sum, count] = [0, 0];
    for (const row of rows) {
      const number = lexicon.numbers[ids[row]];
      if (Number.isNaN(number)) continue;
      sum += number;
      count++;
    }
    return how === "sum" ? sum : sum / count;
  }
  lexicon.effort.spend(5 * rows.length);
  const filled = filledIn(field, rows);
  if (how === "distinct") return new Set(filled).size;
  const numbers = Float64Array.from(filled, (id) => lexicon.numbers[id]).filter((number) => !Number.isNaN(number));
  if (how === "product") return numbers.reduce((product, number) => product * number, 1);
  if (how === "median") return (numbers.sort()[(numbers.length - 1) >> 1] + numbers[numbers.length >> 1]) / 2;
  const mean = numberOf("average", field, rows);
  return Math.sqrt(numbers.reduce((sum, number) => sum + (number - mean) ** 2, 0) / (numbers.length - 1));
}

/** For each of the field's rows, the figure of its group. */
export function figuresByRow(how: How, field: Field, groups: readonly Rows[]): Float64Array {
  const figures = new Float64Array(field.ids.length);
  for (const group of groups) {
    const figure = numberOf(how, field, group);
    for (const row of group) figures[row] = figure;
  }
  return figures;
}

export function idOfFigure(how: How, field: Field, rows: Rows): number {
  const { lexicon } = field;
  if (how !== "join" && !PICKING.includes(how)) return lexicon.idOfNumber(numberOf(how, field, rows));
  lexicon.effort.spend(3 * rows.length);
  if (how !== "join") return picked(how, field, rows);
  const texts = filledIn(field, rows).map((id) => lexicon.textOf(id));
  return lexicon.idOf(texts.join(lexicon.separator));
}

/** More values than this are no text that anyone would type. */
const MOST_JOINED = 50;

/** The wanted value that a figure would pass for. */
export function wantedOfFigure(how: How, field: Field, rows: Rows): number {
  const { lexicon } = field;
  if (how === "join" && rows.length > MOST_JOINED) return UNWANTED;
  if (how === "join" || PICKING.includes(how)) return lexicon.wanted[idOfFigure(how, field, rows)];
  return lexicon.wantedFor(numberOf(how, field, rows));
}
