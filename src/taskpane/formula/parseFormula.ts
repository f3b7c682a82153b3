import { type Constant, readArray } from "../../reference/notation";

/** A formula as Excel's API spells it: English names, and commas between arguments. */
export type Term =
  | { readonly kind: "constant"; readonly value: Constant }
  | { readonly kind: "array"; readonly rows: Constant[][] }
  | { readonly kind: "range"; readonly sheet: string | null; readonly address: string }
  | TableTerm
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "call"; readonly name: string; readonly args: readonly (Term | null)[] }
  | { readonly kind: "operator"; readonly operator: string; readonly left: Term; readonly right: Term };

export interface TableTerm {
  readonly kind: "table";
  readonly name: string;
  readonly hasHeader: boolean;
  /** The first and the last column named, or none for all. */
  readonly columns: readonly string[];
}

const TEXT = /"(?:[^"]|"")*"/y;
const ARRAY = /\{(?:[^"}]|"[^"]*")*\}/y;
const RANGE =
  /(?:('(?:[^']|'')+'|[\p{L}\p{N}_.]+)!)?(\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?|\$?[A-Z]{1,3}:\$?[A-Z]{1,3})(?![\w.([])/uy;
const NUMBER = /-?\d+(?:\.\d+)?(?:E[-+]?\d+)?/y;
const NAME = /[\p{L}_\\][\p{L}\p{N}_.]*/uy;
const TABLE_PARTS = /\[(?:'.|[^[\]']|\[(?:'.|[^[\]'])*\])*\]/y;
const TABLE_PART = /\[((?:'.|[^[\]'])*)\]/g;
/** Loosest first. The pane writes no others. */
const OPERATORS = [/=/y, /&/y, /\//y];

/** Throws for a formula that uses more than the pane itself writes. */
export function parseFormula(formula: string): Term {
  const parser = new Parser(formula.replace(/^=/, ""));
  const term = parser.term();
  parser.expect(/$/y);
  return term;
}

class Parser {
  private at = 0;

  constructor(private readonly source: string) {}

  term(level = 0): Term {
    if (level === OPERATORS.length) return this.operand();
    let left = this.term(level + 1);
    for (let sign = this.take(OPERATORS[level]); sign; sign = this.take(OPERATORS[level])) {
      left = { kind: "operator", operator: sign[0], left, right: this.term(level + 1) };
    }
    return left;
  }

  expect(pattern: RegExp): RegExpExecArray {
    const found = this.take(pattern);
    if (!found) throw new Error(`The formula cannot be read from character ${this.at + 2}.`);
    return found;
  }

  private operand(): Term {
    const array = this.take(ARRAY);
    if (array) return { kind: "array", rows: readArray(array[0]) };
    const range = this.take(RANGE);
    if (range)
      return { kind: "range", sheet: range[1]?.replace(/^'|'$/g, "").replaceAll("''", "'") ?? null, address: range[2] };
    const constant = this.take(TEXT) ?? this.take(NUMBER);
    if (constant) return { kind: "constant", value: readArray(constant[0])[0][0] };

    const [name] = this.expect(NAME);
    if (this.take(/\(/y)) return { kind: "call", name: name.toUpperCase(), args: this.args() };
    const parts = this.take(TABLE_PARTS);
    return parts ? tableTerm(name, parts[0]) : { kind: "name", name };
  }

  private args(): (Term | null)[] {
    const args: (Term | null)[] = [];
    do args.push(this.take(/(?=[,)])/y) ? null : this.term());
    while (this.take(/,/y));
    this.expect(/\)/y);
    return args;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    while (/\s/.test(this.source.charAt(this.at))) this.at++;
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.source);
    if (found) this.at = pattern.lastIndex;
    return found;
  }
}

function tableTerm(name: string, brackets: string): TableTerm {
  const parts = Array.from(brackets.matchAll(TABLE_PART), ([, part]) => part).filter(Boolean);
  return {
    kind: "table",
    name,
    hasHeader: parts.some((part) => /^#(?:Headers|All)$/i.test(part)),
    columns: parts.filter((part) => !part.startsWith("#")).map((part) => part.replace(/'(.)/g, "$1")),
  };
}
