import { isDateFormat } from "numfmt";
import {
  allExtraRows,
  cellKindOf,
  type ColumnProfile,
  normalizeText,
  profileColumns,
  textOf,
} from "../../functions/forPane";
import { columnLetters } from "../../workbook/area";
import { GENERAL } from "../../workbook/formats";
import type { CellValue } from "../../workbook/workbook";
import { SAMPLE_ROWS, type Source } from "./source";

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
  /** The keys of its first rows, without blanks. */
  readonly sample: readonly string[];
  /** Which share of those differ. */
  readonly variety: number;
  readonly isSelected: boolean;
  readonly format: string;
  readonly headerFormat: string;
}

const found = new WeakMap<Source, readonly Column[]>();

export function columnsOf(source: Source): readonly Column[] {
  const columns = found.get(source) ?? findColumns(source);
  found.set(source, columns);
  return columns;
}

function findColumns(source: Source): Column[] {
  const { cells, formats, headerRow, area } = source;
  const names = cells[Math.max(0, headerRow)].map((cell) => (headerRow < 0 ? "" : textOf(cell).trim()));
  const keys = names.map((name) => keyOf(name));
  const extra = new Set(allExtraRows(source.extraRows));
  const data = extra.size > 0 ? cells.filter((_, row) => !extra.has(row)) : cells;
  const firstRows = data.slice(headerRow + 1, headerRow + 1 + SAMPLE_ROWS);
  const profiles = profileColumns(data, headerRow);

  return names.map((name, index) => {
    const profile = profiles[index];
    const sample = firstRows.map((row) => keyOf(row[index])).filter(Boolean);
    const firstNumber = formats.findIndex((_, row) => row > headerRow && typeof cells[row][index] === "number");
    const format = usableFormat(formats[firstNumber]?.[index]);
    const isUnique = name !== "" && keys.indexOf(keys[index]) === keys.lastIndexOf(keys[index]);
    const letters = columnLetters(area.left + index);
    return {
      source,
      index,
      label: isUnique ? name : name ? `${name} (${letters})` : `Column ${letters}`,
      reference:
        isUnique && name.length < 100 && cellKindOf(name) !== "number" && typeof cells[headerRow][index] === "string"
          ? name
          : index + 1,
      kind: roleOf(profile, format),
      profile,
      sample,
      variety: new Set(sample).size / Math.max(1, sample.length),
      isSelected: source.choices.selected?.column === index,
      format,
      headerFormat: usableFormat(formats[headerRow]?.[index]),
    };
  });
}

/** A function sees a real date as a number; only its format tells. */
function roleOf({ kind, namesThings }: ColumnProfile, format: string): Column["kind"] {
  if (kind === "date" || (kind !== "duration" && isDateFormat(format))) return "date";
  return (kind === "number" || kind === "duration") && !namesThings ? "amount" : "label";
}

/** The text format is not carried over: it would turn a formula into text. */
export function usableFormat(format: string | undefined): string {
  return !format || format === "@" ? GENERAL : format;
}

export function bodyOf({ source, index }: Column): CellValue[] {
  return source.cells.slice(source.headerRow + 1).map((row) => row[index]);
}

export function keyOf(cell: CellValue): string {
  return normalizeText(textOf(cell), {});
}

export function hasHeader(columns: readonly Column[]): boolean {
  return columns[0].source.headerRow >= 0;
}
