/** Reads the numbers or dates that a column's texts mention, all by the same conventions. */

import type { Cell } from "../../cells/cell";
import { SiftError } from "../../cells/errors";
import type { Task } from "../../cells/task";
import type { Column } from "../../reading/column/column";
import { dateFault } from "../../reading/column/dates/dateFault";
import { weighDates } from "../../reading/column/dates/readDates";
import type { Doubt } from "../../reading/column/doubt";
import { numberFault } from "../../reading/column/numbers/numberFault";
import { weighNumbers } from "../../reading/column/numbers/readNumbers";
import { wouldLoseDigits } from "../../reading/numbers/digitCodes";

export type ValueAt = (mention: number) => Cell;

export function* mentionedNumbers(mentions: Column): Task<ValueAt> {
  const { numbers, doubt } = yield* weighNumbers(mentions);
  const valueAt = sureValues(mentions, numbers, doubt, (at) => numberFault(mentions, at));
  return (at) => (wouldLoseDigits(mentions.at(at) as string) ? mentions.at(at) : valueAt(at));
}

export function* mentionedDates(mentions: Column): Task<ValueAt> {
  const { serials, doubt } = yield* weighDates(mentions);
  return sureValues(mentions, serials, doubt, (at) => dateFault(mentions, at));
}

/** A doubt fails the call only if it touches a value that is asked for. */
function sureValues(mentions: Column, values: Float64Array, doubt: Doubt | null, faultAt: ValueAt): ValueAt {
  return (at) => {
    if (doubt && !Object.is(values[at], doubt.otherwise[at])) throw new SiftError(doubt.diagnosis);
    if (!Number.isNaN(values[at])) return values[at];
    return mentions.options.skip ? "" : faultAt(at);
  };
}
