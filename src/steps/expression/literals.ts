/** Reads the literal arguments of a call, and the columns that they name. */

import { type Column, keyOf } from "../table/columns";
import { type Argument, columnsIn, isExpression, type Literal } from "./expression";

/** The literals of an argument, row by row. */
export function literalsIn(argument: Argument | undefined): readonly (readonly Literal[])[] {
  if (argument === undefined || argument === null || isExpression(argument)) return [];
  return typeof argument === "object" ? argument : [[argument]];
}

/** A column that the table no longer has is kept under its name, so that its step can say that it is missing. */
export function columnsNamed(names: Argument | undefined, table: Argument): Column[] {
  const columns = columnsIn(table);
  return literalsIn(names)
    .flat()
    .flatMap((name) => {
      if (typeof name === "number") return columns[name - 1] ?? [];
      const found = columns.find(({ reference }) => keyOf(reference) === keyOf(name));
      return found ?? (columns.length > 0 ? { ...columns[0], label: name, reference: name } : []);
    });
}
