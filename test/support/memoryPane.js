import { spellFormula } from "../../src/steps/formula/spellFormula";
import { Session } from "../../src/taskpane/editor/session";
import { reopenSelection } from "../../src/taskpane/source/reopen";
import { addressOf, firstCellOf } from "../../src/workbook/area";
import { unwatchedJob } from "../../src/workbook/blocks";
import { MemoryWorkbook } from "./memoryWorkbook";

/** A workbook in memory, with the steps that a person takes in the pane. Fields are set by what they show. */
export class MemoryPane extends MemoryWorkbook {
  job = { ...unwatchedJob(), ask: ({ kind }) => Promise.reject(new Error(`The pane asks about ${kind}.`)) };

  async open(cell, kind, answers = {}) {
    await this.select(cell);
    this.session = Session.starting(this, kind);
    await this.session.open(this.job);
    return this.answer(answers);
  }

  async addStep(kind, answers = {}) {
    await this.session.add(kind, this.job);
    return this.answer(answers);
  }

  async answer(answers) {
    for (const [label, shown] of Object.entries(answers)) {
      const { fields } = await this.step();
      const field = fields.find((other) => other.label === label);
      if (!field) throw new Error(`There is no ${label} among ${fields.map((other) => other.label).join(", ")}.`);
      const valueOf = (text) => {
        if (!field.choices || field.kind === "ticks") return text;
        const choice = field.choices.find((other) => other.label === text);
        if (!choice)
          throw new Error(`${label} has no ${text}: ${field.choices.map((other) => other.label).join(", ")}.`);
        return choice.value;
      };
      this.session.answer({ [label]: Array.isArray(shown) ? shown.map(valueOf) : valueOf(shown) });
    }
    return this.step();
  }

  /** The state of the chosen step, once it is worked out. */
  async step() {
    const { states, chosen } = await this.session.calculated();
    return states[chosen];
  }

  /** As `values` would give it from the sheet. */
  async preview() {
    const { outcome, problem } = await this.step();
    if (!outcome?.result) throw new Error(problem ?? outcome?.error.text ?? "The step has no result.");
    return outcome.result.map((row) => row.map((cell) => cell?.basicValue ?? cell ?? ""));
  }

  async words() {
    return (await this.session.calculated()).states.map(({ plan }) => plan?.words);
  }

  async formula() {
    const { states, sheet } = await this.session.calculated();
    const plans = states.map(({ plan }) => plan);
    return spellFormula(plans, { sheet: sheet.sources[0].area.sheet, isLimited: this.host.isLimited });
  }

  /** Gives the result's first cell. */
  async insert(form = "formula", place = "sheet") {
    await this.session.calculated();
    const { area } = await this.session.insert({ form, place, newSheet: "Report" }, this.job);
    return firstCellOf(area);
  }

  async reopen(cell) {
    await this.select(cell);
    const reopened = await reopenSelection(this, this.job);
    this.session = new Session(this, reopened);
    return reopened;
  }

  dataAddress() {
    return addressOf(this.session.state.sheet.sources[0].area);
  }
}
