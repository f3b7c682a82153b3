/** A wanted column that a table lacks, and the rows whose new cells must give it. */

import type { Goal } from "../goal/goal";
import { matchesIn } from "../goal/matching";
import { Field } from "../model/field";
import { BLANK } from "../model/lexicon";
import type { Rows, Table } from "../model/table";
import type { Advance, Draft, Move, Proposer } from "../moves/move";

export const ADD_COST = 10;
/** Of the rows that could be a wanted one, so many are tried. */
const MOST_HITS = 30;
const MOST_ADDED = 3;

export class Lack {
  readonly table: Table;
  readonly goal: Goal;

  constructor(
    draft: Draft,
    readonly column: number,
    /** For each different wanted row, the rows that agree with it in the other columns. */
    readonly hits: readonly Rows[],
    /** The table's columns that the result shows. */
    readonly shown: readonly number[],
  ) {
    this.table = draft.table;
    this.goal = draft.goal;
  }

  /** The first wanted cell that is not blank, with its rows. */
  get example(): { readonly id: number; readonly rows: Rows } {
    const place = Math.max(
      0,
      this.goal.rows.findIndex((row) => row[this.column] !== BLANK),
    );
    return { id: this.goal.rows[place][this.column], rows: this.hits[place] };
  }

  /** `wantedAt` gives the wanted value that a row's new cell would pass for. */
  isMetBy(wantedAt: (row: number) => number): boolean {
    this.table.lexicon.effort.spend(this.hits[0].length);
    return this.hits.every((rows, place) => rows.some((row) => wantedAt(row) === this.goal.rows[place][this.column]));
  }

  /** The new column gets the wanted heading, which also tells later moves what it is for. */
  filledBy(move: Move, idAt: (row: number) => number): Advance {
    const { table, goal, column } = this;
    const field = new Field(table.lexicon, goal.headings?.[column] ?? BLANK, () => table.rows.map(idAt));
    return { moves: [move], table: table.withFields([...table.fields, field]) };
  }
}

/** The first one only: the others follow in later moves. */
function lackOf(draft: Draft): Lack | undefined {
  const { table, goal, holders } = draft;
  const held = goal.columns.filter((column) => holders[column].length > 0);
  // A column of small numbers may be held by chance, though in other rows.
  const candidates =
    draft.missing.length > 0 ? draft.missing.slice(0, 1) : held.filter((column) => goal.isNumeric(column)).reverse();
  if (draft.missing.length === 0 && matchesIn(table, goal, holders, held, 1).length > 0) return undefined;
  for (const column of candidates) {
    const others = held.filter((other) => other !== column);
    const anchors = draft.missing.length > 0 ? [others, others.filter((other) => !goal.isNumeric(other))] : [others];
    const match = anchors.flatMap((columns) => matchesIn(table, goal, holders, columns, 1)).at(0);
    if (match)
      return new Lack(
        draft,
        column,
        match.hits.map((rows) => rows.slice(0, MOST_HITS)),
        match.fields,
      );
  }
  return undefined;
}

/** A family of new columns that is tried on whatever a table lacks. */
export function adding(cost: number, fill: (lack: Lack) => Iterable<Advance>): Proposer {
  return {
    leastCost: ({ missing, moves }) =>
      missing.length + moves.filter(({ kind }) => kind === "addColumn").length <= MOST_ADDED ? ADD_COST + cost : null,
    propose(draft) {
      const lack = lackOf(draft);
      return lack ? fill(lack) : [];
    },
  };
}
