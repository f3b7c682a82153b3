import { type FWorkbook, IFunctionService } from "@univerjs/preset-sheets-core";
import type { FUniver, Univer } from "@univerjs/presets";
import { plural } from "../../functions/forPane";
import type { BookData, NameData } from "../files/book/bookData";
import { allowedSheetName } from "../files/book/sheetName";
import { calculableAmong, functionsCalledIn } from "../files/xlsx/storedFormulas";
import { UnknownFunction } from "./failingFormulas";
import { asUniverName } from "./formulas";
import { restoreResults } from "./storedResults";
import type { Tables } from "./tables";
import { cellDataOf, emptySheetFor, type Report, workbookDataOf } from "./toUniver";

/** Puts a file's workbook in the place of the open one. Returns what the user should know. */
export async function replaceWorkbook(
  univer: Univer,
  api: FUniver,
  tables: Tables,
  given: BookData,
  name: string,
  report: Report,
): Promise<string[]> {
  const functions = univer.__getInjector().get(IFunctionService);
  const isKnown = (called: string) =>
    functions.hasExecutor(called) && !(functions.getExecutor(called) instanceof UnknownFunction);
  const isCalculable = calculableAmong(given.names, isKnown);
  const formulas = given.sheets.flatMap((sheet) => sheet.formulas?.map(({ formula }) => formula) ?? []);
  for (const called of functionsCalledIn([...formulas, ...given.names.map(({ refersTo }) => refersTo)]))
    if (!functions.hasExecutor(called) && !given.names.some((defined) => defined.name.toUpperCase() === called))
      functions.registerExecutors(new UnknownFunction(called));
  const data = await workbookDataOf(given, name, report);
  api.disposeUnit((api.getActiveWorkbook() as FWorkbook).getId());
  const workbook = api.createWorkbook(data);
  tables.replaceAll(given);
  for (const [at, defined] of given.names.entries()) define(api, workbook, `name${at}`, defined);
  if (formulas.length === 0) return [];

  // A trial calculation shows which formulas the engine gets as Excel did.
  await calculateAll(api);
  const suspects = restoreResults(univer, workbook, given.sheets, isCalculable);
  workbook.getActiveSheet().refreshCanvas();
  if (suspects === 0) return [];
  return [
    `${plural(suspects, "formula")} cannot be calculated here as in Excel. The stored results are shown until their data is edited.`,
  ];
}

/** Univer may first finish a calculation of its own, whose end must not be taken for that of this one. */
async function calculateAll(api: FUniver): Promise<void> {
  await new Promise<void>((resolve) => {
    const listener = api.addEvent(api.Event.BeforeCommandExecute, ({ id, params }) => {
      const isFull = (params as { forceCalculation?: boolean } | undefined)?.forceCalculation;
      if (id !== "formula.mutation.set-formula-calculation-start" || !isFull) return;
      listener.dispose();
      resolve();
    });
    api.getFormula().executeCalculation();
  });
  await api.getFormula().onCalculationResultApplied();
}

/** Not through the workbook, which refuses names that Excel allows, such as Rate. */
function define(api: FUniver, workbook: FWorkbook, id: string, { name, refersTo, sheet }: NameData): void {
  api.syncExecuteCommand("formula.mutation.set-defined-name", {
    unitId: workbook.getId(),
    id,
    name,
    formulaOrRefString: asUniverName(refersTo),
    localSheetId: workbook.getSheetByName(sheet ?? "")?.getSheetId() ?? "AllDefaultWorkbook",
  });
}

/** Adds a text file's one sheet to the open workbook. */
export async function addTextSheet(
  api: FUniver,
  { sheets: [sheet], styles }: BookData,
  fileName: string,
  report: Report,
): Promise<void> {
  const workbook = api.getActiveWorkbook() as FWorkbook;
  const styleIds = styles.map((style) => workbook.getWorkbook().getStyles().setValue(style) as string);
  const cellData = await cellDataOf(sheet, styleIds, report);
  const name = allowedSheetName(
    fileName.replaceAll("'", " "),
    workbook.getSheets().map((other) => other.getSheetName()),
  );
  const added = workbook.insertSheet(name, { sheet: { ...emptySheetFor(sheet), name } });
  // Through a command, Univer would copy all the cells several times over.
  Object.assign(added.getSheet().getCellMatrix().getMatrix(), cellData);
  added.activate().refreshCanvas();
}
