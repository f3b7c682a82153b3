import type { FUniver, IRange } from "@univerjs/presets";
import type { Shift } from "../../workbook/shift";

const SHIFTS: Partial<Record<string, readonly [lines: Shift["lines"], sign: number]>> = {
  "sheet.mutation.insert-row": ["rows", 1],
  "sheet.mutation.remove-rows": ["rows", -1],
  "sheet.mutation.insert-col": ["columns", 1],
  "sheet.mutation.remove-col": ["columns", -1],
};
const CHANGE = /^sheet\.mutation\.|set-array-formula-data/;

export function watchUniver(api: FUniver, onChange: (shift: Shift | null) => void): () => void {
  const subscription = api.addEvent(api.Event.CommandExecuted, ({ id, params }) => {
    const [lines, sign] = SHIFTS[id] ?? [];
    if (!lines || !sign) return CHANGE.test(id) && onChange(null);
    const { subUnitId, range } = params as { subUnitId: string; range: IRange };
    const [at, last] = lines === "rows" ? [range.startRow, range.endRow] : [range.startColumn, range.endColumn];
    const sheet = api.getActiveWorkbook()?.getSheetBySheetId(subUnitId)?.getSheetName() ?? "";
    return onChange({ sheet, lines, at, count: sign * (last - at + 1) });
  });
  return () => subscription.dispose();
}
