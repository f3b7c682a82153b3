import type { Command } from "./commands";

/** Hands commands to the pane. A menu item may be what starts the add-in, so the latest waits until the pane listens. */
export class CommandInbox {
  private waiting: Command | null = null;
  private listener: ((command: Command) => void) | null = null;

  post(command: Command): void {
    if (this.listener) this.listener(command);
    else this.waiting = command;
  }

  /** Gives the function that stops listening. */
  listen(listener: (command: Command) => void): () => void {
    const { waiting } = this;
    this.waiting = null;
    this.listener = listener;
    if (waiting) listener(waiting);
    return () => void (this.listener = null);
  }
}
