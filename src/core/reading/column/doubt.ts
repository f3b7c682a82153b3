/** Describes a column that can be read in two ways, and turns that into a message. */

import type { Diagnosis } from "../../cells/diagnosis";
import { SiftError } from "../../cells/errors";

/** A column can be read in two ways, and nothing in it says which. */
export interface Doubt {
  /** Names a cell and the option that decides it. */
  readonly diagnosis: Diagnosis;
  /** The rows whose value depends on the choice, or which contradict the others. */
  readonly rows: readonly number[];
  /** The column under the other reading. */
  readonly otherwise: Float64Array;
  /** Some cells can only be read one way, and some only the other. */
  readonly isContradiction: boolean;
}

export function refuseIfInDoubt(doubt: Doubt | null): void {
  if (doubt) throw new SiftError(doubt.diagnosis);
}
