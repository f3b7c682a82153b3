import type { Workbook } from "../workbook/workbook";
import { associateCommands } from "./commands/associateCommands";
import { showLoadFailure } from "./loadFailure";

declare global {
  interface Window {
    /** What the pane works on: for the playground's frame, the browser tests and the console. */
    workbook: Workbook;
  }
}

// Excel may send a command as soon as Office.js has started.
const commands = associateCommands();

// This page is also the functions' runtime, so React and the wizards load only after Office is ready.
void Office.onReady(() => start().catch(showLoadFailure));

async function start(): Promise<void> {
  const [{ mountPane }, { ExcelWorkbook }] = await Promise.all([
    import(/* webpackChunkName: "pane" */ "./mount"),
    import(/* webpackChunkName: "excel" */ "../workbook/excel/excelWorkbook"),
  ]);
  window.workbook = new ExcelWorkbook();
  mountPane(window.workbook, Office.context.officeTheme?.bodyBackgroundColor, commands);
}
