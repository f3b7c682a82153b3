import { addressOf, areaAt, columnLetters, overlap } from "../../../src/workbook/area";
import { display } from "../../../src/workbook/formats";
import { insertLines } from "./insertLines";
import { addTable, growTables } from "./tables";

/**
 * Adds what a user does in the sheet, under the names that `Playground` has too. The host has `sheets`, `active`,
 * `addSheet` and `noteChange`; a step gives what that gives, so that it can be awaited where calculation takes time.
 */
export const withUserSteps = (Host) =>
  class extends Host {
    newSheet(rows = [], name = `Test ${this.sheets.size}`) {
      this.active = this.addSheet(name, rows);
      return this.active;
    }

    showSheet(name) {
      this.active = this.sheets.get(name);
    }

    setValue(address, value) {
      return this.type(address, [[value]]);
    }

    /** Enters cells as `newSheet` takes them, from the address's first cell on. Text stays text. */
    type(address, rows) {
      const { sheet, area } = this.#find(address);
      const typed = { ...area, rows: rows.length, columns: Math.max(...rows.map((row) => row.length)) };
      rows.forEach((row, down) => row.forEach((cell, across) => sheet.put(area.top + down, area.left + across, cell)));
      growTables(sheet, typed);
      return this.noteChange(sheet, addressOf(typed));
    }

    enter(address, formula) {
      const { sheet, area } = this.#find(address);
      sheet.enter(area.top, area.left, formula);
      return this.noteChange(sheet, addressOf(area));
    }

    insertRows(beforeRow, count = 1) {
      insertLines(this, { sheet: this.active.name, lines: "rows", at: beforeRow - 1, count });
      return this.noteChange(this.active, `${beforeRow}:${beforeRow + count - 1}`, "RowInserted");
    }

    insertColumns(beforeLetter, count = 1) {
      const at = areaAt(beforeLetter).left;
      insertLines(this, { sheet: this.active.name, lines: "columns", at, count });
      return this.noteChange(this.active, `${beforeLetter}:${columnLetters(at + count - 1)}`, "ColumnInserted");
    }

    /** Tables are named Table1, Table2 and so on. */
    makeTable(address) {
      const { sheet, area } = this.#find(address);
      addTable(this, area);
      return this.noteChange(sheet, addressOf(area));
    }

    values(address) {
      const { sheet, area } = this.#find(address);
      return sheet.map(area, ({ value }) => value?.basicValue ?? value ?? "");
    }

    texts(address) {
      const { sheet, area } = this.#find(address);
      return sheet.map(area, ({ value, format }) => display(value, format, this.is1904));
    }

    formulaAt(address) {
      const { sheet, area } = this.#find(address);
      return sheet.at(area.top, area.left).formula;
    }

    /** The values of all the cells that the formula there fills. */
    resultAt(address) {
      const { sheet, area } = this.#find(address);
      return this.values(sheet.at(area.top, area.left).spill ?? { ...area, rows: 1, columns: 1 });
    }

    /** Whether a cell is bold, its number format, and its column's width in pixels. */
    looksAt(address) {
      const { sheet, area } = this.#find(address);
      const { isBold = false, format } = sheet.at(area.top, area.left);
      return { isBold, format, width: ((sheet.columnWidths.get(area.left) ?? 48) * 4) / 3 };
    }

    /** The fill that a conditional format such as =$A1="text" gives a cell, or null. */
    tintAt(address) {
      const { sheet, area } = this.#find(address);
      const applying = sheet.conditionalFormats.find(({ area: covered, Rule }) => {
        const [, first, text] = Rule.Formula.match(/^=\$([A-Z]+\d+)="(.*)"$/);
        const { top, left } = areaAt(first);
        return overlap(covered, area) && sheet.at(top + area.top - covered.top, left).value === text;
      });
      return applying?.Format.Fill.Color ?? null;
    }

    /** An address is on the sheet that is shown; an `Area` may be on any. */
    #find(address) {
      const area = typeof address === "string" ? areaAt(address, this.active.name) : address;
      return { sheet: this.sheets.get(area.sheet), area };
    }
  };
