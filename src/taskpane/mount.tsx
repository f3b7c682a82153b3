import { createRoot } from "react-dom/client";
import type { Workbook } from "../workbook/workbook";
import { App } from "./App";
import type { CommandInbox } from "./commands/commandInbox";
import { showLoadFailure } from "./loadFailure";

export function mountPane(workbook: Workbook, hostBackground?: string, commands?: CommandInbox): void {
  const root = document.getElementById("root") as HTMLElement;
  root.addEventListener("keydown", keepEscapeFromHost);
  createRoot(root, { onUncaughtError: showLoadFailure }).render(
    <App workbook={workbook} hostBackground={hostBackground} commands={commands} />,
  );
}

/** Office.js takes any Escape as a wish to leave the pane, also one that only closes a menu or a question. */
function keepEscapeFromHost(event: KeyboardEvent): void {
  const isOurs = (event.target as Element).closest("[role=menu], [role=alertdialog]") !== null;
  if (event.key === "Escape" && isOurs) event.stopPropagation();
}
