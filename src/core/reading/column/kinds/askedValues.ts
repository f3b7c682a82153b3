/** Gives a column's values to the functions that compare them, and so read numbers generously. */

import type { Task } from "../../../cells/task";
import type { Column } from "../column";
import { findDigitCodes } from "../numbers/codes";
import { weighNumbers } from "../numbers/readNumbers";
import { kindOf } from "./columnKind";
import { readRealValues, type RealValues } from "./realValues";

/** As `readRealValues`, but with the numbers that TIDY would leave as typed, such as (4). */
export function* readAskedValues(column: Column): Task<RealValues> {
  const real = yield* readRealValues(column);
  const kind = yield* kindOf(column);
  if (kind !== "number" && kind !== "duration") return real;
  const { numbers, doubt } = yield* weighNumbers(column);
  const values = numbers.slice();
  for (const row of yield* column.remember(findDigitCodes)) values[row] = NaN;
  return { ...real, kind, values, doubt };
}
