import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import {
  createUniver,
  type FUniver,
  type ILanguagePack,
  LifecycleService,
  LifecycleStages,
  LocaleType,
} from "@univerjs/presets";
import "@univerjs/preset-sheets-core/lib/index.css";
import { FileActions } from "./page/fileActions";
import { connectFileControls } from "./page/fileControls";
import { showErrorMessages } from "./page/messageLine";
import { connectRegionKeys } from "./page/regionKeys";
import { sampleWorkbook } from "./samples/workbook";
import { type BuiltFunction, loadBuiltFunctions } from "./sheet/builtFunctions";
import { takeOverClipboard } from "./sheet/clipboard";
import { extendEngine } from "./sheet/extendEngine";
import { containFailures } from "./sheet/failingFormulas";
import { readKeyedDatesByLocale } from "./sheet/keyedDates";
import { registerFunctions } from "./sheet/registerFunctions";
import { watchSuspectFormulas } from "./sheet/storedResults";
import { Tables } from "./sheet/tables";
import { UniverWorkbook } from "./sheet/univerWorkbook";
import "./playground.css";

declare global {
  interface Window {
    /** For the browser tests, and for trying things in the console. */
    univerAPI: FUniver;
  }
}

const messageLine = document.getElementById("message") as HTMLElement;
// Over HTTPS, the site that serves this page can serve the add-in to Excel too.
(document.getElementById("serve-first") as HTMLElement).hidden = location.protocol === "https:";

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
  extendEngine(univer, univerAPI);
  containFailures(univer);
  watchSuspectFormulas(univer, univerAPI);
  univerAPI.getFormula().executeCalculation();
  showErrorMessages(univer, univerAPI, messageLine);

  const darkScheme = matchMedia("(prefers-color-scheme: dark)");
  const followScheme = () => univerAPI.toggleDarkMode(darkScheme.matches);
  darkScheme.addEventListener("change", followScheme);
  followScheme();

  window.univerAPI = univerAPI;
  const tables = new Tables(univer, univerAPI);
  window.workbook = new UniverWorkbook(univer, univerAPI, tables, () => actions.file());
  const pane = document.getElementById("pane") as HTMLIFrameElement;
  const startPane = () => pane.contentWindow?.location.replace("pane.html");
  const actions: FileActions = new FileActions(univer, univerAPI, window.workbook, tables, startPane);
  connectFileControls(actions, pane);
  connectRegionKeys(univer, pane);
  // Univer makes these services only once the sheet is drawn.
  await univer.__getInjector().get(LifecycleService).onStage(LifecycleStages.Rendered);
  takeOverClipboard(univer, univerAPI, (text, origin) => actions.paste(text, origin));
  readKeyedDatesByLocale(univer, functions.find(({ name }) => name === "TODATE") as BuiltFunction);
  startPane();
}

start().catch((error: unknown) => {
  messageLine.textContent = `The playground could not start: ${String(error)}`;
  messageLine.classList.add("error");
});
