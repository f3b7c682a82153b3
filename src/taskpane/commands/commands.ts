/** Lists what the ribbon's menu and the cell menu can ask of the pane. */

import type { StepKind } from "../../steps/form/wizard";

export type Command = StepKind | "byExample" | "editResult" | "workbook";

/** By each menu item's `FunctionName` in the manifest. Installed manifests hold these names, so none may be dropped. */
export const COMMANDS: Readonly<Record<string, Command>> = {
  openByExample: "byExample",
  openGroup: "group",
  openTally: "tally",
  openLookUp: "lookUp",
  openCompare: "compare",
  openReconcile: "reconcile",
  openClean: "clean",
  openDuplicates: "duplicates",
  openFilter: "filter",
  openSort: "sort",
  openResult: "editResult",
  openWorkbook: "workbook",
};
