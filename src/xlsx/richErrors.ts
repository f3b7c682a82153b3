/** Excel stores its newer errors as #VALUE! or #N/A, and the cell's `vm` leads to what each really is. */

import type { Package } from "./package";
import { attributeOf, elementIn, elementsIn } from "./xml";

const ERRORS: Readonly<Record<string, string>> = {
  4: "#NAME?",
  7: "#GETTING_DATA",
  8: "#SPILL!",
  9: "#CONNECT!",
  10: "#BLOCKED!",
  11: "#UNKNOWN!",
  12: "#FIELD!",
  13: "#CALC!",
  14: "#BUSY!",
};

/** By `vm`. Values of other kinds, such as pictures, are left out. */
export function readRichErrors(zip: Package, workbookPart: string): Map<string, string> {
  const partOf = (kind: string) => zip.xml(zip.linked(workbookPart, kind));
  const metadata = partOf("sheetMetadata");
  const types = elementsIn(metadata, "metadataType").map((type) => attributeOf(type, "name"));
  const list = elementsIn(metadata, "futureMetadata").find((each) => attributeOf(each, "name") === "XLRICHVALUE");
  const places = elementsIn(list?.inner, "bk").map(({ inner }) => attributeOf(elementIn(inner, "\\w+:rvb"), "i"));
  const values = elementsIn(partOf("rdRichValue"), "rv");
  const structures = elementsIn(partOf("rdRichValueStructure"), "s");

  const errors = new Map<string, string>();
  elementsIn(elementIn(metadata, "valueMetadata")?.inner, "bk").forEach(({ inner }, at) => {
    const record = elementsIn(inner, "rc").find((each) => types[Number(attributeOf(each, "t")) - 1] === "XLRICHVALUE");
    const value = values[Number(places[Number(attributeOf(record, "v"))])];
    const keys = elementsIn(structures[Number(attributeOf(value, "s"))]?.inner, "k").map((key) =>
      attributeOf(key, "n"),
    );
    const error = ERRORS[elementsIn(value?.inner, "v")[keys.indexOf("errorType")]?.inner];
    if (error) errors.set(String(at + 1), error);
  });
  return errors;
}
