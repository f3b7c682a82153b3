/** TOJSON: writes a table as JSON in one of several shapes. */

import { isBlank, isError, isFilled, quote, textOf, valueOf } from "../../cells/cell";
import { phrase } from "../../cells/diagnosis";
import { SiftError, unreadable } from "../../cells/errors";
import { LIMITS } from "../../cells/limits";
import type { KeyOptions } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import { forEachIndex, HEAVY_STEPS, type Task } from "../../cells/task";
import { KeyEncoder } from "../../engine/keys/encoder";
import type { Column } from "../../reading/column/column";
import type { TableOptions } from "../../reading/knowledge/options";
import { readWithErrors, readWithInnerBlanks } from "../../reading/table/read";
import type { Result, Table } from "../../reading/table/table";
import { tooDeep } from "./parse";
import { JsonWriter } from "./writer";

export const JSON_SHAPES = ["records", "columns", "nested", "rows"] as const;

type ToJsonOptions = KeyOptions &
  TableOptions & {
    readonly parts?: boolean;
    readonly path?: string;
  };

/** An object in the making. Each field, found by the code of its name, holds another or a list of leaves. */
type Branch<Leaf> = Map<number, { readonly name: string; readonly content: Branch<Leaf> | Leaf[] }>;

export function* toJson(range: Range, shape: (typeof JSON_SHAPES)[number], options: ToJsonOptions): Task<Result> {
  if (shape !== "nested" && options.path !== undefined) {
    throw new SiftError({
      cause: 'The option path applies to the shape "nested" only',
      remedy: "remove it or change shape",
    });
  }
  const table =
    shape === "rows"
      ? readWithInnerBlanks(range, { ...options, headers: false })
      : readWithErrors(range, { ...options, headers: shape !== "nested" || options.headers });
  if (!table.header && table.rows.length === 0) return { rows: [] };
  const writer = new JsonWriter(options.parts);
  yield* { records: writeRecords, columns: writeColumns, nested: writeNested, rows: writeRows }[shape](
    writer,
    table,
    options,
  );
  return writer.finish();
}

function* writeRecords(writer: JsonWriter, table: Table, options: ToJsonOptions): Task<void> {
  const fields = namedColumns(table);
  const record: Branch<Column> = new Map();
  const names = new KeyEncoder({ exact: true });
  for (const [name, column] of fields) {
    const steps = name.split(/\.(?!\s)/);
    if (steps.length >= LIMITS.jsonDepth) throw tooDeep();
    // "No." and "Amt. paid" stay whole, and so does "a.b" beside a column "a".
    const nests = !steps.some((step, at) => isBlank(step) || (at > 0 && fields.has(steps.slice(0, at).join("."))));
    insert(record, nests ? steps : [name], column, names);
  }
  writer.write("[");
  for (let row = 0; row < table.rows.length; row++) {
    if (row > 0) writer.write(",");
    yield* writeBranch(writer, record, (column) => literalAt(column, row, options));
  }
  writer.write("]");
}

function* writeColumns(writer: JsonWriter, table: Table, options: ToJsonOptions): Task<void> {
  let opening = "{";
  for (const [name, column] of namedColumns(table)) {
    writer.write(`${opening}${JSON.stringify(name)}:[`);
    yield* forEachIndex(
      table.rows.length,
      (row) => writer.write((row > 0 ? "," : "") + literalAt(column, row, options)),
      HEAVY_STEPS,
    );
    opening = "],";
  }
  writer.write("]}");
}

function* writeRows(writer: JsonWriter, table: Table, options: ToJsonOptions): Task<void> {
  const columns = table.columns();
  const writeRow = (row: number) =>
    writer.write(`${row > 0 ? "," : "["}[${columns.map((column) => literalAt(column, row, options)).join(",")}]`);
  yield* forEachIndex(table.rows.length, writeRow, HEAVY_STEPS);
  writer.write("]");
}

function* writeNested(writer: JsonWriter, table: Table, options: ToJsonOptions): Task<void> {
  const keys = table.columns();
  const values = keys.pop() as Column;
  if (keys.length === 0)
    throw new SiftError({
      cause: phrase`For "nested", ${table.range} needs two columns or more`,
      remedy: "select keys and values",
    });
  const root: Branch<number> = new Map();
  const names = new KeyEncoder(options);
  yield* forEachIndex(table.rows.length, (row) => {
    const failed = keys.find(({ cells }) => isError(cells[row]));
    if (failed && options.skip) return;
    if (failed) throw unreadable(failed.cells[row], failed.placeOf(row), "a key").toError();
    const steps = keys.flatMap(({ cells }) =>
      options.path
        ? textOf(cells[row])
            .split(options.path)
            .map((step) => step.trim())
        : textOf(cells[row]),
    );
    if (steps.length >= LIMITS.jsonDepth) throw tooDeep();
    if (!insert(root, steps, row, names)) {
      throw new SiftError({
        place: keys[0].placeOf(row),
        cause: "a key would hold both a value and other keys",
        remedy: "give the value a key of its own",
      });
    }
  });
  yield* writeBranch(writer, root, (row) => literalAt(values, row, options));
}

/** A column without a heading is left out if it is empty, and otherwise named for its place. */
function namedColumns(table: Table): Map<string, Column> {
  const fields = new Map<string, Column>();
  for (const column of table.columns()) {
    if (isBlank(column.heading) && !column.cells.some(isFilled)) continue;
    const name = isBlank(column.heading) ? `column${column.index + 1}` : textOf(column.heading);
    if (fields.has(name))
      throw new SiftError({ cause: phrase`${table.range} has two columns named ${quote(name)}`, remedy: "rename one" });
    fields.set(name, column);
  }
  return fields;
}

/** False if the path runs through a leaf or ends on a branch. */
function insert<Leaf>(
  branch: Branch<Leaf>,
  [name, ...rest]: readonly string[],
  leaf: Leaf,
  names: KeyEncoder,
): boolean {
  const code = names.codeOf(name);
  const field = branch.get(code);
  if (!field && rest.length === 0) return Boolean(branch.set(code, { name, content: [leaf] }));
  const content = field?.content ?? (new Map() as Branch<Leaf>);
  if (!field) branch.set(code, { name, content });
  if (Array.isArray(content)) return rest.length === 0 && content.push(leaf) > 0;
  return rest.length > 0 && insert(content, rest, leaf, names);
}

function* writeBranch<Leaf>(writer: JsonWriter, branch: Branch<Leaf>, literalOf: (leaf: Leaf) => string): Task<void> {
  let separator = "";
  writer.write("{");
  for (const { name, content } of branch.values()) {
    writer.write(`${separator}${JSON.stringify(name)}:`);
    separator = ",";
    if (!Array.isArray(content)) yield* writeBranch(writer, content, literalOf);
    else writer.write(content.length === 1 ? literalOf(content[0]) : `[${content.map(literalOf).join(",")}]`);
    yield;
  }
  writer.write("}");
}

function literalAt(column: Column, row: number, { skip }: ToJsonOptions): string {
  const value = valueOf(column.cells[row]);
  if (isError(value) && !skip) throw unreadable(value, column.placeOf(row), "a JSON value").toError();
  if (isError(value) || isBlank(value)) return "null";
  // Written out in full, it would be read back as a long ID.
  return typeof value === "number" && Math.abs(value) >= 1e15 ? value.toExponential() : JSON.stringify(value);
}
