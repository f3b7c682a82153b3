/** Removes what Excel notes of the add-in in a file, for which it would ask the reader to install it. */

import type { StoredBook } from "../xlsx/book";
import type { Package } from "../xlsx/package";
import { attributeOf, elementIn, elementsIn, withEach } from "../xlsx/xml";
import { callsSift } from "./siftFormulas";

export const ADD_IN_ID = "97f13241-ec01-4ba3-952a-7460726469f8";
const PANE = "(?:\\w+:)?taskpane";

export function removeAddInTraces(zip: Package, book: StoredBook): void {
  for (const part of zip.names().filter((name) => /webextension[^/]*\.xml$/i.test(name)))
    if (isOurExtension(zip.xml(part))) removeExtension(zip, part);
  for (const { kind, part } of zip.linksOf(book.part)) {
    if (kind === "externalLink") removeLinkedFunctions(zip, part);
    // Excel makes this list of live calls again.
    if (kind === "volatileDependencies" && mentionsUs(zip.text(part))) zip.remove(book.part, part);
  }
}

function mentionsUs(xml: string): boolean {
  return /_xldudf_SIFT_/i.test(xml) || xml.toLowerCase().includes(ADD_IN_ID);
}

/** A store gives an add-in an id of its own, so the list of functions counts too. */
function isOurExtension(xml: string): boolean {
  return (
    elementsIn(xml, "reference").some((reference) => attributeOf(reference, "id")?.toLowerCase().includes(ADD_IN_ID)) ||
    elementsIn(xml, "customFunctionIds").some(({ inner }) => callsSift(inner))
  );
}

function removeExtension(zip: Package, extension: string): void {
  for (const owner of zip.ownersOf(extension)) {
    const ids = zip.linksOf(owner).flatMap(({ id, part }) => (part === extension ? id : []));
    zip.remove(owner, extension);
    if (!elementIn(zip.text(owner), PANE)) continue;
    const others = withEach(zip.text(owner), PANE, ({ xml, inner }) =>
      ids.includes(attributeOf(elementIn(inner, "(?:\\w+:)?webextensionref"), "\\w+:id") ?? "") ? "" : xml,
    );
    if (elementIn(others, PANE)) zip.put(owner, others);
    else for (const above of zip.ownersOf(owner)) zip.remove(above, owner);
  }
}

/** A call that is spelled after a file's path is listed as a name in that file. */
function removeLinkedFunctions(zip: Package, part: string): void {
  const old = zip.xml(part);
  const xml = withEach(old, "definedName", (name) => (callsSift(attributeOf(name, "name") ?? "") ? "" : name.xml));
  if (xml !== old) zip.put(part, xml.replace(/<definedNames>\s*<\/definedNames>/, ""));
}
