import type { Area } from "./area";

export interface ErrorValue {
  readonly type: "Error";
  readonly basicValue: string;
  readonly message?: string;
}

/** A cell as a function receives it: null when empty, and a date as its serial number. */
export type CellValue = string | number | boolean | null | ErrorValue;
export type Cells = readonly (readonly CellValue[])[];
/** A number format for each cell; "General" for none. */
export type Formats = readonly (readonly string[])[];

export interface ExcelTable {
  readonly name: string;
  /** The header and data rows, without the total row. */
  readonly area: Area;
  readonly hasHeader: boolean;
}

/** All that the pane knows of its host. Each call is one request, so callers cut big areas into blocks. */
export interface Workbook {
  /** Excel on the web, where a formula over a big range may fail. */
  readonly isWeb: boolean;
  selection(): Promise<Area>;
  /** The block of filled cells around a cell, bounded by empty rows and columns. */
  regionAround(cell: Area): Promise<Area>;
  /** Null for an empty sheet. */
  usedArea(sheet: string): Promise<Area | null>;
  /** The first table that the area touches. */
  tableAt(area: Area): Promise<ExcelTable | null>;
  hasMergedCells(area: Area): Promise<boolean>;
  isProtected(sheet: string): Promise<boolean>;
  sheetNames(): Promise<string[]>;
  read(area: Area): Promise<Cells>;
  readFormats(area: Area): Promise<Formats>;
  /** Makes changes as one undo step where the host can. If `change` throws, all of them are taken back. */
  edit(change: (editor: Editor) => Promise<void>): Promise<void>;
  select(area: Area): Promise<void>;
}

export interface Editor {
  addSheet(name: string): Promise<void>;
  /** Text is stored as text whatever it looks like; null and "" empty a cell. */
  put(area: Area, cells: Cells, formats: Formats): Promise<void>;
  /** For a cell that `put` has emptied. */
  setFormula(cell: Area, formula: string): Promise<void>;
}
