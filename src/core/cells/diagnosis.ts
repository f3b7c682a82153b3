/** What went wrong, as data. A cell shows it in the words of `messageOf`, and the pane in words of its own. */

/** An argument, or a column or cell of it. Rows and columns count from 0 at the corner of the range as it was given. */
export interface Place {
  /** The argument's name; empty where it goes without saying. */
  readonly name: string;
  readonly column?: number;
  readonly row?: number;
  /** A second row, where the two disagree. */
  readonly otherRow?: number;
  /** The range runs across the sheet, so its rows are the sheet's columns. */
  readonly horizontal?: boolean;
}

/** Words with places among them. */
export type Phrase = readonly (string | Place)[];

export interface Diagnosis {
  readonly place?: Place;
  readonly cause: string | Phrase;
  /** What someone who writes the formula can do about it. */
  readonly remedy?: string;
  /** The option that settles it, for which the pane may have a field. */
  readonly option?: string;
}

/** A template tag that keeps its places as they are. */
export function phrase(words: TemplateStringsArray, ...values: (string | number | Place)[]): Phrase {
  const parts: (string | Place)[] = [words[0]];
  for (const [at, value] of values.entries())
    parts.push(typeof value === "number" ? String(value) : value, words[at + 1]);
  return parts;
}

export function withCommas(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ",");
}

/** As in "row 4 of column 2 of table". */
function placeInFormula({ name, column, row, otherRow, horizontal }: Place): string {
  const [rowWord, columnWord] = horizontal ? ["column", "row"] : ["row", "column"];
  const line = column === undefined ? name : `${columnWord} ${column + 1} of ${name}`;
  if (row === undefined) return line;
  if (line === "") return `${rowWord} ${withCommas(row + 1)}`;
  if (otherRow === undefined) return `${rowWord} ${withCommas(row + 1)} of ${line}`;
  return `Rows ${withCommas(row + 1)} and ${withCommas(otherRow + 1)} of ${line}`;
}

export function messageOf({ place, cause, remedy }: Diagnosis, placeInWords = placeInFormula): string {
  const parts = typeof cause === "string" ? [cause] : cause;
  let message = parts.map((part) => (typeof part === "string" ? part : placeInWords(part))).join("");
  if (place) message = `In ${placeInWords(place)}, ${message}`;
  if (remedy) message += `; ${remedy}`;
  return message.endsWith("?") ? message : `${message}.`;
}
