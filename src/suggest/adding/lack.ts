/** A wanted column that a table lacks, and the rows whose new cells must give it. */

import { ADD_FIELD } from "../../steps/kinds/addColumn";
import type { Goal } from "../goal/goal";
import { Field } from "../model/field";
import { BLANK } from "../model/lexicon";
import type { Rows, Table } from "../model/table";
import { anchoringOf } from "../moves/anchoring";
import type { Advance, Draft, Move, Proposer } from "../moves/move";

export const ADD_COST = 10;
/** Of the rows that could be a wanted one, so many are tried. */
const MOST_HITS = 30;
const MOST_ADDED = 3;
const SMALL_NUMBERS = [0, 1, 2, 3];
const COST_OF_SLIGHT_PROOF = 3;

export class Lack {
  readonly table: Table;
  readonly goal: Goal;
  /** The first few of each group. */
  readonly hits: readonly Rows[];

  constructor(
    draft: Draft,
    readonly column: number,
    /** For each different wanted row, the rows that agree with it in the other columns. */
    readonly groups: readonly Rows[],
    /** The table's columns that the result shows. */
    readonly shown: readonly number[],
  ) {
    this.table = draft.table;
    this.goal = draft.goal;
    this.hits = groups.map((rows) => rows.slice(0, MOST_HITS));
  }

  get isVague(): boolean {
    return this.hits.every(({ length }) => length >= MOST_HITS);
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
  filledBy(move: Move, idAt: (row: number) => number, earlier?: Advance): Advance {
    const { goal, column } = this;
    const { table, moves } = earlier ?? { table: this.table, moves: [] };
    const field = new Field(table.lexicon, goal.headings?.[column] ?? BLANK, () => table.rows.map(idAt));
    // Many a formula gives one value, or a few small whole numbers, by chance.
    const values = goal.values[column].filter((id) => id !== BLANK);
    const isSlight = values.length < 2 || values.every((id) => SMALL_NUMBERS.includes(table.lexicon.numbers[id]));
    const named = namedAsWanted(move, goal.ownNames?.[column], table);
    return {
      moves: [...moves, { ...named, cost: move.cost + (isSlight && move.name !== "rank" ? COST_OF_SLIGHT_PROOF : 0) }],
      table: table.withFields([...table.fields, field]),
    };
  }
}

/** Not if a column has that name already, as the new one would replace it. */
function namedAsWanted(move: Move, name: string | undefined, { lexicon, fields }: Table): Move {
  if (name === undefined || fields.some(({ heading }) => heading === lexicon.idOf(name))) return move;
  return { ...move, answers: (own, other) => ({ ...move.answers(own, other), [ADD_FIELD.name]: name }) };
}

/** A family of new columns that is tried on whatever a table lacks. */
export function adding(cost: number, fill: (lack: Lack) => Iterable<Advance>): Proposer {
  return {
    leastCost({ missing, moves, matches }) {
      const added = moves.filter(({ kind }) => kind === "addColumn");
      return matches.length === 0 && missing.length + added.length <= MOST_ADDED ? ADD_COST + cost : null;
    },
    propose(draft) {
      const anchoring = anchoringOf(draft);
      if (!anchoring) return [];
      // The other columns follow in later moves.
      return fill(new Lack(draft, anchoring.lacking[0], anchoring.hits, anchoring.fields));
    },
  };
}
