import { type Cell, isBlank, isFilled, quote, type Row, textOf, valueOf, widthOf } from "../../cells/cell";
import { plural, SiftError } from "../../cells/errors";
import { nearestWord } from "../../cells/nearestWord";
import { type KeyRules, keyText, plainNumber } from "../../cells/normalize";
import { findHeaderRow, type HeaderRules } from "./headers";
import type { Range } from "./table";

export interface FoundColumns {
  readonly indexes: readonly number[];
  /** A column was named, which implies a header. */
  readonly named: boolean;
}

/** Finds the columns of `range` that a row of numbers and header names, given as `argument`, refers to. */
export function findColumns(
  references: Row,
  argument: string,
  range: Range,
  rules: KeyRules & HeaderRules,
): FoundColumns {
  const width = widthOf(range.cells);
  const isPosition = (value: unknown): value is number =>
    typeof value === "number" && Number.isInteger(value) && value >= 1 && value <= width;
  let header: Row | undefined;
  let named = false;

  const indexes = references.filter(isFilled).map((reference) => {
    const value = valueOf(reference);
    if (isPosition(value)) return value - 1;
    const spelt = typeof value === "string" ? plainNumber(value.trim()) : null;
    // A number may name a column (2024), but only under a declared header: else it would match data.
    const mayBeName = rules.headers || (typeof value === "string" && spelt === null && !rules.noheaders);
    if (mayBeName) {
      header ??= range.cells[findHeaderRow([range.cells])] ?? [];
      const matches = columnsNamed(header, reference, rules);
      if (matches.length > 1) {
        throw new SiftError(
          `${argument} names ${quote(reference)}, which heads ${matches.length} columns of ${range.name}; give its number instead.`,
        );
      }
      named ||= matches.length === 1;
      if (matches.length === 1) return matches[0];
    }
    if (isPosition(spelt)) return spelt - 1;
    throw new SiftError(
      `${argument} asks for column ${quote(reference)}, ${whyMissing(reference, mayBeName ? header : undefined, range)}`,
    );
  });
  if (indexes.length === 0) throw new SiftError(`${argument} is blank; give column numbers or header names.`);
  return { indexes, named };
}

function columnsNamed(header: Row, name: Cell, rules: KeyRules): number[] {
  const matching = (under: KeyRules) => {
    const wanted = keyText(name, under);
    return [...header.keys()].filter((column) => keyText(header[column], under) === wanted);
  };
  const strict = matching(rules);
  return strict.length > 0 ? strict : matching({});
}

function whyMissing(reference: Cell, header: Row | undefined, { name, cells }: Range): string {
  const names = (header ?? []).filter((cell) => !isBlank(cell)).map(textOf);
  if (names.length === 0 || typeof valueOf(reference) !== "string") {
    return `but ${name} has ${plural(widthOf(cells), "column")}; give a number from 1 to ${widthOf(cells)}.`;
  }
  return `which is not in the header of ${name}; did you mean ${quote(nearestWord(textOf(reference), names))}?`;
}
