/** Says where to look for total rows and footers, in tables that stand side by side. */

import type { Column } from "../column/column";

export interface TotalColumns {
  /** The columns that may hold a label such as Total. */
  readonly labels: readonly Column[];
  /** The columns in which a last total without a label is blank. */
  readonly keys: readonly Column[];
  readonly figures: readonly Column[];
  /** Columns that may show a sum, but may as well be computed from the others. */
  readonly extras?: readonly Column[];
}
