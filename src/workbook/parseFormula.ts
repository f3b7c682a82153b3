/** The one parser of formulas. They are spelled as Excel's API has them: English names, and commas between arguments. */

import { type AstExpression, parse, parseA1Ref, parseStructRef, type Token, tokenize } from "@borgar/fx";
import type { CellValue } from "./workbook";

export type Term =
  | { readonly kind: "constant"; readonly value: CellValue }
  | { readonly kind: "array"; readonly rows: CellValue[][] }
  | RangeTerm
  | TableTerm
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "call"; readonly name: string; readonly args: readonly (Term | null)[] }
  | LetTerm
  | { readonly kind: "operator"; readonly operator: string; readonly left: Term; readonly right: Term };

export interface RangeTerm {
  readonly kind: "range";
  readonly sheet: string | null;
  readonly address: string;
  /** It is all that the formula in that cell fills, as in `E1#`. */
  readonly isSpill: boolean;
}

export interface TableTerm {
  readonly kind: "table";
  readonly name: string;
  readonly hasHeader: boolean;
  /** The first and the last column named, or none for all. */
  readonly columns: readonly string[];
}

export interface LetTerm {
  readonly kind: "let";
  /** The names are in lower case. */
  readonly definitions: readonly { readonly name: string; readonly value: Term }[];
  readonly body: Term;
}

/** Throws for a formula that is not well formed, or that uses what the pane never writes, such as LAMBDA. */
export function parseFormula(formula: string): Term {
  return termOf(parse(tokenize(formula)));
}

/** The cells of a constant such as `{1,"a";2,"b"}`, or of a single value. */
export function parseConstant(source: string): CellValue[][] {
  const term = parseFormula(source);
  if (term.kind === "array") return term.rows;
  if (term.kind === "constant") return [[term.value]];
  throw new Error(`${source} is not a constant.`);
}

/** The pieces of any formula, which spell it again when joined. A sheet's name is a piece of its own. */
export function formulaTokens(formula: string): Token[] {
  return tokenize(formula, { mergeRefs: false });
}

/** A term and all that is inside it, from left to right. */
export function termsIn(term: Term | null): Term[] {
  if (!term) return [];
  if (term.kind === "operator") return [term, ...termsIn(term.left), ...termsIn(term.right)];
  if (term.kind === "let")
    return [term, ...term.definitions.flatMap(({ value }) => termsIn(value)), ...termsIn(term.body)];
  return term.kind === "call" ? [term, ...term.args.flatMap(termsIn)] : [term];
}

function termOf(node: AstExpression | null): Term {
  switch (node?.type) {
    case "Literal":
    case "ErrorLiteral":
      return { kind: "constant", value: constantOf(node) };
    case "ArrayExpression":
      return { kind: "array", rows: node.elements.map((row) => row.map(constantOf)) };
    case "ReferenceIdentifier":
      return node.kind === "name" ? { kind: "name", name: node.value } : referenceOf(node.value, node.kind === "table");
    case "UnaryExpression": {
      const operand = termOf(node.arguments[0]);
      return node.operator === "#" && operand.kind === "range" ? { ...operand, isSpill: true } : refuse();
    }
    case "BinaryExpression":
      return {
        kind: "operator",
        operator: node.operator,
        left: termOf(node.arguments[0]),
        right: termOf(node.arguments[1]),
      };
    case "CallExpression": {
      const name = node.callee.type === "Identifier" ? node.callee.name.toUpperCase() : refuse();
      return { kind: "call", name, args: node.arguments.map((argument) => argument && termOf(argument)) };
    }
    case "LetExpression": {
      const definitions = node.declarations.map(({ id, init }) => ({
        name: id.name.toLowerCase(),
        value: termOf(init),
      }));
      return { kind: "let", definitions, body: termOf(node.body) };
    }
    default:
      return refuse();
  }
}

function constantOf(node: AstExpression): CellValue {
  if (node.type === "ErrorLiteral") return { type: "Error", basicValue: node.value };
  return node.type === "Literal" ? node.value : refuse();
}

function referenceOf(written: string, isTable: boolean): Term {
  if (isTable) {
    const { table = "", columns = [], sections = [] } = parseStructRef(written) ?? refuse();
    return { kind: "table", name: table, hasHeader: sections.includes("headers") || sections.includes("all"), columns };
  }
  const { context } = parseA1Ref(written) ?? refuse();
  return {
    kind: "range",
    sheet: context?.at(-1) ?? null,
    address: written.slice(written.lastIndexOf("!") + 1),
    isSpill: false,
  };
}

function refuse(): never {
  throw new Error("The formula cannot be read.");
}
