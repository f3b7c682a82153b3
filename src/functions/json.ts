import { fromJson } from "../core/transforms/json/fromJson";
import { JSON_SHAPES, toJson } from "../core/transforms/json/toJson";
import { evaluate } from "./marshalling/evaluate";
import { flag, text, texts } from "./options/option";
import { LINED_UP, SHARED } from "./options/shared";

/**
 * Turns JSON into a table with a header.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#fromjson
 * @param text The JSON: a document in each cell or on each line, or one document in parts.
 * @param path Where the records are, such as data.items. A * matches every key and adds it as a column; a number is a position from 1.
 * @param options Words such as "expand", "leaf" or "omit=id".
 * @returns {unknown[][]}
 * @remarks Fields keep their order, nested objects become a.b, and an object of lists gives columns. Inner lists stay
 * JSON text, and plain values get the heading value. Integers of more than 15 digits, and fractions of more than 17,
 * stay text. Of repeated keys the last counts.
 * @task Turn JSON into a table
 * @words parse, import, api, flatten
 * @like Power Query: Json.Document; SQL: OPENJSON, JSON_TABLE; Ruby: JSON.parse
 * @example A1 {"{""id"":1,""at"":{""city"":""Oslo""}}";"{""id"":2}"}
 * =SIFT.FROMJSON(A1:A2)
 * gives {"id","at.city";1,"Oslo";2,""}
 */
export function FROMJSON(
  text: unknown[][],
  path?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(FROMJSON, { text, path, options }, invocation, (arg, settings) =>
    fromJson(arg.text, arg.path.text(), settings),
  );
}
FROMJSON.options = {
  ...LINED_UP,
  leaf: flag("Use only the last part of a nested field's name as its heading, unless another field ends the same way."),
  expand: flag("Give a row for each element of an inner list; several lists give every combination."),
  omit: texts("name", "Drop this field at any depth. May be given more than once."),
};

/**
 * Turns a table into compact JSON.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#tojson
 * @param table The table. It has a header, except for "nested" and "rows".
 * @param shape "records" (default), "columns", "rows" (a list of lists), or "nested": every column but the last is a level of keys.
 * @param options Words such as "parts" or "path=/".
 * @returns {unknown[][]}
 * @remarks Blanks are null, and dates their serial numbers. In "records", a heading a.b nests, but not Amt. paid. In
 * "nested", repeated keys collect their values in a list. "rows" has every row down to the last with content, also
 * titles, the header and blank rows.
 * @task Turn a table into JSON
 * @words export, serialise
 * @like Power Query: Json.FromValue; SQL: FOR JSON; Ruby: to_json
 * @example A1 {"id","at.city";1,"Oslo"}
 * =SIFT.TOJSON(A1:B2)
 * gives "[{""id"":1,""at"":{""city"":""Oslo""}}]"
 */
export function TOJSON(
  table: unknown[][],
  shape?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(TOJSON, { table, shape, options }, invocation, (arg, settings) =>
    toJson(arg.table, arg.shape.word(JSON_SHAPES), settings),
  );
}
TOJSON.needsHeader = true;
TOJSON.options = {
  ...SHARED,
  path: text(":", 'In "nested", also split keys at this mark.'),
  parts: flag("If the text is too long for one cell, split it over several rows."),
};
