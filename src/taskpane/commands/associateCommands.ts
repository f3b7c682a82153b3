/** Connects the manifest's menu items to the pane. */

import { CommandInbox } from "./commandInbox";
import { COMMANDS } from "./commands";

export function associateCommands(): CommandInbox {
  const inbox = new CommandInbox();
  for (const [functionName, command] of Object.entries(COMMANDS)) {
    Office.actions.associate(functionName, (event: Office.AddinCommands.Event) => {
      inbox.post(command);
      // Excel holds back every later command until this one has completed.
      void showPane().then(() => event.completed());
    });
  }
  return inbox;
}

async function showPane(): Promise<void> {
  try {
    await Office.addin.showAsTaskpane();
  } catch (error) {
    // A hidden pane cannot say so. The job is open in it, and the ribbon's button shows it.
    console.error(error);
  }
}
