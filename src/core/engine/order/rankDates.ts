/** Ranks real and typed dates by time. */

import { SiftError } from "../../cells/errors";
import { indexesWhere } from "../../cells/indexes";
import type { Task } from "../../cells/task";
import { dateFault } from "../../reading/column/dates/dateFault";
import { placeOfPeriod } from "../../reading/column/dates/periodNames";
import { type Dates, findDatesToOrder, weighDates } from "../../reading/column/dates/readDates";
import { momentOf } from "../../reading/dates/serials";
import { membersOf } from "../keys/groups";
import { areSameRanks, rankNumbers, type Ranks } from "./denseRanks";
import { type Items, someOf, type Tier } from "./tier";

/** Ranks a column's real and typed dates together, where the user asked for dates. */
export function* rankAskedDates(items: Items): Task<Ranks> {
  const { column } = items;
  const dates = yield* weighDates(column);
  const [row] = column.options.skip ? [] : dates.unreadableRows;
  if (row !== undefined) throw dateFault(column, row).toError();
  return yield* rankDates(items, dates);
}

/** The same where the reader found dates. If nothing tells day from month, the order as text stands if it is one of the two. */
export function* rankFoundDates(items: Items, rankAsText: Tier): Task<Ranks> {
  const { column } = items;
  const dates = (yield* findDatesToOrder(column)) as Dates;
  const [row] = column.options.skip ? [] : dates.foreignRows;
  if (row !== undefined) throw dateFault(column, row).toError();
  return yield* rankDates(items, dates, rankAsText);
}

function* rankDates(items: Items, { serials, doubt }: Dates, rankAsText?: Tier): Task<Ranks> {
  const rankUnder = (reading: Float64Array) => rankNumbers(momentsOf(items, reading));
  const ranks = yield* rankUnder(serials);
  if (!doubt) return ranks;
  if (doubt.isContradiction) throw new SiftError(doubt.diagnosis);
  const otherwise = yield* rankUnder(doubt.otherwise);
  if (areSameRanks(ranks, otherwise)) return ranks;

  if (rankAsText) {
    const dated = indexesWhere(items.rows.length, (at) => ranks.codes[at] >= 0);
    const asText = yield* rankAsText(someOf(items, dated));
    const order = membersOf(asText).rows;
    const follows = ({ codes }: Ranks) =>
      order.every((at, place) => place === 0 || codes[dated[order[place - 1]]] <= codes[dated[at]]);
    const kept = [ranks, otherwise].find(follows);
    if (kept) return kept;
  }
  throw new SiftError(doubt.diagnosis);
}

/** A quarter, half or week among dates stands at its start. */
function momentsOf({ rows, values, column }: Items, serials: Float64Array): Float64Array {
  const moments = new Float64Array(rows.length);
  for (let at = 0; at < rows.length; at++) {
    const serial = serials[rows[at]];
    moments[at] = Number.isNaN(serial) ? placeOfPeriod(values[at], column.options) : momentOf(serial);
  }
  return moments;
}
