import type { Area } from "./area";
import type { Shift } from "./shift";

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

/** A formula, with all the cells that it fills. It stands in the first. */
export interface Spill {
  readonly area: Area;
  readonly formula: string;
}

export interface DefinedName {
  readonly name: string;
  /** Null for a name of the whole workbook. */
  readonly sheet: string | null;
  readonly formula: string;
}

/** The workbook as an xlsx file. */
export interface WorkbookFile {
  /** With its ending. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** What the file lacks, or has wrong. */
  readonly warnings: readonly string[];
}

export interface Host {
  /** Excel on the web, where a formula over a big range may fail. */
  readonly isWeb: boolean;
  /** Excel 2021 or 2024, where a function may get 0 for an empty cell, and fails if any cell is an error. */
  readonly isLimited: boolean;
  readonly isPlayground: boolean;
  /** Lines for a report: the platform, the build and what it supports. */
  readonly description: readonly string[];
}

/**
 * All that the pane knows of its host. Each call is one request, so callers cut big areas into blocks. Only `edit`
 * sends a request that Excel counts as a write, as one of those can empty the user's undo history.
 */
export interface Workbook {
  readonly host: Host;
  selection(): Promise<Area>;
  /** The block of filled cells around a cell, bounded by empty rows and columns. */
  regionAround(cell: Area): Promise<Area>;
  /** Null for an empty sheet. */
  usedArea(sheet: string): Promise<Area | null>;
  /** The first table that the area touches. */
  tableAt(area: Area): Promise<ExcelTable | null>;
  tableNamed(name: string): Promise<ExcelTable | null>;
  /** The formula that fills a cell. */
  spillAt(cell: Area): Promise<Spill | null>;
  /** Filtered rows are hidden too. */
  hasHiddenRows(area: Area): Promise<boolean>;
  isProtected(sheet: string): Promise<boolean>;
  /** Hidden sheets too. */
  sheetNames(): Promise<string[]>;
  isHidden(sheet: string): Promise<boolean>;
  definedNames(): Promise<DefinedName[]>;
  /** False only if the area has none. It is quick on an area of any size. */
  mayHaveFormulas(area: Area): Promise<boolean>;
  /** Null for a cell with no formula of its own. */
  readFormulas(area: Area): Promise<readonly (readonly (string | null)[])[]>;
  /** For each of these formulas' cells, all that it fills. */
  spillAreas(cells: readonly Area[]): Promise<Area[]>;
  read(area: Area): Promise<Cells>;
  readFormats(area: Area): Promise<Formats>;
  /** What the cells show. */
  readTexts(area: Area): Promise<Formats>;
  /** Makes changes as one undo step where the host can. If `change` throws, all of them are taken back, and it may be run once more. */
  edit(change: (editor: Editor) => Promise<void>): Promise<void>;
  select(area: Area): Promise<void>;
  /** Lets the sheet have the keyboard where the host can, so that Ctrl+Z goes there. */
  focusSheet(): Promise<void>;
  /** Null if the host cannot give it. */
  file(): Promise<WorkbookFile | null>;
  /** Opens a file as another workbook. False if the host cannot. */
  openFile(bytes: Uint8Array): Promise<boolean>;
  /** Reports each change to any sheet until the returned function is called. Null if the host cannot. */
  watch(onChange: (shift: Shift | null) => void): Promise<(() => void) | null>;
}

export interface Editor {
  /** Here because Excel counts the question as a write. */
  hasMergedCells(area: Area): Promise<boolean>;
  addSheet(name: string): Promise<void>;
  /** Makes an area whose first row is its header into a table, which the host names. */
  addTable(area: Area): Promise<void>;
  /** Text is stored as text whatever it looks like; null and "" empty a cell. */
  put(area: Area, cells: Cells, formats: Formats): Promise<void>;
  /** For a cell that `put` has emptied. */
  setFormula(cell: Area, formula: string): Promise<void>;
  /** Gives a name that exists another formula. */
  redefine(name: DefinedName, formula: string): Promise<void>;
  valueIn(cell: Area): Promise<CellValue>;
  /** The last step of an edit, as it is not taken back. */
  style(looks: Looks): Promise<void>;
}

export interface Looks {
  readonly firstRow: Area;
  readonly isBold: boolean;
  /** For each column from the first row's, the characters that must fit. No column gets narrower. */
  readonly widths: readonly number[];
  readonly formats: readonly { readonly area: Area; readonly format: string }[];
  readonly tints?: Tints;
}

/** Colours each row of an area by the text that it has in one column, also after that has changed. */
export interface Tints {
  readonly area: Area;
  /** Counted from the sheet's first. */
  readonly column: number;
  readonly colours: Readonly<Record<string, string>>;
}

/** The tints are light in every theme, so the text on them is dark. */
export const TINTED_TEXT = "#242424";
