/** Proposes a new column that is a part of a text, or several texts joined. */

import { NEW_COLUMN_FIELD } from "../../steps/kinds/newColumnSort";
import { Field } from "../model/field";
import { BLANK } from "../model/lexicon";
import { different } from "../model/maps";
import type { Rows, Table } from "../model/table";
import { type Advance, labelAt, labelsAt, type Move, type Proposer } from "../moves/move";
import { addingMove } from "../moves/newColumns";
import { ADD_COST, adding, type Lack } from "./lack";

/** What each takes from the text between the marks. The step itself knows many more spellings. */
const TAKES: Record<string, (text: string) => string | number | undefined> = {
  number: (text) => /-?\d[\d,]*(?:\.\d+)?/.exec(text)?.map((digits) => Number(digits.replaceAll(",", "")))[0],
  email: (text) => /[\w.+-]+@[\w-]+(?:\.[\w-]+)+/.exec(text)?.[0],
  code: (text) => /\b[A-Z]{2,}-?\d+\b/.exec(text)?.[0],
  text: (text) => text,
};
const MOST_MARKS = 3;

function between(text: string, after: string, before: string): string {
  const lower = text.toLowerCase();
  const start = lower.indexOf(after.toLowerCase());
  const end = before === "" ? text.length : lower.indexOf(before.toLowerCase(), start + after.length);
  return start < 0 || end < 0 ? "" : text.slice(start + after.length, end).trim();
}

/** What might mark the start and the end of a part: nothing, the sign beside it, or the word. */
function marksAround(text: string, part: string): [after: string, before: string][] {
  const at = text.toLowerCase().indexOf(part.toLowerCase());
  if (at < 0 || text.length === part.length) return [];
  const [head, tail] = [text.slice(0, at), text.slice(at + part.length)];
  const afters = ["", /[^\p{L}\d\s](?=\s*$)/u.exec(head)?.[0], /\s$/.exec(head)?.[0], /\S+\s*$/.exec(head)?.[0]];
  const befores = ["", /^\s*([^\p{L}\d\s])/u.exec(tail)?.[1], /^\s/.exec(tail)?.[0], /^\s*\S+/.exec(tail)?.[0]];
  const known = (marks: (string | undefined)[]) => [...new Set(marks)].filter((mark) => mark !== undefined);
  return known(afters).flatMap((after) => known(befores).map((before): [string, string] => [after, before]));
}

function* extracts(lack: Lack): Iterable<Advance> {
  const { table, example } = lack;
  const { lexicon } = table;
  for (const [column, { ids }] of table.fields.entries()) {
    lexicon.effort.spend(5 * example.rows.length);
    const texts = example.rows.filter((row) => !lexicon.isNumber(ids[row])).map((row) => lexicon.textOf(ids[row]));
    const marks =
      texts.map((text) => marksAround(text, lexicon.textOf(example.id))).find(({ length }) => length > 0) ?? [];
    let found = 0;
    for (const [after, before] of marks) {
      const idAt = (take: string, row: number) => {
        lexicon.effort.spend(20);
        return lexicon.idOf(TAKES[take](between(lexicon.textOf(ids[row]), after, before)) ?? null);
      };
      const take = Object.keys(TAKES).find((tried) => lack.isMetBy((row) => lexicon.wanted[idAt(tried, row)]));
      if (!take || found++ >= MOST_MARKS) continue;
      const move = addingMove("extract", ADD_COST + 1 + Math.min(3, 0.4 * (after + before).length), (own) => ({
        [NEW_COLUMN_FIELD.text]: labelAt(own, column),
        [NEW_COLUMN_FIELD.take]: take,
        [NEW_COLUMN_FIELD.after]: after,
        [NEW_COLUMN_FIELD.before]: before,
      }));
      yield lack.filledBy(move, (row) => idAt(take, row));
    }
  }
}

const LONGEST_SEPARATOR = 3;
const MOST_PARTS = 4;
const FIRST_ROWS = 100;

/** The ways to spell a text from the cells of a row, with the same separator between them. */
function* spellingsOf(
  text: string,
  cells: readonly string[],
  parts: number[] = [],
  separator?: string,
): Iterable<[number[], string]> {
  for (const [at, cell] of cells.entries()) {
    if (cell === "" || parts.includes(at) || !text.startsWith(cell)) continue;
    const rest = text.slice(cell.length);
    if (rest === "" && separator !== undefined) yield [[...parts, at], separator];
    const signs = /^[^\p{L}\d]*/u.exec(rest)?.[0] ?? "";
    const next = separator ?? signs;
    if (rest !== "" && next.length <= LONGEST_SEPARATOR && rest.startsWith(next) && parts.length + 1 < MOST_PARTS)
      yield* spellingsOf(rest.slice(next.length), cells, [...parts, at], next);
  }
}

interface Joining {
  readonly move: Move;
  readonly idAt: (row: number) => number;
}

/** The ways to join a row's cells that give a text in one of some rows. */
function joiningsFor(table: Table, text: number, rows: Rows): Joining[] {
  const { lexicon } = table;
  const lower = (id: number) => lexicon.textOf(id).toLowerCase();
  const ways = rows.flatMap((row) => [...spellingsOf(lower(text), table.cellsOf(row).map(lower))]);
  return different(ways).map(([parts, separator]) => ({
    move: addingMove("joined", ADD_COST, (own) => ({
      [NEW_COLUMN_FIELD.parts]: labelsAt(own, parts),
      [NEW_COLUMN_FIELD.between]: separator,
    })),
    idAt(row) {
      lexicon.effort.spend(20);
      const filled = parts.map((at) => table.fields[at].ids[row]).filter((id) => id !== BLANK);
      return lexicon.idOf(filled.map((id) => lexicon.textOf(id)).join(separator));
    },
  }));
}

function* joins(lack: Lack): Iterable<Advance> {
  const { table, example, goal } = lack;
  if (goal.isNumeric(lack.column)) return;
  for (const { move, idAt } of joiningsFor(table, example.id, example.rows))
    if (lack.isMetBy((row) => table.lexicon.wanted[idAt(row)])) yield lack.filledBy(move, idAt);
}

export const TEXTS = [adding(1, extracts), adding(0, joins)];

/** A heading such as East_2024 is two values joined, for a pivot to go across. */
export const joiningForHeadings: Proposer = {
  leastCost: (draft) =>
    draft.goal.headings && draft.matches.length === 0 && !draft.has("joined", "pivot") ? ADD_COST : null,
  *propose({ table, goal }) {
    const heading = goal.headings?.at(-1) ?? BLANK;
    for (const { move, idAt } of joiningsFor(table, heading, table.rows.slice(0, FIRST_ROWS))) {
      const field = new Field(table.lexicon, BLANK, () => table.rows.map(idAt));
      yield { moves: [move], table: table.withFields([...table.fields, field]) };
    }
  },
};
