/** A step as the search knows it, and a chain of them that is being tried. */

import type { Answers } from "../../steps/evaluation/notice";
import type { StepKind } from "../../steps/form/wizard";
import type { Column } from "../../steps/table/columns";
import type { Goal } from "../goal/goal";
import { holdersIn, type Match, matchesIn } from "../goal/matching";
import type { Table } from "../model/table";

export const MOST_STEPS = 5;
const MOST_MATCHES = 4;

export interface Move {
  readonly kind: StepKind;
  /** Tells apart the things that one kind of step can do. */
  readonly name: string;
  /** About 10 for a usual step. The chain that costs least is suggested first. */
  readonly cost: number;
  /** Which of the chain's sources it takes besides its own table. */
  readonly other?: number;
  /** It is only of use if some rows of its result are then chosen. */
  readonly needsNarrowing?: boolean;
  /** The model knows columns by their places, and only running the chain gives their labels. */
  answers(own: readonly Column[], other: readonly Column[]): Answers;
}

/** Where the real table lacks a column of its model, the step then fails. */
export function labelAt(columns: readonly Column[], place: number): string {
  return columns.at(place)?.label ?? `Missing column ${place + 1}`;
}

export function labelsAt(columns: readonly Column[], places: readonly number[]): string[] {
  return places.map((place) => labelAt(columns, place));
}

export function costOf(moves: readonly Move[]): number {
  return moves.reduce((cost, move) => cost + move.cost, 0);
}

/** Some moves, and the table that they give. */
export interface Advance {
  readonly moves: readonly Move[];
  readonly table: Table;
}

export class Draft {
  private held?: number[][];
  private matched?: Match[];

  constructor(
    readonly goal: Goal,
    /** The chain's sources, the one that it starts from first. */
    readonly inputs: readonly Table[],
    readonly table: Table,
    readonly moves: readonly Move[],
    private readonly earlier?: Draft,
  ) {}

  after({ moves, table }: Advance): Draft {
    return new Draft(this.goal, this.inputs, table, [...this.moves, ...moves], this);
  }

  /** For each wanted column, the columns that have all its values. */
  get holders(): number[][] {
    return (this.held ??= holdersIn(this.table, this.goal));
  }

  /** The ways in which every wanted row is already one of the table's. */
  get matches(): Match[] {
    const { table, goal } = this;
    const hasEnough = ({ hits }: Match) => hits.every(({ length }, place) => length >= goal.needs[place]);
    return (this.matched ??= matchesIn(table, goal, this.holders, goal.columns, MOST_MATCHES).filter(hasEnough));
  }

  /** The wanted columns that no column holds. */
  get missing(): number[] {
    return this.goal.columns.filter((column) => this.holders[column].length === 0);
  }

  /** The second table, until a move has taken it. */
  get unused(): Table | undefined {
    return this.moves.some(({ other }) => other === 1) ? undefined : this.inputs[1];
  }

  /** Its last move has summed up many rows into the wanted ones, which were not there before. */
  get isSummaryOfMany(): boolean {
    const isSummary = this.moves.at(-1)?.kind === "group" && this.table.size < 0.7 * this.inputs[0].size;
    return isSummary && this.earlier?.matches.length === 0;
  }

  has(...names: string[]): boolean {
    return this.moves.some(({ name }) => names.includes(name));
  }
}

/** A family of moves that change a table's cells or shape. */
export interface Proposer {
  /** The least that they cost here, or null if none is worth trying. */
  leastCost(draft: Draft): number | null;
  propose(draft: Draft): Iterable<Advance>;
}
