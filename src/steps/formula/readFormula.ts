/** Reads a formula back into the steps that spelled it. */

import { type Area, contains, firstCellOf } from "../../workbook/area";
import type { Term } from "../../workbook/parseFormula";
import { Problem } from "../../workbook/problems";
import type { CellValue } from "../../workbook/workbook";
import { argumentsOf, isFunctionName } from "../expression/callArguments";
import {
  type Argument,
  type Call,
  columnsIn,
  isExpression,
  type Literal,
  OPERATORS,
  type Reference,
  sideBySide,
} from "../expression/expression";
import { columnsNamed, literalsIn } from "../expression/literals";
import { columnsOf } from "../table/columns";
import type { Source } from "../table/source";

/** Where the ranges and tables of a formula are. */
export type Places = ReadonlyMap<Term, Area>;

const STEP_NAME = /^step_\d+$/;

export class FormulaReader {
  /** The term of each step, in order. */
  readonly steps: readonly Term[];
  private readonly names = new Map<string, Term>();
  private readonly stepNames: string[] = [];
  private results: readonly Source[] = [];

  /** Each of the `places` lies in one of the `sources`. */
  constructor(
    formula: Term,
    private readonly places: Places,
    private readonly sources: readonly Source[],
  ) {
    const steps: Term[] = [];
    for (const { name, value } of formula.kind === "let" ? formula.definitions : []) {
      if (STEP_NAME.test(name)) {
        this.stepNames.push(name);
        steps.push(value);
      } else {
        this.names.set(name, value);
      }
    }
    this.steps = [...steps, formula.kind === "let" ? formula.body : formula];
  }

  /** The step that comes after those whose `results` are given. */
  readStep(results: readonly Source[]): Argument {
    this.results = results;
    const term = this.steps[results.length];
    // Inside another call, PICKCOLS just names columns. Here it is the step itself.
    if (term.kind === "call" && term.name === "SIFT.PICKCOLS") return siftCall(term.name, this.readAll(term.args));
    return this.read(term);
  }

  private readAll(terms: readonly (Term | null)[]): Argument[] {
    return terms.map((term) => this.read(term));
  }

  private read(term: Term | null): Argument {
    if (!term) return null;
    const area = this.places.get(term);
    if (area) return referenceTo(area, this.sources);
    switch (term.kind) {
      case "constant":
        return literalOf(term.value);
      case "array":
        return term.rows.map((row) => row.map(literalOf));
      case "name":
        return this.readName(term.name.toLowerCase());
      case "call":
        return this.readCall(term.name, term.args);
      case "let":
        for (const { name, value } of term.definitions) this.names.set(name, value);
        return this.read(term.body);
      case "operator": {
        const [left, right] = this.readAll([term.left, term.right]);
        if (term.operator === "&") return textIn(left) + textIn(right);
        return { operator: OPERATORS.find((known) => known === term.operator) ?? refuse(), left, right };
      }
      default:
        return refuse();
    }
  }

  private readName(name: string): Argument {
    const step = this.stepNames.indexOf(name);
    if (step < 0) return this.read(this.names.get(name) ?? refuse());
    // A step works on the one before it, and on no other.
    return step === this.results.length - 1 ? { columns: columnsOf(this.results[step]) } : refuse();
  }

  private readCall(name: string, terms: readonly (Term | null)[]): Argument {
    if (name === "IF") return this.read(terms[2]);
    const args = this.readAll(terms);
    if (name === "IFNA") return { first: args[0], otherwise: args[1] };
    if (name === "INDEX") return { columns: [columnsIn(args[0])[Number(args[2]) - 1] ?? refuse()] };
    if (name === "CHOOSE" && !args.some(isExpression)) {
      return literalsIn(args[0]).map((row) => row.map((place) => literalOf(args[Number(place)] as CellValue)));
    }
    if (name === "HSTACK" || name === "CHOOSE") return sideBySide(args.filter(isExpression));
    const call = siftCall(name, args);
    if (call.name === "PICKCOLS") return { columns: columnsNamed(args[1], args[0]) };
    return call.options.includes("astyped") ? args[0] : call;
  }
}

function siftCall(written: string, args: readonly Argument[]): Call {
  const name = written.replace(/^SIFT\./, "");
  if (!isFunctionName(name)) return refuse();
  const count = argumentsOf({ name, args: [], options: [] }, []).length - 1;
  const options = textIn(args[count] ?? "").match(/[^\s,;=]+(?:=(?:'(?:[^']|'')*'|[^\s,;]*))?/g) ?? [];
  return { name, args: args.slice(0, count), options };
}

function referenceTo(area: Area, sources: readonly Source[]): Reference {
  const source = sources.find((candidate) => contains(candidate.area, firstCellOf(area))) ?? refuse();
  const first = area.left - source.area.left;
  return { columns: columnsOf(source).slice(first, first + area.columns) };
}

function literalOf(constant: CellValue): Literal {
  return typeof constant === "number" || typeof constant === "string" ? constant : refuse();
}

function textIn(argument: Argument): string {
  return typeof argument === "object" ? refuse() : String(argument);
}

function refuse(): never {
  throw new Problem("foreignFormula");
}
