/** Visits each kind of formula that stays in the copy: those of cells, rules, tables, charts and names. */

import { areaAt } from "../workbook/area";
import type { ListedSheet, StoredBook } from "../xlsx/book";
import type { Package } from "../xlsx/package";
import type { Sheet } from "../xlsx/sheet";
import { readTables } from "../xlsx/tables";
import {
  attributeOf,
  type Element,
  elementIn,
  escaped,
  tag,
  unescaped,
  withAttributes,
  withElement,
  withEach,
} from "../xlsx/xml";
import type { Place, Repointer } from "./repointer";
import { cellAddressOn } from "./sheetResults";
import { MAY_REFER_TO_SPILL } from "./spillReferences";

const FORMULA = /(<(?:\w+:)?(?:f|formula[12]?|calculatedColumnFormula|totalsRowFormula)(?:\s[^>]*[^>/]|\s)?>)([^<]+)/g;
const RULES = { conditionalFormatting: "conditional format", dataValidation: "validation rule" };
const CHART_PART = /charts\/chart[^/]*\.xml$/;

/** Whether any formula in a part passes `test`, without reading its cells. */
export function hasFormula(xml: string, test: (formula: string) => boolean): boolean {
  for (const [, , formula] of xml.matchAll(FORMULA)) if (test(unescaped(formula))) return true;
  return false;
}

function withFormulasRepointed(xml: string, place: Place, repointer: Repointer): string {
  return xml.replace(FORMULA, (whole, start: string, written: string) => {
    const formula = unescaped(written);
    const repointed = repointer.repointed(formula, place);
    return repointed === formula ? whole : start + escaped(repointed);
  });
}

/** `brokenShares` are the shared formulas of which some cells have become values. */
export function repointCells(
  sheet: Sheet,
  name: string,
  repointer: Repointer,
  brokenShares: Set<string | undefined>,
): void {
  const changed = new Map<object, string>();
  sheet.forEachFormula((formula, row, column) => {
    if (!MAY_REFER_TO_SPILL.test(formula.text)) return;
    const text = repointer.repointed(formula.text, { sheet: name, words: cellAddressOn(name, row, column) });
    if (text === formula.text) return;
    changed.set(formula, text);
    brokenShares.add(formula.sharedId);
  });
  brokenShares.delete(undefined);
  sheet.forEachFormula((formula, row, column) => {
    const losesShare = brokenShares.has(formula.sharedId);
    if (!losesShare && !changed.has(formula)) return;
    const text = changed.get(formula) ?? formula.text;
    const { attributes = "" } = elementIn(formula.xml, "f") ?? {};
    const own = losesShare ? withAttributes(attributes, { t: undefined, si: undefined, ref: undefined }) : attributes;
    const cell = sheet.cellAt(row, column);
    const inner = cell?.inner?.replace(formula.xml ?? "", () => tag("f", own, escaped(text)));
    if (cell) sheet.put(row, column, { ...cell, inner });
  });
}

export function repointRules(sheet: Sheet, name: string, repointer: Repointer): void {
  let { frame } = sheet;
  for (const [element, kind] of Object.entries(RULES)) {
    frame = withEach(frame, `(?:\\w+:)?${element}`, (rule) => {
      const ranges = (attributeOf(rule, "sqref") ?? elementIn(rule.inner, "\\w+:sqref")?.inner ?? "A1").trim();
      const appliesTo = ranges.split(/\s+/).map((range) => areaAt(range, name));
      const place = { sheet: name, words: `The ${kind} of ${ranges} on ${name}`, appliesTo };
      return withEach(withFormulasRepointed(rule.xml, place, repointer), "cfvo", (limit) =>
        withAttributeRepointed(limit, "val", place, repointer),
      );
    });
  }
  sheet.setFrame(withFormulasRepointed(frame, { sheet: name, words: `A sparkline on ${name}` }, repointer));
}

function withAttributeRepointed(element: Element, name: string, place: Place, repointer: Repointer): string {
  const formula = attributeOf(element, name) ?? "";
  const repointed = repointer.repointed(formula, place);
  if (repointed === formula) return element.xml;
  return element.xml.replace(element.attributes, () => withAttributes(element.attributes, { [name]: repointed }));
}

/** A column would give our formula to each new row, so it loses it. Its cells have become values. */
export function repointTables(zip: Package, { name: sheet, part: sheetPart }: ListedSheet, repointer: Repointer): void {
  const isOurs = ({ inner }: Element) => repointer.names.needsSift(unescaped(inner), sheet);
  for (const { name, part, range } of readTables(zip, sheetPart)) {
    const old = zip.xml(part);
    const xml = withEach(old, "tableColumn", (column) => {
      const total = elementIn(column.inner, "totalsRowFormula");
      const inner = withEach(column.inner, "(?:calculatedColumn|totalsRow)Formula", (formula) =>
        isOurs(formula) ? "" : formula.xml,
      );
      if (inner === column.inner) return column.xml;
      const changes = total && isOurs(total) ? { totalsRowFunction: undefined } : {};
      return tag("tableColumn", withAttributes(column.attributes, changes), inner);
    });
    const rows = { sheet, top: 0, left: 0, rows: range.endRow - range.startRow + 1, columns: 1 };
    const repointed = withFormulasRepointed(xml, { sheet, words: `The table ${name}`, appliesTo: [rows] }, repointer);
    if (repointed !== old) zip.put(part, repointed);
  }
}

export function repointCharts(zip: Package, repointer: Repointer): void {
  for (const part of zip.names().filter((name) => CHART_PART.test(name))) {
    const old = zip.text(part);
    const xml = withFormulasRepointed(old, { sheet: null, words: "A chart" }, repointer);
    if (xml !== old) zip.put(part, xml);
  }
}

/** Those that need our functions go. The cells that used them have become values. */
export function repointNames(zip: Package, book: StoredBook, repointer: Repointer): void {
  const kept = book.names.flatMap((stored) => {
    if (repointer.names.ours.has(stored)) return [];
    const { name, formula, sheet, element } = stored;
    const place: Place = { sheet: sheet?.name ?? null, words: `The name ${name}`, appliesTo: "anywhere" };
    const repointed = repointer.repointed(formula, place);
    return repointed === formula ? element.xml : tag("definedName", element.attributes, escaped(repointed));
  });
  if (book.names.every(({ element }, at) => element.xml === kept[at])) return;
  const list = kept.length > 0 ? tag("definedNames", "", kept.join("")) : "";
  zip.put(book.part, withElement(zip.xml(book.part), "definedNames", list));
}
