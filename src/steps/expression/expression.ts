/** Describes what a step calculates. Both its preview and its formula are made from this. */

import type * as functions from "../../functions";
import type { Column } from "../table/columns";
import type { Source } from "../table/source";

export type Literal = string | number;
export type FunctionName = keyof typeof functions;

/** Columns of one source: its data rows, under its header if it has one. */
export interface Reference {
  readonly columns: readonly Column[];
  /**
   * - `body` leaves the header out, and `values` does so in the way that ADDCOLS can line up;
   * - `all` takes titles and totals too;
   * - `inPlace` leaves out no row under the header, and `closed` takes no spare rows either.
   */
  readonly rows?: "body" | "values" | "all" | "inPlace" | "closed";
}

export const OPERATORS = ["*", "+", "-", "/"] as const;

/** Excel's arithmetic, row by row. A blank on either side gives a blank. */
export interface Arithmetic {
  readonly operator: (typeof OPERATORS)[number];
  readonly left: Argument;
  readonly right: Argument;
}

/** Arguments of one height, side by side. */
export interface Stack {
  readonly stack: readonly Argument[];
}

/** The cells of `first`, and those of `otherwise` where it has #N/A. */
export interface Fallback {
  readonly first: Argument;
  readonly otherwise: Argument;
}

/** One description of a call, from which both the preview and the formula are made. */
export interface Call {
  readonly name: FunctionName;
  /** All but `options`. */
  readonly args: readonly Argument[];
  readonly options: readonly (string | false)[];
}

export type Expression = Reference | Stack | Fallback | Arithmetic | Call;
export type Argument = Expression | Literal | readonly (readonly Literal[])[] | null;

export function isExpression(argument: Argument | undefined): argument is Expression {
  return typeof argument === "object" && argument !== null && !Array.isArray(argument);
}

export function isCall(argument: Argument | undefined): argument is Call {
  return isExpression(argument) && "name" in argument;
}

/** An argument and everything inside it, from left to right. */
function partsOf(argument: Argument | undefined): Expression[] {
  if (!isExpression(argument)) return [];
  if ("columns" in argument) return [argument];
  if ("first" in argument) return [argument, ...partsOf(argument.first), ...partsOf(argument.otherwise)];
  if ("operator" in argument) return [argument, ...partsOf(argument.left), ...partsOf(argument.right)];
  return [argument, ...("stack" in argument ? argument.stack : argument.args).flatMap(partsOf)];
}

export function referencesIn(argument: Argument | undefined): Reference[] {
  return partsOf(argument).filter((part) => "columns" in part);
}

export function columnsIn(argument: Argument | undefined): Column[] {
  return referencesIn(argument).flatMap(({ columns }) => columns);
}

/** Each source once, in the order of first use. */
export function sourcesIn(argument: Argument | undefined): Source[] {
  return [...new Set(referencesIn(argument).map(({ columns }) => columns[0].source))];
}

export function callsIn(argument: Argument | undefined): Call[] {
  return partsOf(argument).filter(isCall);
}

/** Several columns as one argument. */
export function sideBySide(parts: readonly Expression[]): Expression {
  if (parts.every((part) => "columns" in part))
    return { ...parts[0], columns: parts.flatMap(({ columns }) => columns) };
  return parts.length === 1 ? parts[0] : { stack: parts };
}

/** A `word=value` option whose value may hold any character. */
export function optionWith(name: string, value: string): string {
  return /^[A-Za-z]+$/.test(value) && !/^(?:true|false)$/i.test(value)
    ? `${name}=${value}`
    : `${name}='${value.replaceAll("'", "''")}'`;
}

/** As `optionWith`, but a plain numeral is left bare, which makes it a number. */
export function optionWithValue(name: string, value: Literal): string {
  const text = String(value);
  return /^-?[\d.]+$/.test(text) && String(Number(text)) === text ? `${name}=${text}` : optionWith(name, text);
}

/** The value of an option of any call in an expression: true for a word that stands alone. */
export function optionIn(expression: Expression, name: string): string | true | undefined {
  return optionsIn(expression, name)[0];
}

/** The same for an option that may be given again and again. */
export function optionsIn(expression: Expression, name: string): (string | true)[] {
  const options = callsIn(expression).flatMap((call) => call.options);
  const valueIn = (option: string) =>
    option
      .slice(name.length + 1)
      .replace(/^'|'$/g, "")
      .replaceAll("''", "'");
  return options.flatMap((option) =>
    option && option.split("=")[0] === name ? option === name || valueIn(option) : [],
  );
}

/** Columns as `by` takes them. */
export function references(columns: readonly Column[]): Argument {
  return inRow(columns.map(({ reference }) => reference));
}

export function inRow(literals: readonly Literal[]): Argument {
  return literals.length === 1 ? literals[0] : [literals];
}
