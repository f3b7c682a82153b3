import { GENERAL } from "../../workbook/formats";
import type { Cells, CellValue, Host } from "../../workbook/workbook";
import type { Notice } from "../evaluation/notice";
import { columnsIn, type Expression } from "../expression/expression";
import { spellFormula } from "../formula/spellFormula";
import type { Column } from "../table/columns";
import type { Source } from "../table/source";
import type { Review } from "./review";

/** What a wizard makes of its fields. */
export interface Plan {
  readonly expression: Expression;
  /** Whether the result's first row is a header. */
  readonly hasHeader: boolean;
  /** A number format for each column of the result; the last serves for any further ones. */
  readonly formats: readonly string[];
  readonly headerFormats?: readonly string[];
  /** For a result whose formats differ from row to row. */
  readonly formatsOfRow?: (row: readonly CellValue[]) => readonly string[];
  /** Each row of the result belongs beside a row of the first source. */
  readonly linesUp?: boolean;
  /** For the preview of a wide result: the places of the columns that matter. */
  readonly focus?: readonly number[];
  /** For the preview of a result that lines up: the columns to show beside it. */
  readonly context?: readonly Column[];
  /** The columns whose findings are worth a notice. "all" lists every finding in the first source. */
  readonly checked?: readonly Column[] | "all";
  /** The columns whose different spellings count as one key. */
  readonly keys?: readonly Column[];
  /** Draw a bar for each row: a value and its count, or the two ends of a bin and its count. */
  readonly chart?: "counts" | "bins";
  readonly review?: Review;
  /** What else there is to say of a result. */
  readonly notices?: (
    result: Cells,
    evaluate: (expression: Expression) => Promise<Cells>,
  ) => Promise<Notice[]> | Notice[];
  /** Options for every call that takes them. */
  readonly shared?: readonly string[];
}

export type ResultShape = Pick<Plan, "formats" | "headerFormats" | "hasHeader" | "formatsOfRow">;

export function formatAt(shape: ResultShape, result: Cells, row: number, column: number): string {
  const line =
    shape.hasHeader && row === 0 ? (shape.headerFormats ?? []) : (shape.formatsOfRow?.(result[row]) ?? shape.formats);
  return line[Math.min(column, line.length - 1)] ?? GENERAL;
}

export function formulaOf(
  { expression, shared = [] }: Plan,
  sheet: string | null,
  { isLimited }: Pick<Host, "isLimited">,
): string {
  return spellFormula(expression, shared, { sheet, isLimited });
}

/** The source that a result is about. */
export function mainSourceOf({ expression }: Plan): Source {
  return columnsIn(expression)[0].source;
}

export function outgrowsSource(plan: Plan, cells: Cells | undefined): boolean {
  const { area, headerRow } = mainSourceOf(plan);
  return (cells?.length ?? 0) - (plan.hasHeader ? 1 : 0) > area.rows - headerRow - 1;
}
