import { ERROR_TYPE_SET, type ErrorType } from "@univerjs/preset-sheets-core";
import { CellValueType, type ICellData } from "@univerjs/presets";
import type { CellValue } from "../../workbook/workbook";

/** A cell that holds exactly this value: text stays text, whatever it looks like. */
export function cellHolding(value: CellValue): ICellData {
  if (value === null || value === "") return { v: null, t: null };
  if (typeof value === "number") return { v: value, t: CellValueType.NUMBER };
  if (typeof value === "boolean") return { v: value ? 1 : 0, t: CellValueType.BOOLEAN };
  if (typeof value === "object") return { v: value.basicValue, t: CellValueType.STRING };
  const looksLikeMore = /^[=#']|^(?:true|false)$/i.test(value) || Number.isFinite(Number(value));
  return { v: value, t: looksLikeMore ? CellValueType.FORCE_STRING : CellValueType.STRING };
}

/** What a function would receive from this cell. */
export function valueIn(cell: ICellData | null | undefined | void, isFormattedAsText: boolean): CellValue {
  if (cell?.p?.body) return cell.p.body.dataStream.replace(/\r\n$/, "").replaceAll("\r", "\n");
  const value = cell?.v ?? null;
  if (!cell || value === null) return cell?.f ? "" : null;
  if (cell.t === CellValueType.BOOLEAN) return Boolean(value);
  if (cell.t === CellValueType.FORCE_STRING) return String(value);
  if (ERROR_TYPE_SET.has(value as ErrorType)) return { type: "Error", basicValue: value as string };
  if (cell.t === CellValueType.STRING || isFormattedAsText) return String(value);
  return cell.t === CellValueType.NUMBER ? Number(value) : value;
}
