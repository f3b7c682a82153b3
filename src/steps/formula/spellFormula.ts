import { textOf } from "../../functions/forPane";
import { addressOf, fullAddressOf } from "../../workbook/area";
import { argumentsOf } from "../expression/callArguments";
import {
  type Argument,
  type Expression,
  isExpression,
  type Literal,
  type Reference,
  referencesIn,
} from "../expression/expression";
import { rowsOf } from "../expression/referenceRows";
import { type Column, columnsOf } from "../table/columns";
import { cellOfSource } from "../table/source";

/** Where a formula will stand. */
export interface Spelling {
  /** Null for a new sheet. */
  readonly sheet: string | null;
  /** The host may hand a function 0 for an empty cell, and may lack HSTACK. */
  readonly isLimited: boolean;
}

/** The most that Excel takes between one pair of quotes. */
const LONGEST_LITERAL = 255;

/** `shared` options go to every call that takes them. */
export function spellFormula(expression: Expression, shared: readonly string[], spelling: Spelling): string {
  const speller = new Speller(shared, spelling);
  // A tidied table is named, so that it is written and worked out once.
  const tidied = referencesIn(expression).filter((reference) => rowsOf(reference).tidyOptions);
  const isOnlyUse = tidied.length === 1 && (tidied[0].columns.length === 1 || isWhole(tidied[0]));
  const tables = isOnlyUse ? [] : [...new Set(tidied.map((reference) => speller.tidied(reference)))];
  tables.forEach((table, at) => speller.names.set(table, at === 0 ? "data" : `data_${at + 1}`));
  const body = speller.spell(expression);
  const definitions = Array.from(speller.names, ([table, name]) => `${name}, ${table}, `).join("");
  return definitions ? `=LET(${definitions}${body})` : `=${body}`;
}

class Speller {
  readonly names = new Map<string, string>();

  constructor(
    private readonly shared: readonly string[],
    private readonly spelling: Spelling,
  ) {}

  spell(argument: Argument): string {
    if (argument === null) return "";
    if (typeof argument !== "object") return spellLiteral(argument);
    if (!isExpression(argument)) return `{${argument.map((row) => row.map(spellLiteral).join(",")).join(";")}}`;
    if ("columns" in argument) return this.stacked(this.pieces(argument, false), () => this.pieces(argument, true));
    if ("first" in argument) return `IFNA(${this.spell(argument.first)}, ${this.spell(argument.otherwise)})`;
    if ("stack" in argument) return this.stacked(argument.stack.map((part) => this.spell(part)));
    const args = argumentsOf(argument, this.shared).map((part) => this.spell(part));
    while (args[args.length - 1] === "") args.pop();
    return `SIFT.${argument.name}(${args.join(", ")})`;
  }

  tidied(reference: Reference): string {
    const whole = this.range(reference, columnsOf(reference.columns[0].source));
    return `SIFT.TIDY(${whole}, "${rowsOf(reference).tidyOptions}")`;
  }

  /** CHOOSE can put only single columns side by side. */
  private stacked(pieces: readonly string[], singleColumns = () => pieces): string {
    if (pieces.length === 1) return pieces[0];
    if (!this.spelling.isLimited) return `HSTACK(${pieces.join(", ")})`;
    const columns = singleColumns();
    return `CHOOSE({${columns.map((_, at) => at + 1).join(",")}}, ${columns.join(", ")})`;
  }

  private pieces(reference: Reference, singly: boolean): string[] {
    const { columns } = reference;
    if (!rowsOf(reference).tidyOptions) {
      return (singly ? columns.map((column) => [column]) : runsOf(columns)).map((run) => this.range(reference, run));
    }
    const table = this.names.get(this.tidied(reference)) ?? this.tidied(reference);
    return isWhole(reference) ? [table] : columns.map(({ index }) => `INDEX(${table}, 0, ${index + 1})`);
  }

  private range(reference: Reference, columns: readonly Column[]): string {
    const range = spellTableColumns(reference, columns) ?? this.address(reference, columns);
    return this.spelling.isLimited ? `IF(${range}="","",${range})` : range;
  }

  private address(reference: Reference, columns: readonly Column[]): string {
    const { first, end } = rowsOf(reference);
    const range = {
      ...cellOfSource(columns[0].source, first, columns[0].index),
      rows: end - first,
      columns: columns.length,
    };
    return range.sheet === this.spelling.sheet ? addressOf(range) : fullAddressOf(range);
  }
}

function isWhole({ columns }: Reference): boolean {
  return columns.length === columns[0].source.area.columns && columns.every(({ index }, at) => index === at);
}

/** Cuts a list of columns where the next is not the neighbour in the sheet. */
function runsOf(columns: readonly Column[]): Column[][] {
  const runs: Column[][] = [];
  columns.forEach((column, at) => {
    if (at > 0 && column.index === columns[at - 1].index + 1) runs[runs.length - 1].push(column);
    else runs.push([column]);
  });
  return runs;
}

function spellLiteral(literal: Literal): string {
  if (typeof literal === "number") return String(literal).toUpperCase();
  const pieces = literal.match(new RegExp(`[^]{1,${Math.floor(LONGEST_LITERAL / 2)}}`, "gu")) ?? [""];
  return pieces.map((piece) => `"${piece.replaceAll('"', '""')}"`).join("&");
}

/** Not [#All], which would take in a total row that is switched on later. */
function spellTableColumns(reference: Reference, columns: readonly Column[]): string | null {
  const { table, headerRow, cells } = columns[0].source;
  if (!table) return null;
  const isAll = columns.length === table.area.columns;
  if (!table.hasHeader) return headerRow < 0 && isAll ? table.name : null;
  if (headerRow !== 0) return null;
  const nameOf = ({ index }: Column) => `[${textOf(cells[0][index]).replace(/[[\]#'@]/g, "'$&")}]`;
  const ends = columns.length === 1 ? columns : [columns[0], columns[columns.length - 1]];
  const specifiers = reference.rows === "body" ? ["[#Data]"] : ["[#Headers]", "[#Data]"];
  if (!isAll) specifiers.push(ends.map(nameOf).join(":"));
  return specifiers.length === 1 ? table.name : `${table.name}[${specifiers.join(",")}]`;
}
