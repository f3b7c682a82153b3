/** Some rows of a table that has all the wanted ones, on the way to being just those. */

import type { Goal } from "../goal/goal";
import type { Match } from "../goal/matching";
import { UNWANTED } from "../model/lexicon";
import type { Rows, Table } from "../model/table";
import { type Condition, MOST_CATEGORIES } from "../moves/conditions";
import type { Draft, Move } from "../moves/move";

/** Some moves, and the rows that they leave. */
export interface Narrowing {
  readonly moves: readonly Move[];
  /** Put off, as most are never looked at. */
  rows(): Rows;
  /** It is known to leave rows that the example passes over, so it needs a further move. */
  readonly fallsShort?: boolean;
  /** If the last move is a plain filter, its conditions. The next may join them. */
  readonly conditions?: readonly Condition[];
}

/** A family of moves that leave rows out. */
export interface Selector {
  readonly leastCost: number;
  /** Each has the selection's own moves too. */
  narrow(selection: Selection): Iterable<Narrowing>;
}

/** With more columns than this, there are too many pairs of them to try. */
export const FEW_COLUMNS = 9;
const FEW_ROWS = 2000;

export class Selection {
  readonly table: Table;
  readonly goal: Goal;
  readonly moves: readonly Move[];
  readonly rows: Rows;
  readonly conditions?: readonly Condition[];
  private ownHits?: number[][];

  constructor(
    readonly draft: Draft,
    readonly match: Match,
    /** For each row of the table, which wanted row it is, or UNWANTED. */
    readonly places: Int32Array,
    { moves, rows, conditions }: Narrowing,
  ) {
    this.table = draft.table;
    this.goal = draft.goal;
    this.moves = moves;
    this.rows = rows();
    this.conditions = conditions;
  }

  static of(draft: Draft, match: Match): Selection {
    const places = new Int32Array(draft.table.size).fill(UNWANTED);
    for (const [place, rows] of match.hits.entries()) for (const row of rows) places[row] = place;
    return new Selection(draft, match, places, { moves: [], rows: () => draft.table.rows });
  }

  /** For each different wanted row, the rows that would give it. */
  get hits(): number[][] {
    if (!this.ownHits) {
      this.table.lexicon.effort.spend(this.rows.length);
      this.ownHits = this.goal.rows.map(() => []);
      for (const row of this.rows) this.ownHits[this.places[row]]?.push(row);
    }
    return this.ownHits;
  }

  get isSmall(): boolean {
    return this.rows.length <= FEW_ROWS;
  }

  hasWanted(groups: readonly Rows[]): boolean {
    const lacking = [...this.goal.needs];
    for (const rows of groups) {
      this.table.lexicon.effort.spend(rows.length);
      for (const row of rows) if (this.places[row] !== UNWANTED) lacking[this.places[row]]--;
    }
    return lacking.every((count) => count <= 0);
  }

  /** The rows that the example shows to be unwanted, for each thing that it may be: the start of the result, or all of it. */
  get passedOver(): Rows[] {
    const { rows, places, goal, hits } = this;
    const isSurplus = (row: number) => places[row] === UNWANTED || hits[places[row]].length > goal.needs[places[row]];
    const shown = new Set(hits.map((own, place) => own[goal.needs[place] - 1]));
    let end = rows.length;
    while (end > 0 && !shown.has(rows[end - 1])) end--;
    const ofStart = goal.terms.isPartial === false ? [] : rows.slice(0, end).filter(isSurplus);
    const ofWhole = goal.terms.isPartial ? [] : rows.filter(isSurplus);
    return [ofStart, ofWhole.length > ofStart.length ? ofWhole : []].filter(({ length }) => length > 0);
  }

  after(moves: readonly Move[], rows: () => Rows): Narrowing {
    return { moves: [...this.moves, ...moves], rows };
  }

  /** The rows of some groups, in the order that they have here. */
  inOrder(groups: readonly Rows[]): Rows {
    this.table.lexicon.effort.spend(2 * this.rows.length);
    const isKept = new Uint8Array(this.table.size);
    for (const group of groups) for (const row of group) isKept[row] = 1;
    return this.rows.filter((row) => isKept[row]);
  }

  /** Those of some groups that have a wanted row. */
  touched(groups: readonly Rows[]): Rows[] {
    this.table.lexicon.effort.spend(this.rows.length);
    return groups.filter((group) => group.some((row) => this.places[row] !== UNWANTED));
  }

  /** The sets of columns that rows might be grouped by. */
  get keySets(): number[][] {
    const { table, match } = this;
    const isKey = (at: number) => {
      const { isUnique, facts } = table.fields[at];
      const isLikely =
        this.isSmall ||
        (match.fields.includes(at) && (at === match.fields[0] || !facts.isNumeric)) ||
        facts.values.length <= MOST_CATEGORIES;
      return !isUnique && facts.values.length > 1 && isLikely;
    };
    const repeating = table.columns.filter(isKey);
    const shown = repeating.filter((at) => match.fields.includes(at));
    const paired = repeating.length <= FEW_COLUMNS && this.isSmall ? repeating : shown.slice(0, 4);
    const sets = repeating.map((at) => [at]);
    for (const first of paired) for (const second of paired) if (first < second) sets.push([first, second]);
    if (shown.length > 2) sets.push(shown);
    if (shown.length > 3 && shown.length <= FEW_COLUMNS)
      sets.push(...shown.map((out) => shown.filter((at) => at !== out)));
    return sets;
  }

  /** Rows are usually grouped by one column of names that the result shows. */
  costOfKeys(keys: readonly number[]): number {
    const isHidden = keys.some((at) => !this.match.fields.includes(at));
    const isLater = keys.some((at) => at > 0 && this.table.fields[at].facts.isNumeric);
    const isAmount = (at: number) =>
      at > 0 && this.table.fields[at].facts.isNumeric && this.table.fields[at].facts.values.length > MOST_CATEGORIES;
    return (
      (keys.some((at) => isAmount(at) && !this.table.fields[at].isDate) ? 4 : 0) +
      Math.min(2, 1.2 * Math.max(0, keys.length - 1)) +
      (isHidden ? 1.5 : 0) +
      (isLater ? 0.4 : 0)
    );
  }
}
