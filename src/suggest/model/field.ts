/** A column of a modelled table. Most are never looked at, so its cells and its facts are worked out when asked for. */

import { BLANK, type Lexicon, UNWANTED } from "./lexicon";

interface Facts {
  /** Without the blank, as first seen. */
  readonly values: readonly number[];
  readonly blanks: number;
  readonly isNumeric: boolean;
  /** The wanted values that it has. */
  readonly wanted: ReadonlySet<number>;
}

/** A column of amounts may have a few words such as n/a. */
const NUMERIC_SHARE = 0.8;

export class Field {
  private cells?: Int32Array;
  private known?: Facts;
  private set?: Set<number>;

  constructor(
    readonly lexicon: Lexicon,
    /** BLANK if it has none. */
    readonly heading: number,
    private readonly make: () => ArrayLike<number>,
    readonly isDate = false,
    /** Its numbers are ids or codes, so that their sizes mean nothing. */
    readonly namesThings = false,
  ) {}

  get ids(): Int32Array {
    if (!this.cells) {
      const made = this.make();
      this.cells = made instanceof Int32Array ? made : Int32Array.from(made);
      this.lexicon.effort.spend(made.length);
    }
    return this.cells;
  }

  get facts(): Facts {
    return (this.known ??= factsOf(this.ids, this.lexicon));
  }

  get valueSet(): ReadonlySet<number> {
    return (this.set ??= new Set(this.facts.values));
  }

  get isUnique(): boolean {
    return this.facts.values.length === this.ids.length;
  }

  /** Each number is above the one before, as when it numbers the rows. */
  get isRising(): boolean {
    const { numbers } = this.lexicon;
    return this.ids.every((id, row, ids) => row === 0 || numbers[id] > numbers[ids[row - 1]]);
  }

  /** A row of -1 gives a blank. */
  at(rows: readonly number[], heading = this.heading): Field {
    const make = () => {
      const { ids } = this;
      const picked = new Int32Array(rows.length);
      for (let at = 0; at < rows.length; at++) picked[at] = rows[at] < 0 ? BLANK : ids[rows[at]];
      return picked;
    };
    return new Field(this.lexicon, heading, make, this.isDate, this.namesThings);
  }

  /** Each different value is changed once. */
  mapped(heading: number, change: (id: number) => number): Field {
    return new Field(this.lexicon, heading, () => {
      this.lexicon.effort.spend(10 * this.facts.values.length);
      const changed = new Map(this.facts.values.map((id) => [id, change(id)]));
      return this.ids.map((id) => changed.get(id) ?? BLANK);
    });
  }
}

/** Shared by all fields, as a set for each would be slow on long ones: the field in which each id was last seen. */
let lastSeen = new Int32Array(0);
let looks = 0;

function factsOf(ids: Int32Array, lexicon: Lexicon): Facts {
  lexicon.effort.spend(ids.length);
  if (lastSeen.length < lexicon.numbers.length) lastSeen = new Int32Array(2 * lexicon.numbers.length);
  const look = ++looks;
  const values: number[] = [];
  const wanted = new Set<number>();
  let [blanks, numbers] = [0, 0];
  for (const id of ids) {
    if (id === BLANK) blanks++;
    else if (lexicon.isNumber(id)) numbers++;
    if (lastSeen[id] === look) continue;
    lastSeen[id] = look;
    if (id !== BLANK) values.push(id);
    if (lexicon.wanted[id] !== UNWANTED) wanted.add(lexicon.wanted[id]);
  }
  return { values, blanks, wanted, isNumeric: numbers > 0 && numbers >= NUMERIC_SHARE * (ids.length - blanks) };
}
