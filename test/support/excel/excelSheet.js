import { StandInExcel } from "./standIn";
import { withUserSteps } from "./userSteps";

/** The stand-in, with the steps in the sheet that `Playground` has too. */
export class ExcelSheet extends withUserSteps(StandInExcel) {
  static async open(site, settings) {
    const excel = await new this(settings).open(site);
    await excel.pane.getByRole("searchbox").waitFor();
    return excel;
  }

  select(address) {
    this.selection = [address];
  }

  selectedAddress() {
    return this.selection[0];
  }
}
