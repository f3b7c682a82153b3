/** Tells from where the wanted cells lie in a table which way it needs to be reshaped. */

import { BLANK } from "../model/lexicon";
import type { Draft } from "../moves/move";

const FEW_ROWS = 2000;

/** The columns that have some value of a wanted column, in a cell or as their heading. */
export function originsOf({ table, goal }: Draft, column: number): number[] {
  const values = goal.values[column].filter((id) => id !== BLANK);
  return table.columns.filter((at) => {
    const { facts, heading } = table.fields[at];
    return values.some((id) => facts.wanted.has(id) || table.lexicon.wanted[heading] === id);
  });
}

/** The values of a wanted column that no cell or heading has. */
function absentFrom({ table, goal }: Draft, column: number): number[] {
  const isPresent = (id: number) =>
    table.fields.some(({ facts, heading }) => facts.wanted.has(id) || table.lexicon.wanted[heading] === id);
  return goal.values[column].filter((id) => id !== BLANK && !isPresent(id));
}

/** A wanted column is gathered from several columns, or from the headings. */
export function gathersColumns(draft: Draft): boolean {
  const { missing, goal, table } = draft;
  // A long table has nearly any number somewhere.
  const isTelling = (column: number) =>
    !goal.isNumeric(column) || table.size <= FEW_ROWS || originsOf(draft, column).some((at) => isNamedIn(draft, at));
  return missing.some((column) => absentFrom(draft, column).length === 0 && isTelling(column));
}

/** Whether a column's heading is a wanted value. */
export function isNamedIn({ goal, table }: Draft, at: number): boolean {
  const wanted = table.lexicon.wanted[table.fields[at].heading];
  return wanted !== BLANK && goal.values.some((values) => values.includes(wanted));
}

/** There are not enough columns to give each wanted one its own. A plain grid may be laid out in any way. */
export function spreadsColumn({ holders, missing, goal, table }: Draft): boolean {
  const held = holders.filter(({ length }) => length > 0);
  if (new Set(held.flat()).size < held.length) return true;
  return !table.hasHeader && missing.length < goal.columns.length;
}
