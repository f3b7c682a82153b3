import { CellValueType, type ICellData } from "@univerjs/presets";

/** A cell that holds exactly this value: text stays text, whatever it looks like. */
export function cellHolding(value: string | number | boolean): ICellData {
  if (typeof value === "number") return { v: value, t: CellValueType.NUMBER };
  if (typeof value === "boolean") return { v: value ? 1 : 0, t: CellValueType.BOOLEAN };
  const looksLikeMore =
    /^[=#']/.test(value) || /^(?:true|false)$/i.test(value) || Number.isFinite(Number(value || "-"));
  return { v: value, t: looksLikeMore ? CellValueType.FORCE_STRING : CellValueType.STRING };
}
