import { isDateFormat } from "numfmt";
import { type ColumnProfile, isBlank, lookOf, normalizeText, profileColumns, textOf } from "../../functions/forPane";
import { columnLetters } from "../workbook/area";
import type { CellValue } from "../workbook/workbook";
import { SAMPLE_ROWS, type Source } from "./source";

export const GENERAL = "General";

/** A source's column, with what its first rows say about it. */
export interface Column {
  readonly source: Source;
  readonly index: number;
  /** How the pane shows it. */
  readonly label: string;
  /** How `by` and `on` refer to it: by name where that is safe, else by number. */
  readonly reference: string | number;
  readonly kind: "amount" | "date" | "label";
  readonly profile: ColumnProfile;
  readonly hasRepeats: boolean;
  readonly format: string;
  readonly headerFormat: string;
}

export function columnsOf(source: Source): Column[] {
  const { cells, formats, headerRow, area } = source;
  const names = cells[Math.max(0, headerRow)].map((cell) => (headerRow < 0 ? "" : textOf(cell).trim()));
  const keys = names.map((name) => normalizeText(name, {}));
  const sample = cells.slice(headerRow + 1, headerRow + 1 + SAMPLE_ROWS);
  const profiles = profileColumns(cells, headerRow);

  return names.map((name, index) => {
    const profile = profiles[index];
    const values = sample.map((row) => row[index]).filter((cell) => !isBlank(cell));
    const firstNumber = formats.findIndex((_, row) => row > headerRow && typeof cells[row][index] === "number");
    const format = usable(formats[firstNumber]?.[index]);
    const isUnique = name !== "" && keys.indexOf(keys[index]) === keys.lastIndexOf(keys[index]);
    const letters = columnLetters(area.left + index);
    return {
      source,
      index,
      label: isUnique ? name : name ? `${name} (${letters})` : `Column ${letters}`,
      reference:
        isUnique && name.length < 100 && lookOf(name) !== "number" && typeof cells[headerRow][index] === "string"
          ? name
          : index + 1,
      kind: roleOf(profile, format),
      profile,
      hasRepeats: new Set(values.map((cell) => normalizeText(textOf(cell), {}))).size < values.length,
      format,
      headerFormat: usable(formats[headerRow]?.[index]),
    };
  });
}

/** A function sees a real date as a number; only its format tells. */
function roleOf({ kind, namesThings }: ColumnProfile, format: string): Column["kind"] {
  if (kind === "date" || (kind !== "duration" && isDateFormat(format))) return "date";
  return (kind === "number" || kind === "duration") && !namesThings ? "amount" : "label";
}

/** The text format is not carried over: it would turn a formula into text. */
function usable(format: string | undefined): string {
  return !format || format === "@" ? GENERAL : format;
}

export function bodyOf({ source, index }: Column): CellValue[] {
  return source.cells.slice(source.headerRow + 1).map((row) => row[index]);
}

/** The column that rows are most likely grouped by. */
export function likelyCategory(columns: readonly Column[]): Column {
  const labels = columns.filter(({ kind }) => kind === "label");
  return labels.find(({ hasRepeats }) => hasRepeats) ?? labels[0] ?? columns[0];
}

/** The column that is most likely added up or ranked. */
export function likelyAmount(columns: readonly Column[]): Column {
  return columns.filter(({ kind }) => kind === "amount").pop() ?? columns[columns.length - 1];
}

/** The columns that two tables most likely meet on: the first with the same name, or else the first of each. */
export function likelyKeys(left: readonly Column[], right: readonly Column[]): [Column, Column] {
  const nameOf = ({ reference }: Column) => (typeof reference === "string" ? normalizeText(reference, {}) : NaN);
  for (const column of left) {
    const namesake = right.find((other) => nameOf(other) === nameOf(column));
    if (namesake) return [column, namesake];
  }
  return [left[0], right[0]];
}
