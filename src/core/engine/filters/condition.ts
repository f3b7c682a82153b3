import { type Cell, isBlankText, valueOf } from "../../cells/cell";
import { plainNumber } from "../../cells/normalize";
import type { Task } from "../../cells/task";
import { type Column, ListColumn } from "../../reading/column/column";
import type { CriteriaOptions } from "../criteria/criteriaIndex";
import { constantNamed, type Operator, readCriterion } from "../criteria/criterion";
import { literalOf } from "../criteria/patterns";
import { type BothKeys, encodeBoth } from "../keys/keys";

/** What one cell of criteria asks of one column. */
export type Condition = { readonly column: Column } & (
  | { readonly kind: "blank"; readonly isNegated: boolean }
  | { readonly kind: "key"; readonly isNegated: boolean; readonly value: Cell }
  | { readonly kind: "pattern"; readonly isNegated: boolean; readonly pattern: string }
  | { readonly kind: "bound"; readonly operator: Comparison; readonly operand: string }
);

export type Comparison = Exclude<Operator, "=" | "<>">;
export type RowTest = (row: number) => boolean;

export function readCondition(column: Column, cell: Cell, { regex, exact }: CriteriaOptions): Condition {
  const given = valueOf(cell);
  if (typeof given !== "string") return { column, kind: "key", isNegated: false, value: cell };
  const criterion = readCriterion(exact ? given : given.trim());
  const { operator } = criterion;
  const operand = criterion.operand as string;
  if (operator !== null && operator !== "=" && operator !== "<>")
    return { column, kind: "bound", operator, operand: operand.trim() };

  const isNegated = operator === "<>";
  if (isBlankText(operand)) return { column, kind: "blank", isNegated };
  const literal = regex ? null : literalOf(operand);
  if (literal === null) return { column, kind: "pattern", isNegated, pattern: operand };
  // After an operator a value has no type of its own.
  const constant = operator ? constantNamed(literal.trim()) : null;
  const number = operator || !exact ? plainNumber(literal.trim()) : null;
  return { column, kind: "key", isNegated, value: constant ?? number ?? literal };
}

export type KeyCondition = Extract<Condition, { kind: "key" }>;

/** A number finds typed amounts, and a text finds its own spelling, so the two are encoded apart. */
export function signatureOf({ column, value }: KeyCondition): string {
  return `${column.index} ${typeof valueOf(value) === "number"}`;
}

/** `first` has the table's codes, and `second` one for each of `wanted`. */
export function encodeWanted(wanted: readonly (readonly KeyCondition[])[], options: CriteriaOptions): Task<BothKeys> {
  const values = wanted[0].map(
    (_, part) =>
      new ListColumn(
        { name: "criteria" },
        wanted.map((keys) => keys[part].value),
        options,
      ),
  );
  return encodeBoth(
    wanted[0].map(({ column }) => column),
    values,
    options,
  );
}
