/** Describes what the pane shows above a preview: the main figures, and the rows that need a person. */

import type { Area } from "../../workbook/area";

export interface Overview {
  readonly figures: readonly Figure[];
  readonly openItems: readonly OpenItem[];
}

export interface Figure {
  readonly label: string;
  readonly amount: string;
  /** A part of the figure before it, in this colour. */
  readonly colour?: string;
}

export interface OpenItem {
  readonly title: string;
  readonly why: string;
  /** The result of an earlier step has no cell. */
  readonly rows: readonly { readonly text: string; readonly cell?: Area }[];
}
