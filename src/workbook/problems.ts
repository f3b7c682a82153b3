const MESSAGES = {
  editing: "A cell is being edited. Press Enter or Esc in the sheet, then try again.",
  severalAreas: "The selection is not one block of cells. Select one block, or a single cell in your data.",
  nothingSelected: "The selection is empty. Select your data, or a single cell in it.",
  tooManyCells: "The selection has more than the limit of 10 million cells. Select fewer rows or columns.",
  protected: "The sheet is protected. Unprotect it (Review > Unprotect Sheet), or put the result on a new sheet.",
  locked: "The workbook or sheet is protected or read-only. Unprotect it on the Review tab, or enable editing.",
  merged: "There are merged cells where the result would go. Unmerge them, or put the result on a new sheet.",
  inTable: "The result would overlap an Excel table. Put it on a new sheet.",
  offSheet: "The result would go past the edge of the sheet. Put it on a new sheet.",
  blockedSpill: "Other cells are in the way of the formula's result. Clear them, or put the result on a new sheet.",
  notCalculated:
    "Excel could not calculate the formula; its range may be too big for Excel on the web. Insert plain values instead.",
  functionsMissing:
    "Excel does not know the SIFT functions yet. Close the workbook and open it again, or insert plain values.",
  formulaTooLong:
    "The formula is longer than the 8,192 characters that Excel allows. Choose fewer columns, or insert plain values.",
  overSource: "The result would cover the data that it comes from. Choose another place.",
  noRoomForHeader:
    "The result has a header and the data has none, so their rows would not line up. Insert a row above the data, or put the result on a new sheet.",
  changed: "The data changed after the preview was made. Check the new preview, then choose Insert again.",
  unfinished: "A step has no result yet. Put it right, then choose Insert again.",
  noFormula: "Select a cell of a result that a wizard inserted as a live formula. Plain values keep no settings.",
  foreignFormula: "No wizard writes a formula like this one. Edit it in the formula bar.",
  noData: "Select a cell in your data, and choose Use selection beside Data.",
  noExample:
    "Type the first rows of the result with an empty row or column between them and the data, and select a cell in them.",
  exampleInData:
    "The example must lie apart from the data. Leave an empty row or column between them, and choose Use selection for each.",
  exampleChanged: "The example has changed, so it was not replaced. Choose a place, then Insert again.",
  sameTable: "That is the data itself. Select a cell in the other table.",
  resultGone: "That result has been moved or deleted. Choose Refresh to list the results again.",
  sheetGone: "The sheet has been renamed or deleted. Select your data again.",
  tooLarge: "One row has more data than Excel can send at once. Select fewer columns.",
  cancelled: "Cancelled. The sheet is as it was.",
};

export type ProblemKind = keyof typeof MESSAGES;

/** Something that the user can put right, in words that say how. */
export class Problem extends Error {
  constructor(readonly kind: ProblemKind) {
    super(MESSAGES[kind]);
  }
}

/** Not `instanceof`: the playground's workbook throws from another frame. */
export function isProblem(error: unknown, kind: ProblemKind): boolean {
  return (error as Partial<Problem> | null)?.kind === kind;
}

export function messageOf(error: unknown): string {
  return (error as Partial<Error> | null)?.message ?? String(error);
}
