/** Reads and writes formulas whose arguments are all constants, as the examples are. */

export type Constant = string | number | boolean | null | { type: "Error"; basicValue: string };

export interface Call {
  readonly name: string;
  /** Null for an argument that is left out. */
  readonly args: (Constant[][] | null)[];
}

/** Cuts at each `mark` that stands outside quotes and braces. */
function splitAt(mark: string, source: string): string[] {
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

export function readCall(formula: string): Call {
  const [, name, args] = /^(?:=SIFT\.)?([A-Z]+)\((.*)\)$/s.exec(formula) ?? [];
  if (!name) throw new Error(`${formula} is not a call`);
  return { name, args: splitAt(",", args).map((arg) => (arg === "" ? null : readArray(arg))) };
}

export function showConstant(constant: Constant): string {
  if (typeof constant === "boolean") return constant ? "TRUE" : "FALSE";
  return typeof constant === "object" ? (constant?.basicValue ?? "") : String(constant);
}
