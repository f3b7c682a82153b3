import type { Grid } from "./cell";

/** An argument's cells, with the name that messages call it by. */
export interface Range {
  readonly name: string;
  readonly cells: Grid;
  /** The cells were given across the sheet and have been turned to run down. */
  readonly horizontal?: boolean;
}
