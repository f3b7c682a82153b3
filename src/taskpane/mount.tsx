import { createRoot } from "react-dom/client";
import type { Workbook } from "../workbook/workbook";
import { App } from "./App";
import type { CommandInbox } from "./commands/commandInbox";
import { showLoadFailure } from "./loadFailure";

export function mountPane(workbook: Workbook, hostBackground?: string, commands?: CommandInbox): void {
  createRoot(document.getElementById("root") as HTMLElement, { onUncaughtError: showLoadFailure }).render(
    <App workbook={workbook} hostBackground={hostBackground} commands={commands} />,
  );
}
