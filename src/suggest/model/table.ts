/** A light model of a step's result, on which thousands of steps can be tried in a second. */

import { Field } from "./field";
import { BLANK, type Lexicon } from "./lexicon";
import { addTo, remembered } from "./maps";

export type Rows = readonly number[];

export function upTo(count: number): number[] {
  const numbers = new Array<number>(count);
  for (let at = 0; at < count; at++) numbers[at] = at;
  return numbers;
}

export class Table {
  /** With its blank rows, for the steps that go by where a row stands. */
  asLaidOut: Table = this;
  private readonly keyCodes = new Map<string, Int32Array>();

  constructor(
    readonly lexicon: Lexicon,
    readonly fields: readonly Field[],
    readonly size: number,
    readonly hasHeader: boolean,
  ) {}

  /** Short rows are padded. */
  static ofRows(lexicon: Lexicon, rows: readonly (readonly number[])[], headings: readonly number[] | null): Table {
    const width = rows.reduce((most, row) => Math.max(most, row.length), headings?.length ?? 0);
    const fields = upTo(width).map(
      (column) => new Field(lexicon, headings?.[column] ?? BLANK, () => rows.map((row) => row[column] ?? BLANK)),
    );
    return new Table(lexicon, fields, rows.length, headings !== null);
  }

  get rows(): number[] {
    return upTo(this.size);
  }

  get columns(): number[] {
    return upTo(this.fields.length);
  }

  get cellCount(): number {
    return this.size * this.fields.length;
  }

  withFields(fields: readonly Field[]): Table {
    return new Table(this.lexicon, fields, this.size, this.hasHeader);
  }

  at(rows: Rows): Table {
    const fields = this.fields.map((field) => field.at(rows));
    return new Table(this.lexicon, fields, rows.length, this.hasHeader);
  }

  cellsOf(row: number): number[] {
    this.lexicon.effort.spend(this.fields.length);
    return this.fields.map(({ ids }) => ids[row]);
  }

  /** The rows that agree in some columns, the groups as first seen. */
  groups(keys: readonly number[], rows: Rows = this.rows): number[][] {
    this.lexicon.effort.spend(3 * rows.length);
    const codes = this.codesOf(keys);
    const groups = new Map<number, number[]>();
    for (const row of rows) addTo(groups, codes[row], row);
    return [...groups.values()];
  }

  /** A number for each row, the same for those that agree in some columns. */
  codesOf(keys: readonly number[]): Int32Array {
    if (keys.length === 1) return this.fields[keys[0]].ids;
    const make = () => (keys.length === 0 ? new Int32Array(this.size) : this.combined(keys));
    return remembered(this.keyCodes, keys.join(), make);
  }

  private combined(keys: readonly number[]): Int32Array {
    const [firsts, lasts] = [this.codesOf(keys.slice(0, -1)), this.codesOf(keys.slice(-1))];
    this.lexicon.effort.spend(4 * this.size);
    const span = this.lexicon.numbers.length;
    const known = new Map<number, number>();
    return firsts.map((first, row) => {
      const pair = first * span + lasts[row];
      if (!known.has(pair)) known.set(pair, known.size);
      return known.get(pair) as number;
    });
  }
}
