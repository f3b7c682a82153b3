import { type Area, areaAt, contains, firstCellOf } from "../../workbook/area";
import { type TableTerm, type Term, termsIn } from "../../workbook/parseFormula";
import { Problem } from "../../workbook/problems";
import type { CellValue, ExcelTable, Workbook } from "../../workbook/workbook";
import { argumentsOf, isFunctionName } from "../expression/callArguments";
import {
  type Argument,
  type Call,
  columnsIn,
  isExpression,
  type Literal,
  type Reference,
  sideBySide,
} from "../expression/expression";
import { columnsOf, keyOf } from "../table/columns";
import type { Source } from "../table/source";

/** Where the ranges and tables of a formula are. */
export type Places = ReadonlyMap<Term, Area>;

export async function placesIn(workbook: Workbook, term: Term, sheet: string): Promise<Places> {
  const places = new Map<Term, Area>();
  for (const part of termsIn(term)) {
    if (part.kind === "range") places.set(part, areaAt(part.address, part.sheet ?? sheet));
    const table = (part.kind === "table" || part.kind === "name") && (await workbook.tableNamed(part.name));
    if (table)
      places.set(
        part,
        await areaInTable(workbook, table, part.kind === "table" ? part : { hasHeader: false, columns: [] }),
      );
  }
  return places;
}

async function areaInTable(
  workbook: Workbook,
  { area, hasHeader }: ExcelTable,
  part: Omit<TableTerm, "kind" | "name">,
): Promise<Area> {
  const [headings] = await workbook.read({ ...area, rows: 1 });
  const places = part.columns.map((name) => headings.findIndex((heading) => keyOf(heading) === keyOf(name)));
  const [first = 0, last = places[0] ?? area.columns - 1] = places;
  const skipped = hasHeader && !part.hasHeader ? 1 : 0;
  return {
    ...area,
    top: area.top + skipped,
    rows: area.rows - skipped,
    left: area.left + first,
    columns: last - first + 1,
  };
}

/** The way back from `spellFormula`. Each of the `places` lies in one of the `sources`. */
export function readFormula(term: Term, places: Places, sources: readonly Source[]): Argument {
  const names = new Map<string, Argument>();

  function read(part: Term | null): Argument {
    if (!part) return null;
    const area = places.get(part);
    if (area) return referenceTo(area, sources);
    if (part.kind === "constant") return literalOf(part.value);
    if (part.kind === "array") return part.rows.map((row) => row.map(literalOf));
    if (part.kind === "name") return names.get(part.name.toLowerCase()) ?? refuse();
    if (part.kind === "call") return readCall(part.name, part.args);
    if (part.kind === "let") {
      for (const { name, value } of part.definitions) names.set(name, read(value));
      return read(part.body);
    }
    const pieces = part.kind === "operator" && part.operator === "&" ? [read(part.left), read(part.right)] : refuse();
    return pieces.map(textIn).join("");
  }

  function readCall(name: string, terms: readonly (Term | null)[]): Argument {
    if (name === "IF") return read(terms[2]);
    const args = terms.map(read);
    if (name === "IFNA") return { first: args[0], otherwise: args[1] };
    if (name === "INDEX") return { columns: [columnsIn(args[0])[Number(args[2]) - 1] ?? refuse()] };
    if (name === "HSTACK" || name === "CHOOSE") return sideBySide(args.filter(isExpression));
    const call = siftCall(name.replace(/^SIFT\./, ""), args);
    return call.options.includes("astyped") ? args[0] : call;
  }

  return read(term);
}

function siftCall(name: string, args: readonly Argument[]): Call {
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
