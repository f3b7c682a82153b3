/** Proposes to split a column's texts, into columns or into rows, where that brings wanted values to light. */

import { SEPARATOR_FIELD } from "../../steps/form/separatorField";
import { RESHAPE_FIELD } from "../../steps/kinds/reshaping";
import { Field } from "../model/field";
import { BLANK, type Lexicon } from "../model/lexicon";
import { Table, upTo } from "../model/table";
import { type Advance, type Draft, labelAt } from "../moves/move";
import { reshapeMove, reshaping } from "./reshapeMove";

type Cut = "each" | "first" | "last";

const SEPARATORS = [",", ";", "|", "\n", " - ", ":", "=", "_", "/", "-", ".", " "];
const MOST_PIECES = 40;
const FIRST_VALUES = 500;

function piecesOf(lexicon: Lexicon, id: number, separator: string, cut: Cut): number[] {
  if (lexicon.isNumber(id)) return [id];
  lexicon.effort.spend(20);
  let pieces = lexicon.textOf(id).split(separator === " " ? / +/ : separator);
  if (cut === "first" && pieces.length > 1) pieces = [pieces[0], pieces.slice(1).join(separator)];
  if (cut === "last" && pieces.length > 1) pieces = [pieces.slice(0, -1).join(separator), pieces[pieces.length - 1]];
  const trimmed = pieces.map((piece) => piece.trim());
  return trimmed.map((piece) => lexicon.idOf(String(Number(piece)) === piece ? Number(piece) : piece));
}

/** The wanted texts, and those numbers and headings that stand alone in no column yet. */
function soughtIn({ goal, missing, table }: Draft): Set<number> {
  const headings = (goal.headings ?? []).filter(
    (id) => !table.fields.some(({ facts, heading }) => heading === id || facts.wanted.has(id)),
  );
  const columns = goal.columns.filter((column) => missing.includes(column) || !goal.isNumeric(column));
  const values = columns.flatMap((column) => goal.values[column]);
  // Pieces may be joined again in another order.
  const texts = missing
    .filter((column) => !goal.isNumeric(column))
    .map((column) => table.lexicon.textOf(goal.values[column][0]));
  const words = texts.flatMap((text) => text.match(/\p{L}{2,}/gu) ?? []).map((word) => table.lexicon.idOf(word));
  const sought = new Set([...values, ...headings, ...words]);
  sought.delete(BLANK);
  return sought;
}

function* splits(draft: Draft): Iterable<Advance> {
  const { table } = draft;
  const { lexicon } = table;
  const sought = soughtIn(draft);
  const soughtTexts = [...sought].slice(0, MOST_PIECES).map((id) => lexicon.textOf(id).toLowerCase());
  for (const [column, { facts }] of table.fields.entries()) {
    if (facts.isNumeric) continue;
    // The wanted rows are a result's first, so they show in the first of a long table.
    const firsts = facts.values.slice(0, FIRST_VALUES);
    lexicon.effort.spend(firsts.length * (5 + soughtTexts.length));
    const holding = firsts.filter((id) => {
      const text = lexicon.textOf(id).toLowerCase();
      return !sought.has(id) && soughtTexts.some((part) => text.includes(part));
    });
    for (const separator of SEPARATORS) {
      const examples = holding.filter((id) => lexicon.textOf(id).includes(separator)).slice(0, MOST_PIECES);
      const reveals = (cut: Cut) =>
        examples.some((id) =>
          piecesOf(lexicon, id, separator, cut).some((piece) => sought.has(piece) || sought.has(lexicon.wanted[piece])),
        );
      const hasSeveral = examples.some((id) => lexicon.textOf(id).split(separator).length > 2);
      for (const cut of hasSeveral ? (["each", "first", "last"] as const) : (["each"] as const))
        if (reveals(cut)) yield* intoColumns(table, column, separator, cut);
      if (reveals("each")) yield intoRows(table, column, separator);
    }
  }
}

function separatorAnswers(separator: string) {
  return { [SEPARATOR_FIELD.kind]: separator === "\n" ? "line" : "other", [SEPARATOR_FIELD.other]: separator };
}

function* intoColumns(table: Table, column: number, separator: string, cut: Cut): Iterable<Advance> {
  const { lexicon } = table;
  const field = table.fields[column];
  const pieces = new Map(field.facts.values.map((id) => [id, piecesOf(lexicon, id, separator, cut)]));
  const width = [...pieces.values()].reduce((most, { length }) => Math.max(most, length), 0);
  if (width > MOST_PIECES) return;
  const parts = upTo(width).map((at) => field.mapped(BLANK, (id) => pieces.get(id)?.[at] ?? BLANK));
  const move = reshapeMove("splitColumns", cut === "each" ? 0 : 1, (own) => ({
    ...separatorAnswers(separator),
    [RESHAPE_FIELD.cut]: labelAt(own, column),
    [RESHAPE_FIELD.at]: cut,
  }));
  yield {
    moves: [move],
    table: table.withFields([...table.fields.slice(0, column), ...parts, ...table.fields.slice(column + 1)]),
  };
}

function intoRows(table: Table, column: number, separator: string): Advance {
  const { lexicon } = table;
  const field = table.fields[column];
  const filledPieces = (id: number) => piecesOf(lexicon, id, separator, "each").filter((piece) => piece !== BLANK);
  const pieces = new Map(field.facts.values.map((id) => [id, filledPieces(id)]));
  lexicon.effort.spend(5 * table.size);
  const [rows, ids]: number[][] = [[], []];
  for (const row of table.rows) {
    for (const piece of pieces.get(field.ids[row]) ?? [BLANK]) {
      rows.push(row);
      ids.push(piece);
    }
  }
  const fields = table.fields.map((own, at) =>
    at === column ? new Field(lexicon, own.heading, () => ids) : own.at(rows),
  );
  const move = reshapeMove("split", 0, (own) => ({
    ...separatorAnswers(separator),
    [RESHAPE_FIELD.split]: [labelAt(own, column)],
  }));
  return { moves: [move], table: new Table(lexicon, fields, rows.length, table.hasHeader) };
}

export const splitting = reshaping({
  notAfter: ["group", "pivot"],
  mayKeepRows: true,
  isCalledFor: () => true,
  propose: splits,
});
