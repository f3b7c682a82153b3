/** Proposes a new column that is worked out from others by one or two of the four operations. */

import { OPERATORS } from "../../steps/expression/expression";
import { Field } from "../model/field";
import { figuresByRow } from "../model/figures";
import { BLANK } from "../model/lexicon";
import type { Rows, Table } from "../model/table";
import type { Advance, Move } from "../moves/move";
import { arithmeticMove, groupFigureMove } from "../moves/newColumns";
import { ADD_COST, adding, type Lack } from "./lack";

type Operator = (typeof OPERATORS)[number];

/** A column, or else a number. */
interface Operand {
  readonly column?: number;
  readonly constant?: number;
  numberAt(row: number): number;
}

/** A longer constant would fit a few rows by chance. */
const MOST_DIGITS = 4;
const MOST_COLUMNS_FOR_TWO = 12;

function calculate(operator: Operator, left: number, right: number): number {
  if (operator === "*") return left * right;
  if (operator === "/") return left / right;
  return operator === "+" ? left + right : left - right;
}

function operandsIn({ columns, fields, lexicon }: Table): Operand[] {
  const numeric = columns.filter((at) => fields[at].facts.isNumeric);
  return numeric.map((column) => ({ column, numberAt: (row) => lexicon.numbers[fields[column].ids[row]] }));
}

function moveOf(left: Operand, operator: Operator, right: Operand): Move {
  const cost = ADD_COST + (right.constant === undefined ? 0 : 2 + String(right.constant).length / 2);
  return arithmeticMove(left.column ?? 0, operator, right, cost);
}

/** The number that takes the first example from `left` to its wanted value, if others can confirm it. */
function constantFor({ example, goal, column }: Lack, left: Operand, operator: Operator): Operand[] {
  const [from, to] = [left.numberAt(example.rows[0]), goal.lexicon.numbers[example.id]];
  const exact = { "*": to / from, "/": from / to, "+": to - from, "-": from - to }[operator];
  const constant = Number(exact.toPrecision(MOST_DIGITS));
  const isPlain = operator === "/" ? Number.isInteger(constant) && constant > 1 : constant > 0;
  return isPlain && goal.values[column].length > 1 ? [{ constant, numberAt: () => constant }] : [];
}

/** The operations of `own` with a column or a number that give the wanted column. */
function* lastOperations(lack: Lack, own: Operand, others: readonly Operand[], earlier?: Advance): Iterable<Advance> {
  const { lexicon } = lack.table;
  for (const operator of OPERATORS) {
    const pairs = [...others, ...constantFor(lack, own, operator)].map((other) => [own, other]);
    if (operator === "-" || operator === "/") pairs.push(...others.map((other) => [other, own]));
    for (const [left, right] of pairs) {
      const resultAt = (row: number) => calculate(operator, left.numberAt(row), right.numberAt(row));
      if (lack.isMetBy((row) => lexicon.wantedFor(resultAt(row))))
        yield lack.filledBy(moveOf(left, operator, right), (row) => lexicon.idOfNumber(resultAt(row)), earlier);
    }
  }
}

function* oneOperation(lack: Lack): Iterable<Advance> {
  const operands = lack.goal.isNumeric(lack.column) ? operandsIn(lack.table) : [];
  for (const [at, operand] of operands.entries()) yield* lastOperations(lack, operand, operands.slice(at + 1));
}

/** As in (Sales − Cost) ÷ Sales. So many can be made that it takes telling numbers to believe one. */
function* twoOperations(lack: Lack): Iterable<Advance> {
  const { table, goal, column } = lack;
  const { lexicon } = table;
  const digits = goal.values[column].reduce((sum, id) => sum + lexicon.textOf(id).replace(/^[0.]+|\D/g, "").length, 0);
  const operands = operandsIn(table).slice(-MOST_COLUMNS_FOR_TWO);
  if (!goal.isNumeric(column) || digits <= MOST_DIGITS) return;
  for (const [at, left] of operands.entries()) {
    for (const operator of OPERATORS) {
      const rights = operands.filter(
        (_, place) => place > at || (place < at && (operator === "-" || operator === "/")),
      );
      for (const right of rights) {
        const numberAt = (row: number) => calculate(operator, left.numberAt(row), right.numberAt(row));
        const earlier = withColumn(table, moveOf(left, operator, right), numberAt);
        yield* lastOperations(lack, { column: table.fields.length, numberAt }, operands, earlier);
      }
    }
  }
}

/** As in: quantity × price, summed for each customer. The summary follows in a later move. */
function* productsToSum({ table, goal, column, groups }: Lack): Iterable<Advance> {
  const { lexicon } = table;
  const operands = goal.isNumeric(column) && groups.some(({ length }) => length > 1) ? operandsIn(table) : [];
  for (const [at, left] of operands.entries()) {
    for (const right of operands.slice(at + 1)) {
      const productAt = (row: number) => left.numberAt(row) * right.numberAt(row);
      const givesWanted = (rows: Rows, place: number) => {
        lexicon.effort.spend(2 * rows.length);
        return (
          lexicon.wantedFor(rows.reduce((sum, row) => sum + (productAt(row) || 0), 0)) === goal.rows[place][column]
        );
      };
      if (groups.every(givesWanted)) yield withColumn(table, moveOf(left, "*", right), productAt);
    }
  }
}

/** As in: each price less the average of its group. */
function* againstGroupFigure(lack: Lack): Iterable<Advance> {
  const { table, goal, shown } = lack;
  if (!goal.isNumeric(lack.column) || lack.isVague) return;
  for (const keys of [[], ...shown.filter((at) => !table.fields[at].isUnique).map((at) => [at])]) {
    const groups = table.groups(keys);
    for (const own of operandsIn(table)) {
      for (const how of ["average", "max", "min"] as const) {
        const figures = figuresByRow(how, table.fields[own.column as number], groups);
        const numberAt = (row: number) => figures[row];
        const earlier = withColumn(table, groupFigureMove(how, own.column as number, keys, ADD_COST), numberAt);
        yield* lastOperations(lack, { column: table.fields.length, numberAt }, [own], earlier);
      }
    }
  }
}

function withColumn(table: Table, move: Move, numberAt: (row: number) => number): Advance {
  const { lexicon } = table;
  const field = new Field(lexicon, BLANK, () => table.rows.map((row) => lexicon.idOfNumber(numberAt(row))));
  return { moves: [move], table: table.withFields([...table.fields, field]) };
}

export const ARITHMETIC = [
  adding(0, oneOperation),
  adding(0, productsToSum),
  adding(ADD_COST, twoOperations),
  adding(ADD_COST, againstGroupFigure),
];
