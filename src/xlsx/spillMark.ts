/** Finds or adds the metadata that tells a formula that spills from one entered with Ctrl+Shift+Enter. */

import { MAIN, type Package } from "./package";
import { attributeOf, elementIn, elementsIn, tag, withAttributes, withElement } from "./xml";

const TYPE_NAME = "XLDAPR";
const FLAGS =
  "copy pasteAll pasteValues merge splitFirst rowColShift clearFormats clearComments assign coerce cellMeta";
const TYPE = tag("metadataType", {
  name: TYPE_NAME,
  minSupportedVersion: 120_000,
  ...Object.fromEntries(FLAGS.split(" ").map((flag) => [flag, 1])),
});
const PROPERTIES = tag("xda:dynamicArrayProperties", {
  "xmlns:xda": "http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray",
  fDynamic: 1,
  fCollapsed: 0,
});
const EXTENSION = tag("extLst", "", tag("ext", { uri: "{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}" }, PROPERTIES));

/** Gives the number for a cell's `cm`. */
export function spillMarkIn(zip: Package, workbookPart: string): number {
  if (!zip.linked(workbookPart, "sheetMetadata"))
    zip.add(
      workbookPart,
      "xl/metadata.xml",
      "sheetMetadata",
      "sheetMetadata",
      tag("metadata", { xmlns: MAIN }, "<metadataTypes/>"),
    );
  const part = zip.linked(workbookPart, "sheetMetadata") ?? "";
  let xml = zip.xml(part);
  const types = elementsIn(xml, "metadataType");
  let type = types.findIndex((each) => attributeOf(each, "name") === TYPE_NAME) + 1;
  if (type === 0) {
    type = types.length + 1;
    xml = withElement(
      xml,
      "metadataTypes",
      tag("metadataTypes", { count: type }, types.map((each) => each.xml).join("") + TYPE),
    );
    const future = tag("futureMetadata", { name: TYPE_NAME, count: 1 }, tag("bk", "", EXTENSION));
    xml = xml.replace(/<(?:cell|value)Metadata|<\/metadata>/, (next) => future + next);
  }
  const list = elementIn(xml, "cellMetadata");
  const marks = elementsIn(list?.inner, "bk");
  const known = marks.findIndex(({ inner }) => attributeOf(elementIn(inner, "rc"), "t") === String(type));
  if (known >= 0) return known + 1;
  const added = (list?.inner ?? "") + tag("bk", "", tag("rc", { t: type, v: 0 }));
  const attributes = withAttributes(list?.attributes ?? "", { count: marks.length + 1 });
  zip.put(part, withElement(xml, "cellMetadata", tag("cellMetadata", attributes, added), ["valueMetadata"]));
  return marks.length + 1;
}
