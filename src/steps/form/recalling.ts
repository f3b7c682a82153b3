/** Helps a wizard to find its answers again in the call that it wrote. */

import { type Argument, type Call, columnsIn, type FunctionName, optionIn } from "../expression/expression";
import { columnsNamed, literalsIn } from "../expression/literals";
import { labelsOf } from "./form";

export function wordsIn(argument: Argument | undefined): string[] {
  return literalsIn(argument).flat().map(String);
}

export function labelsIn(argument: Argument | undefined): string[] {
  return labelsOf(columnsIn(argument));
}

/** The labels of the columns of `table` that an argument names. One like `on` may have a row for each `side`. */
export function labelsNamed(names: Argument | undefined, table: Argument, side = 0): string[] {
  const rows = literalsIn(names);
  return labelsOf(columnsNamed([rows[side] ?? rows[0] ?? []], table));
}

export function isOneOf({ name }: Call, ...names: FunctionName[]): boolean {
  return names.includes(name);
}

export function hasOption(call: Call, name: string): boolean {
  return optionIn(call, name) !== undefined;
}
