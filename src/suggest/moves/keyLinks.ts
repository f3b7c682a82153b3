/** Finds the columns on which two tables might meet. */

import type { Field } from "../model/field";
import { BLANK } from "../model/lexicon";
import type { Table } from "../model/table";

export interface KeyLink {
  readonly ours: readonly number[];
  readonly theirs: readonly number[];
  /** 0 for namesakes that share their values. */
  readonly cost: number;
}

const MOST_SINGLE_LINKS = 5;
const MOST_VALUES_TRIED = 200;
const LEAST_SHARED = 0.3;

/** The likeliest first. */
export function keyLinks(first: Table, second: Table): KeyLink[] {
  const singles: KeyLink[] = [];
  const namesakes: KeyLink[] = [];
  for (const [theirs, partner] of second.fields.entries()) {
    for (const [ours, field] of first.fields.entries()) {
      if (field === partner) continue;
      const shared = sharedCountOf(field, partner);
      const share = shared / Math.max(1, Math.min(partner.facts.values.length, field.facts.values.length));
      const isNamesake = field.heading !== BLANK && field.heading === partner.heading;
      if (shared === 0 || (share < LEAST_SHARED && !isNamesake)) continue;
      // Any few small numbers are among those of a long column.
      const isByChance =
        !isNamesake &&
        field.facts.isNumeric &&
        Math.max(field.facts.values.length, partner.facts.values.length) > 10 * shared;
      const cost =
        (isNamesake ? 0 : 1) + (1 - share) + (field.isUnique || partner.isUnique ? 0 : 1) + (isByChance ? 3 : 0);
      singles.push({ ours: [ours], theirs: [theirs], cost });
      if (isNamesake) namesakes.push(singles[singles.length - 1]);
    }
  }
  const links = singles.sort((a, b) => a.cost - b.cost).slice(0, MOST_SINGLE_LINKS);
  const pairs = links.flatMap((a, at) => links.slice(at + 1).map((b) => [a, b]));
  const sets = [...pairs, ...(namesakes.length > 2 ? [namesakes] : [])].map(together);
  return [...links, ...sets.filter(({ ours, theirs }) => areDifferent(ours) && areDifferent(theirs))];
}

/** Of long columns, an estimate. */
function sharedCountOf(a: Field, b: Field): number {
  const [fewer, more] = a.facts.values.length < b.facts.values.length ? [a, b] : [b, a];
  const tried = fewer.facts.values.slice(0, MOST_VALUES_TRIED);
  a.lexicon.effort.spend(tried.length);
  return (tried.filter((id) => more.valueSet.has(id)).length * fewer.facts.values.length) / Math.max(1, tried.length);
}

function together(links: readonly KeyLink[]): KeyLink {
  return {
    ours: links.flatMap(({ ours }) => ours),
    theirs: links.flatMap(({ theirs }) => theirs),
    cost: 1 + Math.max(...links.map(({ cost }) => cost)),
  };
}

function areDifferent(columns: readonly number[]): boolean {
  return new Set(columns).size === columns.length;
}

/** A key for each row that can be looked for in another table. */
export function rowKeysOf(table: Table, columns: readonly number[]): (number | string)[] {
  table.lexicon.effort.spend(table.size * (columns.length === 1 ? 3 : 20));
  const lists = columns.map((at) => table.fields[at].ids);
  return lists.length === 1 ? [...lists[0]] : table.rows.map((row) => lists.map((ids) => ids[row]).join());
}
