/** Holds a chain of steps while the user edits it, and keeps their results in line with the sheet. */

import { type Chain, newStep, settled, type Step, withStep, withStepMoved } from "../../steps/chain/chain";
import { ChainRunner, finishedSteps, type StepState } from "../../steps/chain/chainRunner";
import type { Answers } from "../../steps/evaluation/notice";
import type { StepKind } from "../../steps/form/wizard";
import { wizardOf } from "../../steps/kinds";
import type { Source } from "../../steps/table/source";
import type { Area } from "../../workbook/area";
import type { Job } from "../../workbook/blocks";
import { Problem } from "../../workbook/problems";
import type { Workbook } from "../../workbook/workbook";
import type { InsertJob } from "../insert/claim";
import type { Inserted } from "../insert/insert";
import { type InsertChoices, insertSteps } from "../insert/insertSteps";
import type { Example } from "../source/example";
import { LiveSources, type SourcesState } from "../source/liveSources";
import { loadSource } from "../source/loadSource";
import { likelyOtherTables } from "../source/otherTables";
import { reopenAt } from "../source/reopen";

export interface SessionState {
  readonly steps: readonly Step[];
  /** The step whose fields and preview are shown. */
  readonly chosen: number;
  readonly states: readonly StepState[];
  /** What the sheet held when the states were made. */
  readonly sheet: SourcesState;
}

/** Steps that were found from a typed example, which their result may replace. */
export interface Suggested extends Chain {
  readonly example: Example | null;
}

/** A table this narrow may be lists side by side, to compare with each other. */
const MOST_LISTS = 3;

export class Session {
  state: SessionState;
  /** Whether the user has made choices that no finished insert holds. */
  hasUnsavedWork = false;
  readonly live: LiveSources;
  private readonly runner = new ChainRunner();
  private readonly listeners = new Set<() => void>();
  private running = new AbortController();
  private work: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly workbook: Workbook,
    start: Chain & Partial<Pick<SourcesState, "resultCell" | "example">>,
  ) {
    const { steps, sources, decisions, resultCell = null, example = null } = start;
    this.live = new LiveSources(workbook, { sources, decisions, resultCell, example });
    this.state = { steps: [], chosen: 0, states: [], sheet: this.live.state };
    this.live.subscribe(() => this.show({}));
    this.show({ steps, chosen: steps.length - 1 });
  }

  static starting(workbook: Workbook, kind: StepKind): Session {
    return new Session(workbook, { steps: [newStep(kind)], sources: [null], decisions: [] });
  }

  readonly subscribe = (listener: () => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  /** Resolves when every step that can be worked out has been. */
  async calculated(): Promise<SessionState> {
    let awaited;
    while (awaited !== this.work) await (awaited = this.work);
    return this.state;
  }

  stop(): void {
    this.running.abort();
  }

  /** Takes the selection as the first table, and guesses any others. */
  async open(job: Job): Promise<void> {
    await this.live.put(0, () => this.selectedSource(job), job);
    await this.guessTables(job);
  }

  answer(changes: Answers): void {
    this.hasUnsavedWork = true;
    const { steps, chosen } = this.state;
    this.show({ steps: withStep(steps, chosen, { answers: { ...steps[chosen].answers, ...changes } }) });
  }

  choose(at: number): void {
    this.show({ steps: this.settledSteps(), chosen: at });
  }

  /** The new step goes after the chosen one. */
  async add(kind: StepKind, job: Job): Promise<void> {
    this.hasUnsavedWork = true;
    const steps = [...this.settledSteps(), newStep(kind)];
    const chosen = this.state.chosen + 1;
    this.show({ steps: withStepMoved(steps, steps.length - 1, chosen), chosen });
    await this.guessTables(job);
  }

  move(to: number): void {
    this.hasUnsavedWork = true;
    this.show({ steps: withStepMoved(this.settledSteps(), this.state.chosen, to), chosen: to });
  }

  remove(): void {
    this.hasUnsavedWork = true;
    const { chosen } = this.state;
    this.show({ steps: this.settledSteps().filter((_, at) => at !== chosen), chosen: Math.max(0, chosen - 1) });
    this.releaseUnused();
  }

  /** Takes the selection as the data that the first step works on. */
  async pickData(job: Job): Promise<void> {
    const isFirstPick = this.live.state.sources[0] === null;
    await this.live.put(0, () => this.selectedSource(job), job);
    this.forgetUnfitAnswers();
    if (isFirstPick) await this.guessTables(job);
  }

  /** Takes the selection as one of the chosen step's other tables. */
  async pickTable(place: number, job: Job): Promise<void> {
    this.hasUnsavedWork = true;
    const { chosen, sheet } = this.state;
    const index = sheet.sources.length;
    await this.live.put(index, () => this.selectedSource(job), job);
    const tables = [...this.state.steps[chosen].tables];
    tables[place] = index;
    this.setTables(chosen, tables);
    this.forgetUnfitAnswers();
  }

  dropTable(place: number): void {
    this.hasUnsavedWork = true;
    const { steps, chosen } = this.state;
    this.setTables(
      chosen,
      steps[chosen].tables.filter((_, at) => at !== place),
    );
  }

  /** Swaps a source for one that holds the same data in another way. */
  replace(source: Source, load: () => Promise<Source>, job: Job): Promise<void> {
    return this.live.put(this.live.state.sources.indexOf(source), load, job);
  }

  /** These steps, after those of the formula whose result is their data. Insert then replaces that formula. */
  async afterStepsAt(result: Area, job: Job): Promise<Session> {
    const earlier = await reopenAt(this.workbook, result, job);
    if (!earlier.isFaithful) throw new Problem("foreignFormula");
    const offset = earlier.sources.length;
    const later = this.settledSteps().map((step) => ({ ...step, tables: step.tables.map((index) => index + offset) }));
    // The result itself is no longer a source.
    const sources = [...earlier.sources, null, ...this.state.sheet.sources.slice(1)];
    const joined = new Session(this.workbook, { ...earlier, steps: [...earlier.steps, ...later], sources });
    joined.hasUnsavedWork = true;
    return joined;
  }

  /** Inserts what was previewed, unless the sheet has changed since. */
  async insert(choices: Omit<InsertChoices, "earlier" | "example">, job: InsertJob): Promise<Inserted> {
    const { steps: asInserted, states, sheet } = this.state;
    const steps = finishedSteps(states);
    if (!steps) throw new Problem("unfinished");
    this.hasUnsavedWork = true;
    const inserted = await this.live.ifUnchanged(sheet, job, () => {
      const { resultCell, example } = this.live.state;
      return insertSteps(
        this.workbook,
        steps,
        { ...choices, earlier: resultCell, example: example?.area ?? null },
        job,
      );
    });
    this.hasUnsavedWork = this.state.steps !== asInserted;
    return inserted;
  }

  private async selectedSource(job: Job): Promise<Source> {
    return loadSource(this.workbook, await this.workbook.selection(), job);
  }

  private async guessTables(job: Job): Promise<void> {
    const { steps, chosen } = this.state;
    const wizard = wizardOf(steps[chosen].kind);
    if (wizard.sources.length === 1 || steps[chosen].tables.length > 0) return;
    const { states, sheet } = await this.calculated();
    const own = states[chosen]?.input;
    if (!own) return;
    const taken = sheet.sources.filter((source) => source !== null);
    const tables: number[] = [];
    for (const guess of await likelyOtherTables(this.workbook, wizard, own, taken, job)) {
      tables.push(this.live.state.sources.length);
      await this.live.put(this.live.state.sources.length, () => Promise.resolve(guess), job);
    }
    const holdsLists = wizard.sharesSource && chosen === 0 && own.area.columns > 1 && own.area.columns <= MOST_LISTS;
    this.setTables(chosen, tables.length === 0 && holdsLists ? [0] : tables);
  }

  private setTables(at: number, tables: readonly number[]): void {
    this.show({ steps: withStep(this.state.steps, at, { tables }) });
    this.releaseUnused();
  }

  private releaseUnused(): void {
    this.live.keepOnly([0, ...this.state.steps.flatMap(({ tables }) => tables)]);
  }

  /** Next month's table keeps the answers. One with other columns starts the step afresh. */
  private forgetUnfitAnswers(): void {
    const { steps, chosen, states } = this.state;
    if (states[chosen].problem) this.show({ steps: withStep(steps, chosen, { answers: {} }) });
  }

  private settledSteps(): Step[] {
    return this.state.states.map(({ step, plan, fields }) => (plan ? settled(step, fields) : step));
  }

  private show(changes: Partial<Pick<SessionState, "steps" | "chosen">>): void {
    const before = this.state;
    const { steps, chosen } = { ...before, ...changes };
    const sheet = this.live.state;
    const chain = { steps, sources: sheet.sources, decisions: sheet.decisions };
    this.state = { steps, chosen, sheet, states: this.runner.statesOf(chain) };
    if (steps !== before.steps || sheet.sources !== before.sheet.sources || sheet.decisions !== before.sheet.decisions)
      this.calculate(chain);
    for (const listener of this.listeners) listener();
  }

  private calculate(chain: Chain): void {
    this.running.abort();
    this.running = new AbortController();
    // A step that fails has that as its outcome, so only a run that was given up for a newer one ends in an error.
    this.work = this.runner.run(chain, this.running.signal, () => this.show({})).catch(() => {});
  }
}
