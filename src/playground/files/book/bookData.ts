import type { IRange, IStyleData } from "@univerjs/presets";
import type { Area } from "../../../workbook/area";
import type { Shift } from "../../../workbook/shift";
import type { CellValue } from "../../../workbook/workbook";

/** A workbook between a file and the sheet, in a form that is quick to pass to and from a worker. */
export interface BookData {
  readonly sheets: readonly SheetData[];
  readonly styles: readonly IStyleData[];
  readonly is1904: boolean;
  readonly names: readonly NameData[];
  /** What the user should know of how it was read. */
  readonly notes: readonly string[];
  /** It came from an xlsx file, into which it can be saved. */
  readonly isPackage?: boolean;
}

export interface SheetData {
  readonly name: string;
  /** For a sheet from an xlsx file, the name of its part there. */
  readonly id?: string;
  /** Rows may differ in length. A formula's cells hold its last result. */
  readonly rows: readonly (readonly CellValue[])[];
  /** For each cell that has a style, its place among the book's. */
  readonly styles: readonly (readonly (number | undefined)[] | undefined)[];
  readonly formulas?: readonly FormulaData[];
  readonly merges?: readonly IRange[];
  /** In characters. */
  readonly widths?: readonly (number | undefined)[];
  readonly hiddenRows?: readonly number[];
  readonly hiddenColumns?: readonly number[];
  readonly tables?: readonly TableData[];
  readonly isHidden?: boolean;
  /** The rows and columns that were inserted and deleted since it was opened. */
  readonly shifts?: readonly Shift[];
  /** Cells were dragged, cut or sorted. */
  readonly hasMovedCells?: boolean;
}

export interface FormulaData {
  readonly row: number;
  readonly column: number;
  /** As it is typed. */
  readonly formula: string;
  /** Its result is not to be trusted. */
  readonly isDoubtful?: boolean;
  readonly spill?: IRange;
}

export interface NameData {
  readonly name: string;
  readonly refersTo: string;
  /** The one sheet on which it applies, if not on all. */
  readonly sheet?: string;
}

export interface TableData {
  readonly name: string;
  readonly range: IRange;
  readonly hasHeader: boolean;
  readonly hasTotals: boolean;
  readonly columnNames: readonly string[];
}

export const PIXELS_PER_CHARACTER = 7.5;

export function rangeOfArea({ top, left, rows, columns }: Area): IRange {
  return { startRow: top, startColumn: left, endRow: top + rows - 1, endColumn: left + columns - 1 };
}

export function areaOfRange(sheet: string, { startRow, startColumn, endRow, endColumn }: IRange): Area {
  return { sheet, top: startRow, left: startColumn, rows: endRow - startRow + 1, columns: endColumn - startColumn + 1 };
}

/** Gives equal styles one place in a list. */
export class StyleList {
  readonly styles: IStyleData[] = [];
  private readonly places = new Map<string, number>();

  placeOf(style: IStyleData): number | undefined {
    const key = JSON.stringify(style);
    if (key === "{}") return undefined;
    if (!this.places.has(key)) this.places.set(key, this.styles.push(style) - 1);
    return this.places.get(key);
  }
}
