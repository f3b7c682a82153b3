import { rowCountsOf } from "../../src/steps/chain/chainRunner";
import { decisionsHeaded, decisionsIn } from "../../src/steps/expression/decisions";
import { spellFormula } from "../../src/steps/formula/spellFormula";
import { allNotices } from "../../src/steps/plan/outcome";
import { formatAt, mainSourceOf } from "../../src/steps/plan/plan";
import { Session } from "../../src/taskpane/editor/session";
import { decide, reviewItems } from "../../src/taskpane/review/reviewItems";
import { saveDecisions } from "../../src/taskpane/source/decisionSheets";
import { loadArea } from "../../src/taskpane/source/loadSource";
import { reopenSelection } from "../../src/taskpane/source/reopen";
import { addressOf, firstCellOf } from "../../src/workbook/area";
import { unwatchedJob } from "../../src/workbook/blocks";
import { display } from "../../src/workbook/formats";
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

  /** Puts rows on a new sheet, selects a cell and opens a wizard. */
  start(rows, cell, kind, answers, name) {
    this.newSheet(rows, name);
    return this.open(cell, kind, answers);
  }

  /** The preview in its number formats. */
  async previewTexts() {
    await this.preview();
    const { plan, outcome } = await this.step();
    const { is1904 } = mainSourceOf(plan);
    return outcome.result.map((row, down) =>
      row.map((cell, across) => display(cell, formatAt(plan, outcome.result, down, across), is1904)),
    );
  }

  /** The chosen step's rows in and out. */
  async counts() {
    return rowCountsOf(await this.step());
  }

  /** The chosen step's error, if it has one, and then its notices. */
  async allNotices() {
    const { plan, outcome } = await this.step();
    return [...(outcome.error ? [outcome.error] : []), ...(await allNotices(plan, outcome, this.job.signal))];
  }

  async notices() {
    return (await this.allNotices()).map(({ text }) => text);
  }

  /** Follows the link with this label beside a notice. */
  async applyRemedy(label) {
    const remedies = (await this.allNotices()).flatMap(({ remedy }) => remedy ?? []);
    const remedy = remedies.find((other) => other.label === label);
    if (!remedy) throw new Error(`There is no ${label} among ${remedies.map((other) => other.label).join(", ")}.`);
    const { answers, source, choices, area } = remedy;
    if (answers) return this.session.answer(answers);
    if (choices) return this.session.live.choose(source, choices);
    const { selected, keepsTotals } = source.choices;
    return this.session.replace(source, () => loadArea(this, area, { selected, keepsTotals }, this.job), this.job);
  }

  async reviewItems() {
    const { plan } = await this.step();
    return reviewItems(plan.review, plan.shared ?? [], this.job.signal);
  }

  /** Presses Accept, Reject or Runner-up for a value of the review. */
  async decide(value, button) {
    const { review } = (await this.step()).plan;
    const item = (await this.reviewItems()).find((other) => other.value.join(", ") === value);
    if (!item) throw new Error(`${value} is not up for review.`);
    const isOneList = review.candidates === null;
    const rejected = isOneList ? item.value : item.value.map(() => null);
    const sameAs = { Accept: item.match.row, Reject: rejected, "Runner-up": item.runnerUp?.row }[button];
    await this.session.live.changeDecisions((sheets) => {
      const sheet = decisionsHeaded(review.headings, sheets);
      return saveDecisions(this, { ...review, sheet }, decide(decisionsIn(sheet), item, sameAs, isOneList));
    });
  }

  /** Inserts, and gives the whole area that the pane reports. */
  async insertedArea(form = "formula", place = "beside") {
    await this.session.calculated();
    return (await this.session.insert({ form, place, newSheet: "Report" }, this.job)).area;
  }
}
