/** Lets a formula honour what the user has decided about fuzzy matches. */

import { hasContent } from "../../functions/forPane";
import type { CellValue } from "../../workbook/workbook";
import { type Column, columnsOf, keyOf } from "../table/columns";
import type { Source } from "../table/source";
import type { Expression, Reference } from "./expression";

/**
 * Decisions about fuzzy matches are rows on a sheet: a value, then what it is the same as. The formula looks each value
 * up there first. It refers to this many rows, so that it honours later decisions too.
 */
export const DECISION_ROWS = 2000;
export const DECISION_SHEET = "Decisions";

export interface Decision {
  readonly value: readonly CellValue[];
  /** Blanks for "nothing in the other table". */
  readonly sameAs: readonly CellValue[];
}

export function isDecisionSheet(name: string): boolean {
  return new RegExp(`^${DECISION_SHEET}(?: \\d+)?$`).test(name);
}

export function decisionHeadings(values: readonly Column[], candidates: readonly Column[] | null): string[] {
  const targets = candidates?.map(({ label }) => `Same as ${label}`) ?? values.map(({ label }) => `${label} to use`);
  return [...values.map(({ label }) => label), ...targets];
}

export function decisionsHeaded(headings: readonly string[], sheets: readonly Source[]): Source | null {
  return sheets.find(({ cells }) => keyOfRow(cells[0]) === keyOfRow(headings)) ?? null;
}

export function decisionsIn(sheet: Source | null): Decision[] {
  const rows = sheet?.cells.slice(1).filter(hasContent) ?? [];
  return rows.map((row) => ({ value: row.slice(0, row.length / 2), sameAs: row.slice(row.length / 2) }));
}

/** What has been decided for each of `values`, or else `otherwise`. */
export function decidedOr(values: Reference, sheet: Source | null, otherwise: Expression): Expression {
  if (!sheet) return otherwise;
  return {
    first: { name: "LOOKUPBY", args: [values, { columns: columnsOf(sheet), rows: "body" }], options: [] },
    otherwise,
  };
}

export function keyOfRow(row: readonly CellValue[]): string {
  return row.map(keyOf).join("\t");
}
