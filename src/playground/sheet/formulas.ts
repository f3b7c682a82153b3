/** Finds the formulas of a Univer workbook: in its cells, and behind its names. */
import type { FWorkbook, FWorksheet } from "@univerjs/preset-sheets-core";
import type { FUniver, Univer } from "@univerjs/presets";
import { type Area, bottomOf, rightOf } from "../../workbook/area";
import { errorNameOf } from "../../workbook/calculation";
import type { DefinedName } from "../../workbook/workbook";
import { areaOfRange } from "../files/book/bookData";
import { cellReader } from "./cellReader";
import { spillRanges } from "./spilledCells";

/** A formula that was filled down is kept once, and the other cells only point to it. */
export function formulaIn(sheet: FWorksheet, row: number, column: number): string | null {
  const cell = sheet.getSheet().getCellRaw(row, column);
  return cell?.f || (cell?.si ? sheet.getRange(row, column).getFormula() : null);
}

export function hasFormulas(sheet: FWorksheet, area: Area): boolean {
  const cells = sheet.getSheet().getCellMatrix().getMatrix();
  for (let row = area.top; row < bottomOf(area); row++) {
    for (const column in cells[row]) {
      const cell = cells[row][column];
      if ((cell?.f || cell?.si) && +column >= area.left && +column < rightOf(area)) return true;
    }
  }
  return false;
}

/** Univer also remembers the ranges of formulas that are blocked or gone. */
export function spillsOn(univer: Univer, sheet: FWorksheet): Area[] {
  const valueAt = cellReader(univer, sheet);
  return spillRanges(univer, sheet)
    .map((range) => areaOfRange(sheet.getSheetName(), range))
    .filter(({ top, left }) => formulaIn(sheet, top, left) && errorNameOf(valueAt(top, left)) !== "#SPILL!");
}

type UniverName = ReturnType<FWorkbook["getDefinedNames"]>[number];

function sheetOf(workbook: FWorkbook, defined: UniverName): string | null {
  return workbook.getSheetBySheetId(defined.getLocalSheetId() ?? "")?.getSheetName() ?? null;
}

export function namesOf(workbook: FWorkbook): DefinedName[] {
  return workbook.getDefinedNames().map((defined) => ({
    name: defined.getName(),
    sheet: sheetOf(workbook, defined),
    formula: defined.getFormulaOrRefString().replace(/^=?/, "="),
  }));
}

/** Univer wants a plain reference without its equals sign. */
export function asUniverName(formula: string): string {
  return formula.replace(/^=(?=[^(]*![^(]*$)/, "");
}

/** Through a command, so that it can be undone. */
export function redefine(api: FUniver, workbook: FWorkbook, { name, sheet }: DefinedName, formula: string): void {
  const defined = workbook
    .getDefinedNames()
    .find((other) => other.getName() === name && sheetOf(workbook, other) === sheet) as UniverName;
  api.syncExecuteCommand("sheet.command.set-defined-name", {
    ...defined.toBuilder().build(),
    unitId: workbook.getId(),
    formulaOrRefString: asUniverName(formula),
  });
}
