/** Presents columns of texts as records. */

import type { TextColumns } from "../../reading/column/comparing/comparableTexts";

/** The texts of each cell of some records, made when asked for. */
export interface Records {
  readonly count: number;
  readonly recordAt: (index: number) => readonly string[];
}

/** All rows of some columns, or those in `rows`. */
export function recordsOf(columns: TextColumns, rows?: Int32Array): Records {
  return {
    count: (rows ?? columns[0]).length,
    recordAt: (index) => columns.map((texts) => texts[rows ? rows[index] : index]),
  };
}
