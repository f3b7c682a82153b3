/** Remembers how each sheet's cells have moved since its file was opened, for saving into that file. */
import type { FUniver } from "@univerjs/presets";
import type { Shift } from "../../workbook/shift";
import type { SheetData } from "../files/book/bookData";
import { watchUniver } from "./watchUniver";

export class MovedCells {
  private readonly shifts = new Map<string, Shift[]>();
  private readonly rearranged = new Set<string>();

  constructor(api: FUniver) {
    watchUniver(api, (shift) => {
      const id = shift && api.getActiveWorkbook()?.getSheetByName(shift.sheet)?.getSheetId();
      if (!shift || !id) return;
      const earlier = this.shifts.get(id) ?? [];
      const last = earlier.at(-1);
      const undoesLast = last?.lines === shift.lines && last.at === shift.at && last.count === -shift.count;
      this.shifts.set(id, undoesLast ? earlier.slice(0, -1) : [...earlier, shift]);
    });
    api.addEvent(api.Event.CommandExecuted, ({ id, params }) => {
      if (!/^sheet\.mutation\.(?:move-|reorder-range)/.test(id)) return;
      const { subUnitId, from } = params as { subUnitId?: string; from?: { subUnitId: string } };
      this.rearranged.add(subUnitId ?? from?.subUnitId ?? "");
    });
  }

  forget(): void {
    this.shifts.clear();
    this.rearranged.clear();
  }

  of(sheetId: string): Pick<SheetData, "shifts" | "hasMovedCells"> {
    return { shifts: this.shifts.get(sheetId), hasMovedCells: this.rearranged.has(sheetId) };
  }
}
