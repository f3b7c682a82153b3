import { type FWorkbook, IFunctionService } from "@univerjs/preset-sheets-core";
import type { FUniver, Univer } from "@univerjs/presets";
import { plural } from "../../functions/forPane";
import { unusedName } from "../../workbook/sheetNames";
import type { BookData, NameData, SheetData } from "../files/book/bookData";
import { calculableAmong } from "../files/xlsx/storedFormulas";
import type { Tables } from "./tables";
import { cellDataOf, emptySheetFor, type Report, workbookDataOf } from "./toUniver";

const LONGEST_SHEET_NAME = 31;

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
  const isCalculable = calculableAmong(given.names, (called) => functions.hasExecutor(called));
  const sheets = given.sheets.map((sheet) => withCalculableFormulas(sheet, isCalculable));
  const data = await workbookDataOf({ ...given, sheets }, name, report);
  api.disposeUnit((api.getActiveWorkbook() as FWorkbook).getId());
  const workbook = api.createWorkbook(data);
  tables.replaceAll(given);
  for (const [at, defined] of given.names.entries()) define(api, workbook, `name${at}`, defined);
  const countFormulas = (list: readonly SheetData[]) =>
    list.reduce((count, sheet) => count + (sheet.formulas?.length ?? 0), 0);
  if (countFormulas(sheets) > 0) api.getFormula().executeCalculation();

  const frozen = countFormulas(given.sheets) - countFormulas(sheets);
  const notes = [
    frozen > 0 && `${plural(frozen, "formula")} cannot be calculated here, so only the last results are kept.`,
    given.sheets.some((sheet) => sheet.tables?.some(({ hasHeader }) => !hasHeader)) &&
      "A table without a header row is saved as plain cells.",
  ];
  return notes.filter((note) => note !== false);
}

/** Not through the workbook, which refuses names that Excel allows, such as Rate. */
function define(api: FUniver, workbook: FWorkbook, id: string, { name, refersTo, sheet }: NameData): void {
  const formulaOrRefString = refersTo.replace(/^=(?=[^(]*![^(]*$)/, "");
  api.syncExecuteCommand("formula.mutation.set-defined-name", {
    unitId: workbook.getId(),
    id,
    name,
    formulaOrRefString,
    localSheetId: workbook.getSheetByName(sheet ?? "")?.getSheetId() ?? "AllDefaultWorkbook",
  });
}

function withCalculableFormulas(sheet: SheetData, isCalculable: (formula: string) => boolean): SheetData {
  const { formulas = [] } = sheet;
  const unknown = new Set(formulas.filter(({ formula }) => !isCalculable(formula)));
  const unknownShared = new Set(Array.from(unknown, ({ sharedId }) => sharedId));
  return {
    ...sheet,
    formulas: formulas.filter(
      (one) => !unknown.has(one) && (one.sharedId === undefined || !unknownShared.has(one.sharedId)),
    ),
  };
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
  const wanted =
    fileName
      .replace(/[\\/?*[\]:']/g, " ")
      .trim()
      .slice(0, LONGEST_SHEET_NAME - 3)
      .trim() || "Data";
  const name = unusedName(
    wanted,
    workbook.getSheets().map((other) => other.getSheetName()),
  );
  const added = workbook.insertSheet(name, { sheet: { ...emptySheetFor(sheet), name } });
  // Through a command, Univer would copy all the cells several times over.
  Object.assign(added.getSheet().getCellMatrix().getMatrix(), cellData);
  added.activate().refreshCanvas();
}
