import { type Cell, isBlankText, textOf, valueOf } from "../../cells/cell";
import { plainNumber } from "../../cells/normalize";
import type { Task } from "../../cells/task";
import { ListColumn } from "../../reading/column/column";
import { namesPeriodOf } from "../../reading/column/comparing/dateLimit";
import type { TableColumn } from "../../reading/table/table";
import type { CriteriaOptions } from "../criteria/criteriaIndex";
import { constantNamed, type Operator } from "../criteria/criterion";
import { literalOf } from "../criteria/patterns";
import { type BothKeys, encodeBoth } from "../keys/keys";
import { splitAtOperator } from "./operators";

/** What one cell of criteria asks of one column. */
export type Condition = { readonly column: TableColumn } & (
  | { readonly kind: "blank"; readonly isNegated: boolean }
  | { readonly kind: "key"; readonly isNegated: boolean; readonly value: Cell }
  | { readonly kind: "constant"; readonly isNegated: boolean; readonly value: Cell; readonly spelling: string }
  | { readonly kind: "pattern"; readonly isNegated: boolean; readonly pattern: string }
  | { readonly kind: "comparison"; readonly operator: Operator; readonly operand: string }
);

export type RowTest = (row: number) => boolean;

export function* readCondition(column: TableColumn, cell: Cell, { regex, exact }: CriteriaOptions): Task<Condition> {
  const given = valueOf(cell);
  if (typeof given !== "string") {
    const isYear = typeof given === "number" && !exact && (yield* namesPeriodOf(textOf(given), column));
    if (isYear) return { column, kind: "comparison", operator: "=", operand: textOf(given) };
    return { column, kind: "key", isNegated: false, value: cell };
  }
  const { operator, operand } = splitAtOperator(exact ? given : given.trim(), column);
  if (operator !== null && operator !== "=" && operator !== "<>") {
    return { column, kind: "comparison", operator, operand: operand.trim() };
  }

  const isNegated = operator === "<>";
  if (isBlankText(operand)) return { column, kind: "blank", isNegated };
  const literal = regex ? null : literalOf(operand);
  if (literal === null) return { column, kind: "pattern", isNegated, pattern: operand };
  const spelling = literal.trim();
  // After an operator a value has no type of its own.
  const isUntyped = operator !== null || !exact;
  const constant = isUntyped ? constantNamed(spelling) : null;
  if (constant !== null && !exact) return { column, kind: "constant", isNegated, value: constant, spelling };
  if (!exact && (yield* namesPeriodOf(spelling, column))) {
    return { column, kind: "comparison", operator: operator ?? "=", operand: spelling };
  }
  return { column, kind: "key", isNegated, value: constant ?? (isUntyped ? plainNumber(spelling) : null) ?? literal };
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
