import { AFTER_CELL_EDIT, BEFORE_CELL_EDIT, SheetInterceptorService } from "@univerjs/preset-sheets-core";
import { CellValueType, DateSystem, type Univer } from "@univerjs/presets";
import { display, isDayFormat, isoFormatFor } from "../../workbook/formats";
import type { BuiltFunction } from "./builtFunctions";

const DAY_AND_MONTH = /^(\d{1,2}([-/])\d{1,2}|\d{1,2}([-/.])\d{1,2}\3(?:\d\d|\d{4}))( \d{1,2}:\d\d.*)?$/;
/** Before Univer's own, which knows only the American order. */
const FIRST = 100;

/** A date that is keyed into a cell follows the browser's locale, and one that is edited shows year first. */
export function readKeyedDatesByLocale(univer: Univer, toDate: BuiltFunction): void {
  const { writeCellInterceptor } = univer.__getInjector().get(SheetInterceptorService);
  const spell = (serial: number, is1904 = false) => display(serial, isoFormatFor([serial]), is1904);

  writeCellInterceptor.intercept(AFTER_CELL_EDIT, {
    priority: FIRST,
    handler(cell, { workbook, worksheet, row, col }, next) {
      const typed = cell?.t === CellValueType.FORCE_STRING ? "" : String(cell?.v ?? "").trim();
      const [, date, yearlessMark, mark, time = ""] = DAY_AND_MONTH.exec(typed) ?? [];
      const isTextCell = workbook.getStyles().getStyleByCell(worksheet.getCellRaw(row, col))?.n?.pattern === "@";
      // With a short year, 1.2.11 is as likely a version.
      if (!date || isTextCell || (mark === "." && !/\d{4}$/.test(date))) return next(cell);
      const withYear = yearlessMark ? `${date}${yearlessMark}${new Date().getFullYear()}` : date;
      const serial = serialOf(withYear + time, toDate);
      return next(
        serial === null ? { ...cell, v: typed, t: CellValueType.FORCE_STRING } : { ...cell, v: spell(serial) },
      );
    },
  });
  writeCellInterceptor.intercept(BEFORE_CELL_EDIT, {
    priority: FIRST,
    handler(cell, { workbook, worksheet, row, col }, next) {
      const stored = worksheet.getCellRaw(row, col);
      const pattern = workbook.getStyles().getStyleByCell(stored)?.n?.pattern ?? "";
      if (typeof stored?.v !== "number" || stored.f || !isDayFormat(pattern)) return next(cell);
      return { ...stored, v: spell(stored.v, workbook.getDateSystem() === DateSystem.Date1904) };
    },
  });
}

function serialOf(text: string, toDate: BuiltFunction): number | null {
  try {
    const [[serial]] = toDate.call([[text]], null, [[`noheaders, locale=${navigator.language}`]], { blocking: true });
    return typeof serial === "number" ? serial : null;
  } catch {
    return null;
  }
}
