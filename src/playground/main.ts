import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import { createUniver, type FUniver, type ILanguagePack, LocaleType } from "@univerjs/presets";
import "@univerjs/preset-sheets-core/lib/index.css";
import { loadBuiltFunctions } from "./builtFunctions";
import { showErrorMessages } from "./messageLine";
import { registerFunctions } from "./registerFunctions";
import { sampleWorkbook } from "./samples/workbook";
import { UniverWorkbook } from "./univerWorkbook";
import "./playground.css";

declare global {
  interface Window {
    /** For the browser tests, and for trying things in the console. */
    univerAPI: FUniver;
  }
}

const messageLine = document.getElementById("message") as HTMLElement;

async function start(): Promise<void> {
  const functions = await loadBuiltFunctions();
  const { univer, univerAPI } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: english as ILanguagePack },
    presets: [
      UniverSheetsCorePreset({ container: "sheet", ribbonType: "simple", sheets: { disableForceStringAlert: true } }),
    ],
  });
  univerAPI.createWorkbook(sampleWorkbook());
  registerFunctions(univer, functions);
  univerAPI.getFormula().executeCalculation();
  showErrorMessages(univer, univerAPI, messageLine);

  window.univerAPI = univerAPI;
  window.workbook = new UniverWorkbook(univer, univerAPI);
  (document.getElementById("pane") as HTMLIFrameElement).src = "pane.html";
}

start().catch((error: unknown) => {
  messageLine.textContent = `The playground could not start: ${String(error)}`;
  messageLine.classList.add("error");
});
