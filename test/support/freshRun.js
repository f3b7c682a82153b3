import { Session } from "../../src/taskpane/editor/session";

/** Without the blank rows that a result has for rows to come. */
export const filled = (rows) => rows.slice(0, rows.findLastIndex((row) => row.some((cell) => cell !== "")) + 1);

/** The preview of a session's steps, in a `MemoryPane` that reads the data on a sheet anew. */
export async function freshRun(pane, { state }, sheet) {
  pane.showSheet(sheet);
  const { input } = await pane.open("A2", "sort");
  const sources = state.sheet.sources.with(0, input);
  pane.session = new Session(pane, { steps: state.steps, sources, decisions: [], resultCell: null });
  return filled(await pane.preview());
}
