/** Makes a name that Excel allows for a sheet. */
import { unusedName } from "../../../workbook/sheetNames";

const LONGEST = 31;
/** Excel keeps this name for its list of tracked changes. */
const RESERVED = "History";

export function allowedSheetName(given: string, taken: readonly string[]): string {
  const clean = given.replace(/[\\/?*[\]:]|\p{Cc}/gu, " ").replace(/^['\s]+/, "");
  const within = (length: number) =>
    unusedName(clean.slice(0, length).replace(/['\s]+$/, "") || "Data", [...taken, RESERVED]);
  return within(LONGEST).length <= LONGEST ? within(LONGEST) : within(LONGEST - 5);
}
