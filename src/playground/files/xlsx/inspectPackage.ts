/** Checks a package before it is unpacked, and says what it holds that the playground does not show. */

import { unzipSync } from "fflate";
import { checkUnpackedSize } from "../book/fileLimits";

export const DAMAGED = "It is damaged or incomplete. Download it again, or repair it in Excel.";

const UNSHOWN_PARTS: readonly (readonly [RegExp, string])[] = [
  [/^xl\/(?:charts|chartsheets)\/./, "charts"],
  [/vbaProject/, "macros"],
  [/^xl\/media\/./, "pictures"],
  [/^xl\/pivotTables\/./, "PivotTables (their cells are shown)"],
  [/^xl\/(?:comments|threadedComments\/.)/, "comments"],
  [/^xl\/(?:connections|queryTables\/.|externalLinks\/.)/, "queries and links to other files"],
];
const UNSHOWN_IN_SHEETS: readonly (readonly [RegExp, string])[] = [
  [/conditionalFormatting/, "conditional formats"],
  [/dataValidation/, "data validation"],
  [/<autoFilter/, "filters"],
  [/<sheetProtection/, "protection"],
  [/<hyperlink/, "links"],
];
/** An empty part takes a few bytes when it is packed, and no part grows by more than these and a hundredth. */
const PACKING_BYTES = 16;

/** Checks the sizes in a zip's directory, to which each part is held when it is unpacked. */
export function checkPackage(bytes: Uint8Array): void {
  let unpacked = 0;
  let isDamaged = false;
  try {
    unzipSync(bytes, {
      filter({ size, originalSize }) {
        unpacked += originalSize;
        isDamaged ||= size > 1.01 * originalSize + PACKING_BYTES;
        return false;
      },
    });
  } catch {
    isDamaged = true;
  }
  if (isDamaged) throw new Error(DAMAGED);
  checkUnpackedSize(unpacked);
}

/** `frames` are the sheets' parts without their cells. */
export function unshownIn(parts: readonly string[], frames: readonly string[]): string[] {
  const found = (kinds: typeof UNSHOWN_PARTS, texts: readonly string[]) =>
    kinds.flatMap(([pattern, words]) => (texts.some((text) => pattern.test(text)) ? words : []));
  return [...found(UNSHOWN_PARTS, parts), ...found(UNSHOWN_IN_SHEETS, frames)];
}
