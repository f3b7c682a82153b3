/** Lists the tiers that each sort mode ranks by. */

import { textOf, type Value } from "../../cells/cell";
import { characterCount } from "../../cells/characters";
import { indexesWhere, pick } from "../../cells/indexes";
import { forEachIndex, type Task } from "../../cells/task";
import { findCalendarPlaces } from "../../reading/column/dates/calendarNames";
import { placeOfPeriod } from "../../reading/column/dates/periodNames";
import { rankNumbers, type Ranks } from "./denseRanks";
import { rankAmounts, rankQuantities } from "./rankAmounts";
import { rankAskedDates, rankFoundDates } from "./rankDates";
import { rankTexts } from "./rankTexts";
import { rankVersions } from "./rankVersions";
import { type Items, rankInTiers, type Tier } from "./tier";

function byMeasure(measure: (value: Value) => number): Tier {
  return function* ({ values }) {
    const measures = new Float64Array(values.length);
    yield* forEachIndex(values.length, (index) => {
      measures[index] = measure(values[index]);
    });
    return yield* rankNumbers(measures);
  };
}

function byText(numeric: boolean): Tier {
  return function* ({ values, options }) {
    if (values.every((value) => typeof value === "string")) return yield* rankTexts(values, options, numeric);
    const textual = indexesWhere(values.length, (index) => typeof values[index] === "string");
    const ranks = yield* rankTexts(pick(values, textual) as string[], options, numeric);
    const codes = new Int32Array(values.length).fill(-1);
    for (let at = 0; at < textual.length; at++) codes[textual[at]] = ranks.codes[at];
    return { codes, count: ranks.count };
  };
}

function* byCalendar({ rows, column }: Items): Task<Ranks> {
  const places = yield* column.remember(findCalendarPlaces);
  return yield* rankNumbers(Float64Array.from(rows, (row) => places?.[row] ?? NaN));
}

function byPeriod(items: Items): Task<Ranks> {
  return byMeasure((value) => placeOfPeriod(value, items.column.options))(items);
}

const numbers = byMeasure((value) => (typeof value === "number" ? value : NaN));
const logicals = byMeasure((value) => (typeof value === "boolean" ? +value : NaN));
const NATURAL: readonly Tier[] = [rankAmounts, byText(true), logicals];

/** Each sort mode that goes by the value alone, as the tiers that it tries in turn. */
export const TIERS = {
  natural: NATURAL,
  text: [numbers, byText(false), logicals],
  number: [rankQuantities, byText(true), logicals],
  version: [({ values }) => rankVersions(values), ...NATURAL],
  date: [rankAskedDates, ...NATURAL],
  length: [byMeasure((value) => characterCount(textOf(value)))],
  // What `natural` turns into where the reader finds such a column.
  dates: [(items) => rankFoundDates(items, (dated) => rankInTiers(dated, NATURAL)), ...NATURAL],
  periods: [byPeriod, ...NATURAL],
  calendar: [byCalendar, ...NATURAL],
} satisfies Record<string, readonly Tier[]>;
