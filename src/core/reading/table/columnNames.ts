/** Finds the columns that an argument such as `by` or `on` gives by number or by name. */

import { type Cell, isBlank, isFilled, quote, type Row, textOf, type Value, valueOf, widthOf } from "../../cells/cell";
import { type Diagnosis, phrase } from "../../cells/diagnosis";
import { plural, SiftError } from "../../cells/errors";
import { nearestWord } from "../../cells/nearestWord";
import { type KeyOptions, keyText, plainNumber } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import type { TableOptions } from "../knowledge/options";
import { findHeaderRow, findRowNaming } from "../shape/headerRow";

export interface FoundColumns {
  readonly indexes: readonly number[];
  /** Where the row stands by which a column was named, which makes it the header; else -1. */
  readonly headerRow: number;
}

/** Finds the columns of `range` that a row of numbers and header names, given as `argument`, refers to. */
export function findColumns(
  references: Row,
  argument: string,
  range: Range,
  options: KeyOptions & TableOptions,
  knownHeaderRow = -1,
): FoundColumns {
  const width = widthOf(range.cells);
  const isPosition = (value: unknown): value is number =>
    typeof value === "number" && Number.isInteger(value) && value >= 1 && value <= width;
  const spelled = (value: Value) => (typeof value === "string" ? plainNumber(value.trim()) : null);
  // A number may name a column (2024), but only under a declared header or in quotes: else it would match data.
  const mayBeName = (value: Value) =>
    !isPosition(value) &&
    (Boolean(options.headers) || (typeof value === "string" && !isPosition(spelled(value)) && !options.noheaders));

  const given = references.filter(isFilled).map(valueOf);
  if (given.length === 0)
    throw new SiftError({ cause: `${argument} is blank`, remedy: "give column numbers or header names" });
  const sureNames = given.filter((value) => mayBeName(value) && !isPosition(spelled(value)));
  const header = knownHeaderRow < 0 && given.some(mayBeName) ? headerFor(sureNames, range, options) : knownHeaderRow;
  let isNamed = false;

  const indexes = given.map((reference) => {
    if (isPosition(reference)) return reference - 1;
    const names = mayBeName(reference) ? (range.cells[header] ?? []) : [];
    const matches = columnsNamed(names, reference, options);
    if (matches.length > 1) {
      throw new SiftError({
        cause: phrase`${argument} names ${quote(reference)}, which is the heading of ${matches.length} columns of ${range}`,
        remedy: "give its number instead",
      });
    }
    isNamed ||= matches.length === 1;
    if (matches.length === 1) return matches[0];
    const position = spelled(reference);
    if (isPosition(position)) return position - 1;
    throw new SiftError(whyMissing(reference, argument, position === null ? names : [], range));
  });
  return { indexes, headerRow: isNamed ? header : -1 };
}

/** The row with all the names or, to explain a miss, the likeliest header. */
function headerFor(names: readonly Value[], { cells }: Range, options: KeyOptions & TableOptions): number {
  const naming = findRowNaming(
    cells,
    (row) => names.every((name) => columnsNamed(row, name, options).length > 0),
    options,
  );
  return naming >= 0 ? naming : findHeaderRow([cells], options);
}

function columnsNamed(header: Row, name: Cell, options: KeyOptions): number[] {
  const matching = (under: KeyOptions) => {
    const wanted = keyText(name, under);
    return [...header.keys()].filter((column) => keyText(header[column], under) === wanted);
  };
  const strict = matching(options);
  return strict.length > 0 ? strict : matching({});
}

function whyMissing(reference: Cell, argument: string, header: Row, range: Range): Diagnosis {
  const names = header.filter((cell) => !isBlank(cell)).map(textOf);
  const request = `${argument} asks for column ${quote(reference)}`;
  const width = widthOf(range.cells);
  if (names.length === 0 || typeof valueOf(reference) !== "string") {
    return {
      cause: phrase`${request}, but ${range} has ${plural(width, "column")}`,
      remedy: `give a number from 1 to ${width}`,
    };
  }
  return {
    cause: phrase`${request}, which is not in the header of ${range}`,
    remedy: `did you mean ${quote(nearestWord(textOf(reference), names))}?`,
  };
}
