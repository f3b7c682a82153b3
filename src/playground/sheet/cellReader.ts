import type { FWorksheet } from "@univerjs/preset-sheets-core";
import type { Univer } from "@univerjs/presets";
import type { CellValue } from "../../workbook/workbook";
import { valueIn } from "./cellData";
import { spilledCells } from "./spilledCells";

/** Reads stored and spilled cells. The sheet's own `getCell` gives a formatted number as text. */
export function cellReader(univer: Univer, sheet: FWorksheet): (row: number, column: number) => CellValue {
  const spilled = spilledCells(univer, sheet);
  const stored = sheet.getSheet().getCellMatrix();
  const styles = sheet.getWorkbook().getStyles();
  return (row, column) => {
    const cell = stored.getValue(row, column);
    const isFormattedAsText =
      typeof cell?.v === "number" && Boolean(cell.s) && styles.getStyleByCell(cell)?.n?.pattern === "@";
    return valueIn(cell, isFormattedAsText) ?? valueIn(spilled[row]?.[column], false);
  };
}
