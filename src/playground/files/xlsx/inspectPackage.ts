import { strFromU8, unzipSync } from "fflate";
import { checkUnpackedSize } from "../book/fileLimits";

export interface PackageFacts {
  readonly is1904: boolean;
  /** What it holds that the playground does not. */
  readonly extras: readonly string[];
}

const WORKBOOK_PART = /(?:^|\/)workbook\d*\.xml$/;
const EXTRAS: readonly (readonly [RegExp, string])[] = [
  [/^xl\/(?:charts|chartsheets)\/./, "charts"],
  [/vbaProject/, "macros"],
  [/^xl\/media\/./, "pictures"],
  [/^xl\/pivotTables\/./, "PivotTables (their cells stay)"],
  [/^xl\/(?:comments|threadedComments\/.)/, "comments"],
  [/^xl\/(?:connections|queryTables\/.|externalLinks\/.)/, "queries and links to other files"],
];
/** An empty part takes a few bytes when it is packed. */
const PACKED_NOTHING = 16;

/** Checks the sizes in a zip's directory, to which the workbook reader holds each part, before anything large is unpacked. */
export function inspectPackage(bytes: Uint8Array): PackageFacts {
  const names: string[] = [];
  let unpacked = 0;
  let isDamaged = false;
  try {
    unzipSync(bytes, {
      filter({ name, size, originalSize }) {
        names.push(name);
        unpacked += originalSize;
        isDamaged ||= originalSize === 0 && size > PACKED_NOTHING;
        return false;
      },
    });
  } catch {
    isDamaged = true;
  }
  if (isDamaged) throw new Error(DAMAGED);
  checkUnpackedSize(unpacked);
  const [workbook] = Object.values(unzipSync(bytes, { filter: ({ name }) => WORKBOOK_PART.test(name) }));
  if (!workbook)
    throw new Error("It is a zip, .ods or .xlsb file, not an .xlsx workbook. Unpack it, or save it as .xlsx or CSV.");
  return {
    is1904: /\bdate1904=["'](?:1|true)/.test(strFromU8(workbook)),
    extras: EXTRAS.filter(([pattern]) => names.some((name) => pattern.test(name))).map(([, extra]) => extra),
  };
}

export const DAMAGED = "It is damaged or incomplete. Download it again, or repair it in Excel.";
