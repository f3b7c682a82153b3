import { messageOf } from "../../workbook/problems";
import type { Report } from "../sheet/toUniver";

/** The strip under the header: a progress bar while a file is handled, and then what came of it. */
export class StatusBar {
  private readonly bar = document.getElementById("status") as HTMLElement;
  private readonly text = this.bar.querySelector("p") as HTMLElement;
  private readonly progress = this.bar.querySelector("progress") as HTMLProgressElement;
  private queue = Promise.resolve();

  constructor() {
    this.bar.querySelector("button")?.addEventListener("click", () => this.show("", "done"));
  }

  /** Runs one job after another. A failure's message follows `failed`. */
  run(activity: string, failed: string, work: (report: Report) => Promise<string>): void {
    this.queue = this.queue.then(async () => {
      this.show(`${activity}…`, "working");
      this.progress.removeAttribute("value");
      try {
        this.show(await work((fraction) => this.progress.setAttribute("value", String(fraction))), "done");
      } catch (error) {
        this.show(`${failed} ${messageOf(error)}`, "failed");
      }
    });
  }

  private show(message: string, state: "working" | "done" | "failed"): void {
    this.text.textContent = message;
    this.text.role = state === "failed" ? "alert" : "status";
    this.bar.className = state;
    this.bar.hidden = message === "";
  }
}
