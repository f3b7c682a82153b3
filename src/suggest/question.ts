/** What the search is asked, and what it answers. */

import type { Chain } from "../steps/chain/chain";
import type { StepState } from "../steps/chain/chainRunner";
import type { Source } from "../steps/table/source";
import type { Cells, CellValue } from "../workbook/workbook";

/** Whatever is left out is not known, and the search tries both ways. */
export interface Question {
  /** One or two. */
  readonly sources: readonly Source[];
  /** The second was only guessed, so a chain that does without it is likelier. */
  readonly isSecondOptional?: boolean;
  readonly wanted: Cells;
  /** Whether the sources and the wanted cells start with headings. */
  readonly hasHeaders?: boolean;
  /** Whether the order of the wanted rows matters. */
  readonly isOrdered?: boolean;
  /** Whether the result has more rows than the wanted ones. */
  readonly isPartial?: boolean;
}

/** A chain that has been run. */
export interface Suggestion {
  /** Its sources are the question's, maybe in the other order and with other `choices`. */
  readonly chain: Chain;
  /** Each has a plan and a result. */
  readonly states: readonly StepState[];
}

/** A wanted cell that no chain gives, counted from the top left of `wanted`. */
export interface Unexplained {
  readonly row: number;
  readonly column: number;
  /** A chain that gives the rest. */
  readonly nearest?: Suggestion;
  /** What that chain has in the cell's place. Missing if it lacks the cell's whole row or column. */
  readonly found?: CellValue;
}

export interface Answer {
  /** Up to three, the best first. */
  readonly suggestions: readonly Suggestion[];
  /** Only where there is no suggestion, and one cell can be blamed. */
  readonly unexplained?: Unexplained;
}
