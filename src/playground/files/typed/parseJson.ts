/** Parses JSON or JSON Lines. Unlike `JSON.parse`, it keeps the order of fields and every digit of a long id. */
import { visit } from "jsonc-parser";
import { LIMITS, withCommas } from "../../../functions/forPane";
import { checkCellCount } from "../book/fileLimits";

export type Json = string | number | boolean | null | Json[] | Map<string, Json>;

class JsonFault extends Error {
  constructor(readonly line: number) {
    super();
  }
}

/** Null for a text that only starts as JSON might, such as a CSV file with the heading "[1] Question". */
export function parseJson(text: string): Json | null {
  let line = 0;
  try {
    const lines = /[\]}][ \t\r]*\n\s*[[{]/.test(text) ? text.split("\n") : [text];
    const counter = { values: 0 };
    const values: Json[] = [];
    for (; line < lines.length; line++) if (lines[line].trim() !== "") values.push(parseOne(lines[line], counter));
    return values.length === 1 ? values[0] : values;
  } catch (error) {
    if (!(error instanceof JsonFault)) throw error;
    if (!/^\s*(?:\[\s*)?\{\s*"|^\s*\[\s*\[/.test(text)) return null;
    throw new Error(
      `It starts as JSON, but line ${withCommas(line + error.line + 1)} is not valid. Correct it, or export the data again.`,
    );
  }
}

function parseOne(text: string, counter: { values: number }): Json {
  const top: Json[] = [];
  const open: (Json[] | Map<string, Json>)[] = [top];
  let name = "";
  const add = (value: Json) => {
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    else parent.set(name, value);
  };
  const begin = (container: Json[] | Map<string, Json>) => {
    add(container);
    // No sheet has as many rows as this allows, so only empty nesting reaches it first.
    checkCellCount((counter.values += 0.25));
    if (open.push(container) > LIMITS.jsonDepth)
      throw new Error(`It is JSON that is nested deeper than the limit of ${LIMITS.jsonDepth} levels.`);
  };
  visit(text, {
    onObjectBegin: () => begin(new Map()),
    onArrayBegin: () => begin([]),
    onObjectEnd: () => void open.pop(),
    onArrayEnd: () => void open.pop(),
    onObjectProperty: (property) => void (name = property),
    onLiteralValue(value: Json, offset, length) {
      checkCellCount(++counter.values);
      const written = typeof value === "number" ? text.slice(offset, offset + length) : "";
      add(/^-?\d{16,}$/.test(written) || value === Infinity || value === -Infinity ? written : value);
    },
    onError(_error, _offset, _length, line) {
      throw new JsonFault(line);
    },
  });
  return top[0];
}
