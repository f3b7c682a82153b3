import {
  type Argument,
  type Call,
  columnsIn,
  type FunctionName,
  isExpression,
  type Literal,
  optionIn,
} from "../expression/expression";
import { keyOf } from "../table/columns";
import { labelsOf } from "./form";

/** The literals of an argument, row by row. */
export function literalsIn(argument: Argument | undefined): readonly (readonly Literal[])[] {
  if (argument === undefined || argument === null || isExpression(argument)) return [];
  return typeof argument === "object" ? argument : [[argument]];
}

export function wordsIn(argument: Argument | undefined): string[] {
  return literalsIn(argument).flat().map(String);
}

export function labelsIn(argument: Argument | undefined): string[] {
  return labelsOf(columnsIn(argument));
}

/** The labels of the columns of `table` that an argument names. One like `on` may have a row for each `side`. */
export function labelsNamed(names: Argument | undefined, table: Argument, side = 0): string[] {
  const columns = columnsIn(table);
  const rows = literalsIn(names);
  const find = (name: Literal) =>
    typeof name === "number" ? columns[name - 1] : columns.find(({ reference }) => keyOf(reference) === keyOf(name));
  return labelsOf((rows[side] ?? rows[0] ?? []).flatMap((name) => find(name) ?? []));
}

export function isOneOf({ name }: Call, ...names: FunctionName[]): boolean {
  return names.includes(name);
}

export function hasOption(call: Call, name: string): boolean {
  return optionIn(call, name) !== undefined;
}
