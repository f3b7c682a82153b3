import { FormulaDataModel, type FWorksheet } from "@univerjs/preset-sheets-core";
import type { IRange, Univer } from "@univerjs/presets";

/** The cells that formulas spill onto a sheet, by row and column. Univer keeps them apart from the sheet's own. */
export function spilledCells(univer: Univer, sheet: FWorksheet) {
  const formulas = univer.__getInjector().get(FormulaDataModel);
  return formulas.getArrayFormulaCellData()[sheet.getSheet().getUnitId()]?.[sheet.getSheetId()] ?? {};
}

/** The range that each formula of a sheet spills over. */
export function spillRanges(univer: Univer, sheet: FWorksheet): IRange[] {
  const formulas = univer.__getInjector().get(FormulaDataModel);
  const ranges = formulas.getArrayFormulaRange()[sheet.getSheet().getUnitId()]?.[sheet.getSheetId()] ?? {};
  return Object.values(ranges)
    .flatMap((row: Record<number, IRange>) => Object.values(row))
    .filter(Boolean);
}
