import { FormulaDataModel, type FWorksheet } from "@univerjs/preset-sheets-core";
import type { Univer } from "@univerjs/presets";

/** The cells that formulas spill onto a sheet, by row and column. Univer keeps them apart from the sheet's own. */
export function spilledCells(univer: Univer, sheet: FWorksheet) {
  const formulas = univer.__getInjector().get(FormulaDataModel);
  return formulas.getArrayFormulaCellData()[sheet.getSheet().getUnitId()]?.[sheet.getSheetId()] ?? {};
}
