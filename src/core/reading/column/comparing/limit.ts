/** The form in which a criterion's number, date or name is compared with a column. */

import type { Diagnosis } from "../../../cells/diagnosis";
import type { Fault } from "../../../cells/errors";

/** The values that equal a limit, from `low` to `high`: one number give or take rounding, or a whole period. */
export interface EqualValues {
  readonly low: number;
  readonly high: number;
}

export interface Limit {
  /** One entry or, where the criterion can be read in two ways, two. */
  readonly equal: readonly EqualValues[];
  /** The column's values, NaN where it has none. A second entry is their other plausible reading. */
  readonly readings: readonly Float64Array[];
  /** What to say if the two readings give different answers. */
  readonly objection?: Diagnosis;
  /** The rows that have digits but no value, in order. */
  readonly unreadableRows: readonly number[];
  faultAt(row: number): Fault;
}
