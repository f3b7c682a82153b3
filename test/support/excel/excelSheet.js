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
