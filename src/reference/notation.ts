/** Reads and writes the small sheets and results of the examples. Unlike Excel's constants, they may have empty cells. */

export type Constant = string | number | boolean | null | { type: "Error"; basicValue: string };

/** Cuts at each `mark` that stands outside quotes and braces. */
export function splitAt(mark: string, source: string): string[] {
  const pieces = [""];
  let inText = false;
  let inArray = false;
  for (const character of source) {
    if (character === '"') inText = !inText;
    else if (!inText && "{}".includes(character)) inArray = character === "{";
    if (character === mark && !inText && !inArray) pieces.push("");
    else pieces[pieces.length - 1] += character;
  }
  return pieces.map((piece) => piece.trim());
}

function readConstant(source: string): Constant {
  if (source === "") return null;
  if (source.startsWith('"')) return source.slice(1, -1).replaceAll('""', '"');
  if (source.startsWith("#")) return { type: "Error", basicValue: source };
  if (/^(?:true|false)$/i.test(source)) return source.length === 4;
  if (Number.isNaN(Number(source))) throw new Error(`${source} is not a constant`);
  return Number(source);
}

/** Reads `{1,"a";2,"b"}` or a single value. Nothing between two separators is an empty cell. */
export function readArray(source: string): Constant[][] {
  const inner = source.startsWith("{") ? source.slice(1, -1) : source;
  return splitAt(";", inner).map((row) => splitAt(",", row).map(readConstant));
}

/** Reads blocks such as `A1 {"Name";"Ana"} C1 5`, each at its address, into rows from A1. */
export function readSheet(source: string): Constant[][] {
  const rows: Constant[][] = [];
  for (const [, letter, number, array] of source.matchAll(
    /\b([A-Z])(\d+) (\{(?:[^"}]|"[^"]*")*\}|(?:"[^"]*")+|\S+)/g,
  )) {
    readArray(array).forEach((cells, down) => {
      const row = Number(number) - 1 + down;
      rows[row] ??= [];
      cells.forEach((cell, across) => {
        rows[row][columnOf(letter) + across] = cell;
      });
    });
  }
  const width = Math.max(0, ...Array.from(rows, (row = []) => row.length));
  return Array.from(rows, (row = []) => Array.from({ length: width }, (_, column) => row[column] ?? null));
}

export function columnOf(letter: string): number {
  return letter.charCodeAt(0) - 65;
}

export function showConstant(constant: Constant): string {
  if (typeof constant === "boolean") return constant ? "TRUE" : "FALSE";
  return typeof constant === "object" ? (constant?.basicValue ?? "") : String(constant);
}
