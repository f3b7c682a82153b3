/** Reads what a package says of the whole workbook: its sheets, names, texts and date system. */

import type { Package } from "./package";
import { attributeOf, type Element, elementIn, elementsIn, fromCoded, isOn, unescaped } from "./xml";

export interface StoredBook {
  readonly part: string;
  /** Chart sheets too. */
  readonly sheets: readonly ListedSheet[];
  readonly names: readonly StoredName[];
  readonly strings: readonly string[];
  readonly is1904: boolean;
  readonly asksForRecalculation: boolean;
}

export interface ListedSheet {
  readonly name: string;
  readonly part: string;
  readonly hasCells: boolean;
  readonly isHidden: boolean;
  readonly element: Element;
}

export interface StoredName {
  readonly name: string;
  readonly formula: string;
  /** The one sheet on which it applies, if not on all. */
  readonly sheet?: ListedSheet;
  readonly element: Element;
}

/** Null if the package is no xlsx workbook. */
export function readBook(zip: Package): StoredBook | null {
  const part = zip.linked("", "officeDocument");
  const xml = part?.endsWith(".xml") ? zip.xml(part) : "";
  if (!part || !elementIn(xml, "sheets")) return null;
  const links = new Map(zip.linksOf(part).map((link) => [link.id, link]));
  const sheets = elementsIn(elementIn(xml, "sheets")?.inner, "sheet").map((element) => {
    const link = links.get(attributeOf(element, "\\w+:id") ?? "");
    return {
      name: fromCoded(attributeOf(element, "name") ?? ""),
      part: link?.part ?? "",
      hasCells: link?.kind === "worksheet",
      isHidden: (attributeOf(element, "state") ?? "visible") !== "visible",
      element,
    };
  });
  const names = elementsIn(xml, "definedName").map((element) => ({
    name: attributeOf(element, "name") ?? "",
    formula: unescaped(element.inner),
    sheet: sheets[Number(attributeOf(element, "localSheetId"))],
    element,
  }));
  const strings = elementsIn(zip.xml(zip.linked(part, "sharedStrings")), "si").map(({ inner }) => richText(inner));
  return {
    part,
    sheets,
    names,
    strings,
    is1904: isOn(elementIn(xml, "workbookPr"), "date1904"),
    asksForRecalculation: isOn(elementIn(xml, "calcPr"), "fullCalcOnLoad"),
  };
}

/** All its runs, without the phonetic hints of Japanese. */
export function richText(xml: string): string {
  const plain = /^<t(?: xml:space="preserve")?>([^<]*)<\/t>$/.exec(xml);
  const runs = plain ? [plain[1]] : elementsIn(xml.replace(/<rPh[^]*?<\/rPh>/g, ""), "t").map(({ inner }) => inner);
  return fromCoded(unescaped(runs.join("")));
}
