import type { Cell } from "../../cells/cell";
import { checkResultSize } from "../../cells/limits";
import { forEachIndex, type Task } from "../../cells/task";
import type { Result } from "../../reading/table/table";
import { isObject, type Json, JsonNumber, type JsonObject, numberOrText, stringify } from "./value";

export interface FlatteningOptions {
  readonly leaf?: boolean;
  readonly expand?: boolean;
}

/** A place in the records. Fields are told apart by their whole path, so `a.b` and `a` › `b` never share a column. */
interface Field {
  readonly path: readonly string[];
  readonly children: Map<string, Field>;
  column?: number;
  hasValue?: boolean;
}

/** What is still to be put in a row, as a linked list that the rows of an expansion share. */
type Pending = { readonly field: Field; readonly value: Json; readonly rest: Pending } | null;

/** Gathers records as the rows of one table, with a column for each field in the order first met. */
export class Flattener {
  private readonly root: Field = { path: [], children: new Map() };
  private readonly fields: Field[] = [];
  private readonly rows: Cell[][] = [];

  constructor(
    private readonly keyColumns: number,
    private readonly options: FlatteningOptions,
  ) {}

  add(keys: readonly Cell[], record: Json): void {
    const height = this.rows.length + 1 + (this.options.expand ? rowsOnceExpanded(record) : 1);
    checkResultSize(height, this.keyColumns + this.fields.length);
    this.fill([...keys], { field: this.root, value: record, rest: null });
  }

  get height(): number {
    return this.rows.length;
  }

  addEmptyRows(count: number): void {
    for (let added = 0; added < count; added++) this.rows.push([]);
  }

  /** Makes columns for fields that may turn out to have no values. */
  declare(names: Iterable<string>): void {
    for (const name of names) this.columnOf(childOf(this.root, name));
  }

  *finish(): Task<Result> {
    // A field that is null in some records and an object in others needs no column of its own.
    const shown = this.fields.filter((field) => field.hasValue || field.children.size === 0);
    if (shown.length + this.keyColumns === 0) return { rows: [] };
    checkResultSize(this.rows.length + 1, this.keyColumns + shown.length);
    const keyNames = Array.from({ length: this.keyColumns }, (_, at) => `key${at + 1}`);
    const columns = [...keyNames.keys(), ...shown.map((field) => this.columnOf(field))];
    const { rows } = this;
    yield* forEachIndex(rows.length, (at) => (rows[at] = columns.map((column) => rows[at][column] ?? "")), 256);
    return { header: [...keyNames, ...this.headings(shown)], rows };
  }

  private fill(row: Cell[], pending: Pending): void {
    while (pending) {
      const { field, value } = pending;
      let { rest } = pending;
      if (isObject(value) && (value.size > 0 || field === this.root)) {
        rest = fieldsBefore(rest, field, value);
      } else if (Array.isArray(value) && this.options.expand) {
        for (let at = 0; at < value.length - 1; at++) this.fill(row.slice(), { field, value: value[at], rest });
        rest = { field, value: value[value.length - 1] ?? null, rest };
      } else {
        row[this.columnOf(field)] = cellOf(value);
        field.hasValue ||= value !== null;
      }
      pending = rest;
    }
    this.rows.push(row);
  }

  private columnOf(field: Field): number {
    if (field.column === undefined) checkResultSize(this.rows.length, this.keyColumns + this.fields.length);
    return (field.column ??= this.keyColumns + this.fields.push(field) - 1);
  }

  private headings(fields: readonly Field[]): string[] {
    const leafOf = ({ path }: Field) => path[path.length - 1] ?? "value";
    const uses = new Map<string, number>();
    for (const field of fields) uses.set(leafOf(field), (uses.get(leafOf(field)) ?? 0) + 1);
    const isLeafEnough = (field: Field) => field === this.root || (this.options.leaf && uses.get(leafOf(field)) === 1);
    return fields.map((field) => (isLeafEnough(field) ? leafOf(field) : field.path.join(".")));
  }
}

function fieldsBefore(rest: Pending, parent: Field, object: JsonObject): Pending {
  const start = { rest };
  let last = start;
  object.forEach((value, name) => {
    const next = { field: childOf(parent, name), value, rest };
    last = last.rest = next;
  });
  return start.rest;
}

function childOf(parent: Field, name: string): Field {
  let child = parent.children.get(name);
  if (!child) parent.children.set(name, (child = { path: [...parent.path, name], children: new Map() }));
  return child;
}

function cellOf(value: Json): Cell {
  if (value instanceof JsonNumber) return numberOrText(value);
  return typeof value === "object" && value !== null ? stringify(value) : value;
}

function rowsOnceExpanded(value: Json): number {
  if (Array.isArray(value)) return value.reduce((rows: number, item) => rows + rowsOnceExpanded(item), 0) || 1;
  return isObject(value) ? [...value.values()].reduce((rows: number, item) => rows * rowsOnceExpanded(item), 1) : 1;
}
