/** Colours the rows of a result by what one of its columns says, as a conditional format does in Excel. */
import { INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/preset-sheets-core";
import { InterceptorEffectEnum, type Univer } from "@univerjs/presets";
import { bottomOf, rightOf } from "../../workbook/area";
import { TINTED_TEXT, type Tints } from "../../workbook/workbook";

/** Gives the function that adds tints to a sheet. They are only drawn, so a saved file does not have them. */
export function drawRowTints(univer: Univer): (unitId: string, sheetId: string, tints: Tints) => void {
  const all = new Map<string, Tints[]>();
  univer
    .__getInjector()
    .get(SheetInterceptorService)
    .intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
      effect: InterceptorEffectEnum.Style,
      // After those that give spilled cells their values and numbers their formats.
      priority: 0,
      handler(cell, { unitId, subUnitId, row, col, worksheet, workbook }, next) {
        const tints = all
          .get(unitId + subUnitId)
          ?.find(({ area }) => row >= area.top && row < bottomOf(area) && col >= area.left && col < rightOf(area));
        if (!tints) return next(cell);
        const text = worksheet.getCellValueOnly(row, tints.column)?.v;
        const colour = Object.entries(tints.colours).find(([own]) => own === text)?.[1];
        if (!colour) return next(cell);
        const style = workbook.getStyles().getStyleByCell(cell);
        return next({ ...cell, s: { ...style, bg: { rgb: colour }, cl: { rgb: TINTED_TEXT } } });
      },
    });
  return (unitId, sheetId, tints) => all.set(unitId + sheetId, [tints, ...(all.get(unitId + sheetId) ?? [])]);
}
