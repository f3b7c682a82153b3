/** Makes a copy of an xlsx file in which each Sheetsift formula is its values. */

import { readBook, type StoredBook } from "../xlsx/book";
import { Package } from "../xlsx/package";
import { readRichErrors } from "../xlsx/richErrors";
import { Sheet } from "../xlsx/sheet";
import { spillMarkIn } from "../xlsx/spillMark";
import { dropCalculationOrder } from "../xlsx/writeBook";
import { removeAddInTraces } from "./addInTraces";
import { BookNames } from "./bookNames";
import {
  hasFormula,
  repointCells,
  repointCharts,
  repointNames,
  repointRules,
  repointTables,
} from "./remainingFormulas";
import { Repointer } from "./repointer";
import { freezeResult, resultsOn, type Unready, unreadyIn } from "./sheetResults";
import { MAY_REFER_TO_SPILL } from "./spillReferences";

export type { Unready };

export interface FrozenFile {
  readonly copy: Uint8Array;
  /** How many formulas became values. */
  readonly frozen: number;
  /** Excel opens such a copy only under the ending .xlsm. */
  readonly allowsMacros: boolean;
}

const UNREADABLE =
  "The workbook is not an .xlsx file, or it is encrypted or damaged. Save it as .xlsx, with no password.";

/** Throws, in words for the user, if the copy could not give the same figures. */
export function freezeFile(bytes: Uint8Array): FrozenFile | { unready: Unready[] } {
  const zip = unlessUnreadable(() => new Package(bytes));
  const book = readBook(zip);
  if (!book) throw new Error(UNREADABLE);
  const names = new BookNames(book.names);
  const sheets = affectedSheets(zip, book, names);

  const richErrors = readRichErrors(zip, book.part);
  const unready = sheets.flatMap(({ sheet, results }) =>
    results.flatMap((result) => unreadyIn(sheet, result, richErrors) ?? []),
  );
  if (unready.length > 0) return { unready };

  const frozen = sheets.flatMap(({ results }) => results);
  const repointer = new Repointer(names, frozen);
  for (const { listed, sheet, results } of sheets) {
    const brokenShares = new Set(results.map(({ top, left }) => sheet.cellAt(top, left)?.formula?.sharedId));
    for (const result of results) freezeResult(sheet, result);
    repointCells(sheet, listed.name, repointer, brokenShares);
    repointRules(sheet, listed.name, repointer);
    if (sheet.isChanged)
      zip.put(
        listed.part,
        sheet.spell(() => spillMarkIn(zip, book.part)),
      );
  }
  for (const listed of book.sheets) repointTables(zip, listed, repointer);
  repointCharts(zip, repointer);
  repointNames(zip, book, repointer);
  if (frozen.length > 0) dropCalculationOrder(zip, book);
  removeAddInTraces(zip, book);
  return { copy: zip.zip(), frozen: frozen.length, allowsMacros: zip.allowsMacros() };
}

/** The cells of other sheets are not even read. */
function affectedSheets(zip: Package, book: StoredBook, names: BookNames) {
  const mayChange = (formula: string) => names.mayNeedSift(formula) || MAY_REFER_TO_SPILL.test(formula);
  return book.sheets.flatMap((listed) => {
    if (!listed.hasCells) return [];
    const xml = zip.xml(listed.part);
    if (!xml.includes("<sheetData")) throw new Error(UNREADABLE);
    if (!hasFormula(xml, mayChange) && !xml.includes("<cfvo")) return [];
    const sheet = unlessUnreadable(() => new Sheet(xml, book));
    return { listed, sheet, results: resultsOn(sheet, listed.name, names) };
  });
}

function unlessUnreadable<T>(read: () => T): T {
  try {
    return read();
  } catch {
    throw new Error(UNREADABLE);
  }
}
