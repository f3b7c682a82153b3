import type { FUniver, Univer } from "@univerjs/presets";
import { spilledCells } from "../sheet/spilledCells";
import { trustIn } from "../sheet/storedResults";

const HINT =
  "Open, drop or paste your own data, then use a wizard or type =SIFT. in a cell. Select an error to read its message here. F6 moves between the header, the grid and the pane.";

const TRUST = {
  suspect: "This is the result that the file came with. The playground cannot calculate this formula as Excel does.",
  stale:
    "Do not rely on this result: the playground cannot calculate this formula as Excel does. A saved copy asks Excel to recalculate it.",
};

/** Shows the selected cell's error message, as Excel does in a pop-up beside the cell. */
export function showErrorMessages(univer: Univer, api: FUniver, line: HTMLElement): void {
  function selectedMessage(): string | null {
    const sheet = api.getActiveWorkbook()?.getActiveSheet();
    const selected = sheet?.getSelection()?.getCurrentCell();
    if (!sheet || !selected) return null;
    const { actualRow: row, actualColumn: column } = selected;
    const shown = sheet.getSheet().getCell(row, column);
    const trust = trustIn(sheet.getSheet().getCellRaw(row, column));
    if (trust) return TRUST[trust];
    const spilled = spilledCells(univer, sheet)[row]?.[column];
    const { error, message } = (spilled?.custom ?? shown?.custom ?? {}) as { error?: string; message?: string };
    return message && shown?.v === error ? `${error} ${message}` : null;
  }

  function update(): void {
    const message = selectedMessage();
    if (line.textContent !== (message ?? HINT)) line.textContent = message ?? HINT;
    line.classList.toggle("error", message !== null);
  }

  api.addEvent(api.Event.CommandExecuted, update);
  update();
}
