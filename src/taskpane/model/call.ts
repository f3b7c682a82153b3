import type { Invocation } from "../../functions/forPane";
import { addressOf, fullAddressOf } from "../workbook/area";
import { Problem } from "../workbook/problems";
import type { Cells } from "../workbook/workbook";
import type { Column } from "./columns";
import type { Source } from "./source";
import * as functions from "../../functions";

type Literal = string | number;

/** Columns of one source, from its header down. */
export interface Reference {
  readonly columns: readonly Column[];
  /** Leave the header out. */
  readonly bodyOnly?: boolean;
}

export type Argument = Reference | Literal | readonly (readonly Literal[])[] | null;

/** One description of a call, from which both the preview and the formula are made. */
export interface Call {
  readonly name: keyof typeof functions;
  /** All but `options`. */
  readonly args: readonly Argument[];
  readonly options: readonly (string | false)[];
}

/** The most that Excel takes between one pair of quotes. */
const LONGEST_LITERAL = 255;

/** Where a formula will stand. */
export interface Spelling {
  /** Null for a new sheet. */
  readonly sheet: string | null;
  /** The host may hand a function 0 for an empty cell. */
  readonly guardsBlanks: boolean;
}

export function is1904({ args }: Call): boolean {
  return args.some((argument) => isReference(argument) && argument.columns[0].source.is1904);
}

function argumentsOf(call: Call): Argument[] {
  const { name, args } = call;
  const options = [...call.options, is1904(call) && "epoch" in functions[name].options && "epoch=1904"];
  const count = functions[name].length - 2;
  return [...Array.from({ length: count }, (_, at) => args[at] ?? null), options.filter(Boolean).join(", ") || null];
}

function isReference(argument: Argument): argument is Reference {
  return typeof argument === "object" && argument !== null && "columns" in argument;
}

function firstRowOf({ columns: [{ source }], bodyOnly }: Reference): number {
  return bodyOnly ? Math.min(source.headerRow + 1, source.area.rows - 1) : Math.max(0, source.headerRow);
}

export function formulaOf(call: Call, { sheet, guardsBlanks }: Spelling): string {
  const args = argumentsOf(call).map((argument) => {
    if (isReference(argument)) {
      const range = spellReference(argument, sheet);
      return guardsBlanks && !range.startsWith("CHOOSE(") ? `IF(${range}="","",${range})` : range;
    }
    if (typeof argument !== "object") return spellConstant(argument);
    return argument ? `{${argument.map((row) => row.map(spellConstant).join(",")).join(";")}}` : "";
  });
  while (args[args.length - 1] === "") args.pop();
  return `=SIFT.${call.name}(${args.join(", ")})`;
}

function spellConstant(constant: Literal): string {
  if (typeof constant === "number") return String(constant).toUpperCase();
  const pieces = constant.match(new RegExp(`[^]{1,${Math.floor(LONGEST_LITERAL / 2)}}`, "gu")) ?? [""];
  return pieces.map((piece) => `"${piece.replaceAll('"', '""')}"`).join("&");
}

function spellReference(reference: Reference, onSheet: string | null): string {
  const { columns } = reference;
  if (columns.some(({ index }, at) => index !== columns[0].index + at)) {
    // HSTACK is newer than Excel 2021, and without the IF an empty cell would arrive as 0.
    const ranges = columns.map((column) => spellReference({ ...reference, columns: [column] }, onSheet));
    return `CHOOSE({${ranges.map((_, at) => at + 1).join(",")}}, ${ranges.map((range) => `IF(${range}="","",${range})`).join(", ")})`;
  }
  const { area, table, headerRow } = columns[0].source;
  if (table?.hasHeader && headerRow === 0) return spellTableColumns(reference, table.name, table.area.columns);
  if (table && !table.hasHeader && headerRow < 0 && columns.length === table.area.columns) return table.name;
  const first = firstRowOf(reference);
  const range = {
    ...area,
    top: area.top + first,
    rows: area.rows - first,
    left: area.left + columns[0].index,
    columns: columns.length,
  };
  return area.sheet === onSheet ? addressOf(range) : fullAddressOf(range);
}

function spellTableColumns({ columns, bodyOnly }: Reference, table: string, tableWidth: number): string {
  const nameOf = ({ source, index }: Column) =>
    `[${(source.cells[0][index] as string).toString().replace(/[[\]#'@]/g, "'$&")}]`;
  const ends = columns.length === 1 ? columns : [columns[0], columns[columns.length - 1]];
  const specifiers = [...(bodyOnly ? [] : ["[#Headers]"]), "[#Data]"];
  if (columns.length < tableWidth) specifiers.push(ends.map(nameOf).join(":"));
  return specifiers.length === 1 ? table : `${table}[${specifiers.join(",")}]`;
}

/** Calls the very function that the formula names. `cellsOf` may give fresher cells than a source holds. */
export async function evaluate(
  call: Call,
  signal: AbortSignal,
  cellsOf = (source: Source) => source.cells,
): Promise<Cells> {
  const args = argumentsOf(call).map((argument) => {
    if (!isReference(argument)) return typeof argument === "object" ? argument : [[argument]];
    const { columns } = argument;
    const rows = cellsOf(columns[0].source).slice(firstRowOf(argument));
    const isWhole = columns.length === rows[0].length && columns.every(({ index }, at) => index === at);
    return isWhole ? rows : rows.map((row) => columns.map(({ index }) => row[index]));
  });
  return invoke(call.name, args, signal);
}

export async function invoke(name: Call["name"], args: readonly (Cells | null)[], signal: AbortSignal): Promise<Cells> {
  const invocation: Invocation = { staysInPage: true };
  const cancel = () => invocation.onCanceled?.();
  signal.addEventListener("abort", cancel);
  try {
    return await (functions[name] as (...args: unknown[]) => Cells | Promise<Cells>)(...args, invocation);
  } catch (error) {
    throw signal.aborted ? new Problem("cancelled") : error;
  } finally {
    signal.removeEventListener("abort", cancel);
  }
}

/** A `word=value` option whose value may hold any character. */
export function optionWith(name: string, value: string): string {
  return `${name}='${value.replaceAll("'", "''")}'`;
}

export function columnsIn({ args }: Call): Column[] {
  return args.flatMap((argument) => (isReference(argument) ? argument.columns : []));
}
