/** Spells steps as one formula: a single call, or a LET that names the result of each step. */

import { argumentsOf } from "../expression/callArguments";
import {
  type Argument,
  type Expression,
  isExpression,
  type Reference,
  references,
  referencesIn,
} from "../expression/expression";
import { accessOf } from "../expression/referenceRows";
import { columnsOf } from "../table/columns";
import { spellArray, spellLiteral } from "./spellLiterals";
import { runsOf, type Spelling, spellRange, stepName } from "./spellRanges";

export interface Calculation {
  readonly expression: Expression;
  /** Options for every call that takes them. */
  readonly shared?: readonly string[];
}

type Definition = readonly [name: string, value: string];

export function spellFormula(steps: readonly Calculation[], spelling: Spelling): string {
  const definitions: Definition[] = [];
  const tableNames = new Map<string, string>();
  let body = "";
  for (const [at, { expression, shared = [] }] of steps.entries()) {
    if (at > 0) definitions.push([stepName(at - 1), body]);
    // A tidied table that is used twice is named, so that it is written and worked out once.
    const tidied = referencesIn(expression).flatMap((reference) => spellTidied(reference, spelling) ?? []);
    for (const [use, table] of tidied.entries()) {
      if (tableNames.has(table) || tidied.indexOf(table) === use) continue;
      const name = tableNames.size === 0 ? "data" : `data_${tableNames.size + 1}`;
      tableNames.set(table, name);
      definitions.push([name, table]);
    }
    body = new Speller(shared, spelling, tableNames).spell(expression);
  }
  if (definitions.length === 0) return `=${body}`;
  const parts = [...definitions.map((definition) => definition.join(", ")), body];
  return steps.length === 1 ? `=LET(${parts.join(", ")})` : `=LET(\n  ${parts.join(",\n  ")})`;
}

function spellWhole(reference: Reference, spelling: Spelling): string {
  return spellRange(reference, columnsOf(reference.columns[0].source), spelling);
}

function spellTidied(reference: Reference, spelling: Spelling): string | null {
  const { tidyOptions } = accessOf(reference);
  return tidyOptions && `SIFT.TIDY(${spellWhole(reference, spelling)}, "${tidyOptions}")`;
}

class Speller {
  constructor(
    private readonly shared: readonly string[],
    private readonly spelling: Spelling,
    private readonly tableNames: ReadonlyMap<string, string>,
  ) {}

  spell(argument: Argument): string {
    if (argument === null) return "";
    if (typeof argument !== "object") return spellLiteral(argument);
    if (!isExpression(argument)) return spellArray(argument);
    if ("columns" in argument) return this.reference(argument);
    if ("first" in argument) return `IFNA(${this.spell(argument.first)}, ${this.spell(argument.otherwise)})`;
    if ("stack" in argument) return this.stacked(argument.stack.map((part) => this.spell(part)));
    if ("operator" in argument) {
      const { operator, left, right } = argument;
      return `LET(x, ${this.spell(left)}, y, ${this.spell(right)}, IF((x="")+(y=""), "", x${operator}y))`;
    }
    const args = argumentsOf(argument, this.shared).map((part) => this.spell(part));
    while (args[args.length - 1] === "") args.pop();
    return `SIFT.${argument.name}(${args.join(", ")})`;
  }

  private reference(reference: Reference): string {
    const { columns } = reference;
    const { pickOptions } = accessOf(reference);
    const tidied = spellTidied(reference, this.spelling);
    if (tidied === null && pickOptions === null) {
      // CHOOSE can put only single columns side by side.
      const runs = runsOf(columns);
      const parts = this.spelling.isLimited && runs.length > 1 ? columns.map((column) => [column]) : runs;
      return this.stacked(parts.map((run) => spellRange(reference, run, this.spelling)));
    }
    const table = tidied ? (this.tableNames.get(tidied) ?? tidied) : spellWhole(reference, this.spelling);
    if (pickOptions === null) return table;
    return `SIFT.PICKCOLS(${table}, ${this.spell(references(columns))}${pickOptions && `, , "${pickOptions}"`})`;
  }

  private stacked(pieces: readonly string[]): string {
    if (pieces.length === 1) return pieces[0];
    if (!this.spelling.isLimited) return `HSTACK(${pieces.join(", ")})`;
    return `CHOOSE({${pieces.map((_, at) => at + 1).join(",")}}, ${pieces.join(", ")})`;
  }
}
