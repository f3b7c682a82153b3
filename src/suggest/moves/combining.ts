/** Joins a second table to the first, or puts it underneath. */

import { LOOKUP_FIELD } from "../../steps/kinds/join";
import { STACK_FIELD } from "../../steps/kinds/stack";
import { Field } from "../model/field";
import { BLANK } from "../model/lexicon";
import { addTo } from "../model/maps";
import { Table } from "../model/table";
import { type KeyLink, keyLinks, rowKeysOf } from "./keyLinks";
import { type Advance, labelsAt, type Move, type Proposer } from "./move";

const JOIN_COSTS = { left: 8, inner: 8.3, full: 13 };
const STACK_COST = 8;
const COST_WITH_ITSELF = 4;
const MOST_ROWS_FOR_ITSELF = 5000;
/** A column that refers to another has nearly all its values there. */
const LOOSEST_REFERENCE = 1.4;
/** A join that multiplies rows by more than this is on the wrong columns. */
const MOST_GROWTH = 20;

export const combining: Proposer = {
  leastCost: ({ unused }) => (unused ? STACK_COST : null),
  *propose({ table, unused }) {
    if (!unused) return;
    for (const link of keyLinks(table, unused)) yield* joins(table, unused, link, 1);
    yield* stacked(table, unused);
  },
};

/** As in: each person with the name of their manager, who is in the same list. */
export const joiningItself: Proposer = {
  leastCost: ({ moves, table }) =>
    moves.length === 0 && table.size <= MOST_ROWS_FOR_ITSELF ? JOIN_COSTS.left + COST_WITH_ITSELF : null,
  *propose({ table }) {
    for (const link of keyLinks(table, table)) {
      const isReference =
        link.theirs.length === 1 && table.fields[link.theirs[0]].isUnique && link.cost < LOOSEST_REFERENCE;
      if (isReference) yield* joins(table, table, { ...link, cost: link.cost + COST_WITH_ITSELF }, 0);
    }
  },
};

function* joins(left: Table, right: Table, link: KeyLink, other: number): Iterable<Advance> {
  const partners = new Map<number | string, number[]>();
  for (const [row, key] of rowKeysOf(right, link.theirs).entries()) addTo(partners, key, row);
  const found = rowKeysOf(left, link.ours).map((key) => (key === BLANK ? undefined : partners.get(key)));
  const size = found.reduce((sum, rows) => sum + (rows?.length ?? 1), 0);
  if (size > MOST_GROWTH * (left.size + right.size)) return;
  left.lexicon.effort.spend(10 * size);
  const matched = new Set([...new Set(found)].flat());
  const unmatched = right.rows.filter((row) => !matched.has(row));
  const brought = right.columns.filter((at) => !link.theirs.includes(at));

  for (const [kind, cost] of Object.entries(JOIN_COSTS)) {
    if ((kind === "inner" && !matched.has(undefined)) || (kind === "full" && unmatched.length === 0)) continue;
    const [lefts, rights]: number[][] = [[], []];
    const add = (ours: number, theirs: number) => {
      lefts.push(ours);
      rights.push(theirs);
    };
    for (const [row, rows] of found.entries())
      for (const partner of rows ?? (kind === "inner" ? [] : [-1])) add(row, partner);
    if (kind === "full") for (const row of unmatched) add(-1, row);
    const isLookup = kind === "left" && size === left.size;
    const own = left.fields.map((field, at) => {
      if (isLookup) return field;
      const key = right.fields[link.theirs[link.ours.indexOf(at)]] as Field | undefined;
      if (kind !== "full" || !key) return field.at(lefts);
      const make = () => lefts.map((row, down) => (row < 0 ? key.ids[rights[down]] : field.ids[row]));
      return new Field(left.lexicon, field.heading, make, field.isDate);
    });
    const fields = [...own, ...brought.map((at) => right.fields[at].at(rights))];
    const move: Move = {
      kind: "lookUp",
      name: "join",
      other,
      // A lookup, which adds no rows, is the usual way round.
      cost: cost + link.cost + (size > left.size ? 0.5 : 0),
      answers: (ours, theirs) => ({
        [LOOKUP_FIELD.kind]: kind,
        [LOOKUP_FIELD.keys]: labelsAt(ours, link.ours),
        [LOOKUP_FIELD.on]: labelsAt(theirs, link.theirs),
        [LOOKUP_FIELD.brought]: labelsAt(theirs, brought.length > 0 ? brought : link.theirs),
      }),
    };
    yield { moves: [move], table: new Table(left.lexicon, fields, lefts.length, left.hasHeader && right.hasHeader) };
  }
}

function* stacked(upper: Table, lower: Table): Iterable<Advance> {
  const { lexicon, hasHeader } = upper;
  const partners = upper.fields.map(({ heading }, at) =>
    hasHeader ? lower.fields.find((field) => field.heading === heading) : lower.fields.at(at),
  );
  if (hasHeader !== lower.hasHeader || !partners.some(Boolean)) return;
  const joined = (top: Field | undefined, bottom: Field | undefined) => {
    const { heading, isDate } = (top ?? bottom) as Field;
    const make = () => {
      const ids = new Int32Array(upper.size + lower.size);
      ids.set(top?.ids ?? []);
      ids.set(bottom?.ids ?? [], upper.size);
      return ids;
    };
    return new Field(lexicon, heading, make, isDate);
  };
  const extra = lower.fields.filter((field) => !partners.includes(field));
  const fields = [
    ...upper.fields.map((field, at) => joined(field, partners[at])),
    ...extra.map((field) => joined(undefined, field)),
  ];
  const move: Move = {
    kind: "stack",
    name: "stack",
    other: 1,
    cost: STACK_COST + (extra.length > 0 ? 3 : 0),
    answers: () => ({ [STACK_FIELD.marks]: false }),
  };
  yield { moves: [move], table: new Table(lexicon, fields, upper.size + lower.size, hasHeader) };
}
