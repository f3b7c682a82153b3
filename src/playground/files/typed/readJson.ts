/** Lays JSON out as a table: a row for each record, and a dotted column for each nested field. Text stays text. */
import type { BookData } from "../book/bookData";
import { BookBuilder, type TypedCell } from "./bookBuilder";
import { type Json, parseJson } from "./parseJson";

type Field = readonly [path: string, value: Json];

/** Null if the text is not JSON. */
export function readJson(text: string): BookData | null {
  const root = parseJson(text);
  if (root === null) return null;
  const book = new BookBuilder();
  book.addSheet("");
  if (Array.isArray(root)) putTable(book, 0, root);
  else putObject(book, root);
  return book.finish([]);
}

/** A service wraps its records in an object. The longest list of them is the table, and the other fields stand above it. */
function putObject(book: BookBuilder, root: Json): void {
  const fields = fieldsOf(root);
  let records: Json[] = [];
  for (const [, value] of fields)
    if (Array.isArray(value) && value.length > records.length && value.every(isContainer)) records = value;
  if (records.length === 0) return putTable(book, 0, [root]);
  const others = fields.filter(([, value]) => value !== records);
  others.forEach(([path, value], row) => {
    book.put(row, 0, { value: path });
    book.put(row, 1, cellOf(value));
  });
  putTable(book, others.length > 0 ? others.length + 1 : 0, records);
}

function putTable(book: BookBuilder, top: number, records: readonly Json[]): void {
  if (records.every((record) => Array.isArray(record))) {
    records.forEach((values, row) => values.forEach((value, column) => book.put(top + row, column, cellOf(value))));
    return;
  }
  const columns = new Map<string, number>();
  records.forEach((record, row) => {
    const used = new Set<string>();
    for (const [path, value] of record === null ? [] : fieldsOf(record)) {
      // A field named "a.b" and a field b inside a must not overwrite each other.
      let heading = path;
      while (used.has(heading)) heading += "_";
      used.add(heading);
      const column = columns.get(heading) ?? columns.size;
      if (column === columns.size) {
        columns.set(heading, column);
        book.put(top, column, { value: heading });
      }
      book.put(top + 1 + row, column, cellOf(value));
    }
  });
}

function fieldsOf(record: Json, prefix = "", fields: Field[] = []): Field[] {
  if (!(record instanceof Map)) return [["value", record]];
  for (const [name, value] of record) {
    if (value instanceof Map && value.size > 0) fieldsOf(value, `${prefix}${name}.`, fields);
    else fields.push([prefix + name, value]);
  }
  return fields;
}

function isContainer(value: Json): value is Json[] | Map<string, Json> {
  return typeof value === "object" && value !== null;
}

function cellOf(value: Json): TypedCell {
  if (isContainer(value))
    return { value: JSON.stringify(value, (_, part: Json) => (part instanceof Map ? Object.fromEntries(part) : part)) };
  // General would show a long whole number with an exponent.
  return {
    value,
    pattern: typeof value === "number" && Number.isSafeInteger(value) && value >= 1e11 ? "0" : undefined,
  };
}
