import { addressOf, type Area } from "../area";
import { Problem, type ProblemKind } from "../problems";
import type { CellValue } from "../workbook";

const PROBLEMS = new Map<unknown, ProblemKind>([
  ["InvalidOperationInCellEditMode", "editing"],
  ["InvalidSelection", "severalAreas"],
  ["AccessDenied", "locked"],
  ["ItemNotFound", "sheetGone"],
  ["RequestPayloadSizeLimitExceeded", "tooLarge"],
  ["ResponsePayloadSizeLimitExceeded", "tooLarge"],
]);

export function supports(version: string): boolean {
  return Office.context.requirements?.isSetSupported("ExcelApi", version) ?? false;
}

export function rangeOf(context: Excel.RequestContext, area: Area): Excel.Range {
  return context.workbook.worksheets.getItem(area.sheet).getRange(addressOf(area));
}

export function areaOf(sheet: string, { rowIndex, columnIndex, rowCount, columnCount }: Excel.Range): Area {
  return { sheet, top: rowIndex, left: columnIndex, rows: rowCount, columns: columnCount };
}

/** What `areaOf` needs loaded. */
export const POSITION = ["rowIndex", "columnIndex", "rowCount", "columnCount"];

/** Excel gives an empty cell and an error as text, and tells them apart by their types. */
export function cellValueOf(value: CellValue, type: string): CellValue {
  if (type === "Error") return { type, basicValue: value as string };
  return type === "Empty" ? null : value;
}

/** Only the errors that come from Excel have one. */
export function codeOf(error: unknown): string | undefined {
  return (error as Partial<OfficeExtension.Error> | null)?.code;
}

/** Rethrows one of Excel's errors in plain words, where there are any. */
export function explain(error: unknown): never {
  const kind = PROBLEMS.get(codeOf(error));
  throw kind ? new Problem(kind) : error;
}

export function run<T>(
  batch: (context: Excel.RequestContext) => Promise<T>,
  options: Excel.RunOptions = {},
): Promise<T> {
  return Excel.run(options, batch).catch(explain);
}
