/** The form in which the reader hands over a column of keys. */

import type { CellList } from "../../../cells/cell";
import type { Diagnosis } from "../../../cells/diagnosis";

/** A column whose cells stand in one spelling where the reader knows several to be the same. */
export interface KeyCells {
  readonly cells: CellList;
  /** The cells under the other reading, where two are plausible. */
  readonly doubt?: { readonly cells: CellList; readonly diagnosis: Diagnosis };
}
