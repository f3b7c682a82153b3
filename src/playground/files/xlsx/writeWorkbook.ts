/** Saves by patching: the file that was opened, or else an empty one, gets only what differs in the playground. */

import { readBook, type ListedSheet, type StoredBook } from "../../../xlsx/book";
import { fixedReferencesTo, REFERRING_PARTS } from "../../../xlsx/fixedReferences";
import { Package } from "../../../xlsx/package";
import { Sheet } from "../../../xlsx/sheet";
import { spillMarkIn } from "../../../xlsx/spillMark";
import { EMPTY_STYLES, StyleSheet } from "../../../xlsx/styleSheet";
import { writeTables } from "../../../xlsx/tables";
import {
  addSheet,
  askForRecalculation,
  dropCalculationOrder,
  sheetRenamer,
  type WantedName,
  type WantedSheet,
  writeSheetList,
} from "../../../xlsx/writeBook";
import { withElementChanged } from "../../../xlsx/xml";
import { type BookData, PIXELS_PER_CHARACTER, type SheetData } from "../book/bookData";
import { patchCells, type Restyle } from "./patchCells";
import { isShownName, stylesIn } from "./readPackage";
import { asStoredFormula, asTypedFormula } from "./storedFormulas";
import { lookOf } from "./styles";

export interface SavedFile {
  readonly bytes: Uint8Array;
  readonly allowsMacros: boolean;
  /** What an edit has left pointing at the wrong cells. */
  readonly warnings: readonly string[];
}

export function writeWorkbook(now: BookData, original?: Uint8Array): SavedFile {
  const zip = new Package(original);
  const book = readBook(zip) as StoredBook;
  if (!original && now.is1904)
    zip.put(book.part, withElementChanged(zip.xml(book.part), "workbookPr", { date1904: 1 }));
  const sheets = new Map(
    book.sheets.filter(({ hasCells }) => hasCells).map((listed) => [listed, new Sheet(zip.xml(listed.part), book)]),
  );
  const warnings = warningsOf(zip, book, now, sheets);

  const wanted = now.sheets.map(({ id, name, isHidden = false }): WantedSheet => {
    const listed =
      book.sheets.find(({ part }) => part === id) ?? addSheet(zip, book, [...book.sheets, ...sheets.keys()]);
    if (!sheets.has(listed)) sheets.set(listed, new Sheet(zip.xml(listed.part), book));
    return { listed, name, isHidden };
  });
  const renamed = sheetRenamer(wanted);
  const stylesPart = zip.linked(book.part, "styles");
  const styles = new StyleSheet(zip.xml(stylesPart) || EMPTY_STYLES);
  const restyle = restyler(zip, book, now, styles);
  let spillMark: number | undefined;
  let changesFormulas = book.sheets.some(
    (listed) => listed.hasCells && !wanted.some((sheet) => sheet.listed === listed),
  );
  let needsRecalculation = false;

  for (const [at, { listed }] of wanted.entries()) {
    const sheet = sheets.get(listed) as Sheet;
    const changes = patchCells(sheet, now.sheets[at], restyle);
    changesFormulas ||= changes.changesFormulas;
    needsRecalculation ||= changes.needsRecalculation;
    patchLayout(sheet, now.sheets[at]);
    writeTables(zip, listed.part, sheet, now.sheets[at].tables ?? []);
    sheet.setFrame(renamed(sheet.frame));
    if (sheet.isChanged)
      zip.put(
        listed.part,
        sheet.spell(() => (spillMark ??= spillMarkIn(zip, book.part))),
      );
  }
  for (const part of zip.names().filter((name) => REFERRING_PARTS.some(([pattern]) => pattern.test(name)))) {
    const xml = zip.text(part);
    if (renamed(xml) !== xml) zip.put(part, renamed(xml));
  }
  if (!stylesPart) zip.add(book.part, "xl/styles.xml", "styles", "styles", styles.spell());
  else if (styles.isChanged) zip.put(stylesPart, styles.spell());
  writeSheetList(zip, book, wanted, namesOf(book, now, wanted));
  if (changesFormulas) dropCalculationOrder(zip, book);
  if (needsRecalculation) askForRecalculation(zip, book);
  return { bytes: zip.zip(), allowsMacros: zip.allowsMacros(), warnings };
}

function restyler(zip: Package, book: StoredBook, now: BookData, styles: StyleSheet): Restyle {
  const shown = stylesIn(zip, book);
  const known = new Map<string, number>();
  return (base, place, wasShown) => {
    const key = `${base} ${place} ${wasShown}`;
    let style = known.get(key);
    if (style === undefined) {
      const [before, after] = [wasShown ? shown[base] : undefined, now.styles[place ?? -1]];
      known.set(key, (style = styles.changed(base, lookOf(before ?? {}), lookOf(after ?? {}))));
    }
    return style;
  };
}

function patchLayout(sheet: Sheet, { merges = [], widths = [], hiddenRows = [], hiddenColumns = [] }: SheetData): void {
  sheet.setMerges(merges);
  const stored = sheet.widths();
  const pixelsOf = (width = 0) => Math.round(width * PIXELS_PER_CHARACTER);
  widths.forEach((width, column) => {
    if (width && pixelsOf(width) !== pixelsOf(stored[column]))
      sheet.changeLine("columns", column, { width: width.toFixed(2), customWidth: 1 });
  });
  for (const [lines, hidden] of [
    ["rows", hiddenRows],
    ["columns", hiddenColumns],
  ] as const) {
    const [before, after] = [new Set(sheet.hidden(lines)), new Set(hidden)];
    for (const line of before) if (!after.has(line)) sheet.changeLine(lines, line, { hidden: undefined });
    for (const line of after) if (!before.has(line)) sheet.changeLine(lines, line, { hidden: 1 });
  }
}

/** A name that has not changed keeps its spelling, and one that the playground does not show stays. */
function namesOf(book: StoredBook, now: BookData, sheets: readonly WantedSheet[]): WantedName[] {
  const current = now.names.map(({ name, refersTo, sheet }) => ({
    name,
    typed: refersTo.replace(/^=?/, "="),
    sheet: sheets.find((other) => other.name === sheet)?.listed,
  }));
  const isSame = (a: Pick<WantedName, "name" | "sheet">, b: Pick<WantedName, "name" | "sheet">) =>
    a.name === b.name && a.sheet === b.sheet;
  const renamed = sheetRenamer(sheets, (text) => text);
  const kept = book.names.flatMap((old) => {
    const own = { name: old.name, sheet: old.sheet, attributes: old.element.attributes };
    if (!isShownName(old.name) || old.sheet?.hasCells === false) return { ...own, formula: renamed(old.formula) };
    const typed = current.find((name) => isSame(name, old))?.typed;
    if (typed === undefined) return [];
    return { ...own, formula: typed === asTypedFormula(old.formula) ? renamed(old.formula) : asStoredFormula(typed) };
  });
  const added = current.filter((name) => !book.names.some((old) => isSame(name, old)));
  return [...kept, ...added.map(({ name, sheet, typed }) => ({ name, sheet, formula: asStoredFormula(typed) }))];
}

function warningsOf(zip: Package, book: StoredBook, now: BookData, sheets: ReadonlyMap<ListedSheet, Sheet>): string[] {
  const frames = new Map(Array.from(sheets, ([listed, { frame }]) => [listed, frame]));
  return [...sheets.keys()].flatMap((listed) => {
    const sheet = now.sheets.find(({ id }) => id === listed.part);
    if (sheet && !sheet.shifts?.length && !sheet.hasMovedCells) return [];
    const { own, elsewhere } = fixedReferencesTo(zip, book, listed, frames);
    if (!sheet)
      return elsewhere.length > 0
        ? `${listed.name} was deleted, and these still refer to it: ${elsewhere.join(", ")}.`
        : [];
    const all = [...own, ...elsewhere];
    return all.length > 0
      ? `Cells have moved on ${sheet.name}, and these do not move with them: ${all.join(", ")}.`
      : [];
  });
}
