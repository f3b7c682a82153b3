import { areaAt } from "../areas";
import { workbookOf } from "./objectModel";
import { StandInExcel } from "./standIn";

/** The stand-in, with the steps in the sheet that `Playground` has too. */
export class ExcelSheet extends StandInExcel {
  static async open(site, settings) {
    const excel = await new this(settings).open(site);
    await excel.pane.getByRole("tab", { name: "Wizards" }).waitFor();
    return excel;
  }

  newSheet(rows = [], name = `Test ${this.sheets.size}`) {
    this.active = this.addSheet(name, rows);
    return this.active;
  }

  showSheet(name) {
    this.active = this.sheets.get(name);
  }

  select(address) {
    this.selection = [address];
  }

  selectedAddress() {
    return this.selection[0];
  }

  setValue(address, value) {
    const { top, left } = areaAt(address);
    this.active.set(top, left, { value });
    this.noteChange(this.active, address);
  }

  insertRows(row, count) {
    this.active.insertRows(row - 1, count);
    this.noteChange(this.active, `${row}:${row + count - 1}`, "RowInserted");
  }

  /** Whether a cell is bold, its number format, and its column's width in pixels. */
  looksAt(address) {
    const { top, left } = areaAt(address);
    const { isBold = false, format } = this.active.at(top, left);
    return { isBold, format, width: ((this.active.columnWidths.get(left) ?? 48) * 4) / 3 };
  }

  values(address) {
    return this.valuesIn(address).map((row) => row.map((value) => value.basicValue ?? value));
  }

  texts(address) {
    return workbookOf(this).Worksheets.GetActiveWorksheet().GetRange(address).Text;
  }

  formulaAt(address) {
    const { top, left } = areaAt(address);
    return this.active.at(top, left).formula;
  }
}
