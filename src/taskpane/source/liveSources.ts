/** Keeps a chain's ranges as they are in the sheet. */

import { type Source, type SourceChoices, withChoices } from "../../steps/table/source";
import type { Area } from "../../workbook/area";
import { type Job, stopIfCancelled, unwatchedJob } from "../../workbook/blocks";
import { Problem } from "../../workbook/problems";
import { type Shift, shifted } from "../../workbook/shift";
import type { Workbook } from "../../workbook/workbook";
import { loadDecisions } from "./decisionSheets";
import { type Example, isUntouched } from "./example";
import { reloadSource } from "./loadSource";

export interface SourcesState {
  readonly sources: readonly (Source | null)[];
  /** The sheets of decisions about fuzzy matches. */
  readonly decisions: readonly Source[];
  /** Where the formula that was reopened stands. */
  readonly resultCell: Area | null;
  /** The typed rows that the steps were found from, for as long as the sheet holds them unchanged. */
  readonly example: Example | null;
}

const QUIET_MS = 250;

export class LiveSources {
  private readonly listeners = new Set<() => void>();
  /** Rows and columns inserted or deleted since the sources were read. */
  private shifts: Shift[] = [];
  private queue: Promise<unknown> = Promise.resolve();
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly workbook: Workbook,
    public state: SourcesState,
  ) {}

  readonly subscribe = (listener: () => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  /** Follows the sheet until the signal says to stop. */
  async follow(signal: AbortSignal): Promise<void> {
    const onChange = (shift: Shift | null) => {
      if (shift) this.shifts.push(shift);
      clearTimeout(this.timer);
      // What cannot be read now, as while a cell is being edited, is read again before any insert.
      this.timer = setTimeout(() => void this.refresh(unwatchedJob(signal)).catch(() => {}), QUIET_MS);
    };
    const stop = await this.workbook.watch(onChange).catch(() => null);
    if (!stop) addEventListener("focus", () => onChange(null), { signal });
    else if (signal.aborted) stop();
    else signal.addEventListener("abort", stop);
  }

  /** Makes what `load` gives the source at that place in the list. */
  put(at: number, load: () => Promise<Source>, job: Job): Promise<void> {
    return this.alone(async () => {
      if (this.shifts.length > 0) await this.reload(job);
      const loaded = await load();
      const decisions = await loadDecisions(this.workbook, this.state.decisions, job);
      const sources = [...this.state.sources];
      sources[at] = loaded;
      this.set({ sources, decisions: sameIfEqual(this.state.decisions, decisions) });
    });
  }

  /** The sources at other places are no longer read. */
  keepOnly(places: readonly number[]): void {
    const { sources } = this.state;
    const kept = sources.map((source, at) => (places.includes(at) ? source : null));
    this.set({ sources: sameIfEqual(sources, kept) });
  }

  choose(source: Source, choices: SourceChoices): void {
    const changed = withChoices(source, choices);
    this.set({ sources: this.state.sources.map((old) => (old === source ? changed : old)) });
  }

  /** Lets `change` write to the sheets of decisions as they are now, and reads them back. */
  changeDecisions(change: (sheets: readonly Source[]) => Promise<void>): Promise<void> {
    const load = () => loadDecisions(this.workbook, this.state.decisions, unwatchedJob());
    return this.alone(async () => {
      await change(await load());
      this.set({ decisions: await load() });
    });
  }

  private refresh(job: Job): Promise<void> {
    return this.alone(() => this.reload(job));
  }

  /** Runs `work` if the sheet still holds what `previewed` does. The sheet is not followed meanwhile. */
  ifUnchanged<T>(previewed: SourcesState, job: Job, work: () => Promise<T>): Promise<T> {
    return this.alone(async () => {
      await this.reload(job);
      if (this.state.sources !== previewed.sources || this.state.decisions !== previewed.decisions)
        throw new Problem("changed");
      return work();
    });
  }

  private async reload(job: Job): Promise<void> {
    stopIfCancelled(job);
    const before = this.state;
    const shifts = this.shifts.slice();
    const fresh = new Map<Source | null, Source>();
    for (const source of new Set(before.sources)) {
      if (source)
        fresh.set(source, await reloadSource(this.workbook, source, shifts.reduce(shifted, source.area), job));
    }
    const decisions = await loadDecisions(this.workbook, before.decisions, job);
    const example = before.example && { ...before.example, area: shifts.reduce(shifted, before.example.area) };
    // Its sheet may have been deleted, which is no reason to stop following the data.
    const hasExample = example && (await isUntouched(this.workbook, example, unwatchedJob()).catch(() => false));
    // The sheet or the user's choices have moved on meanwhile.
    if (this.shifts.length > shifts.length || this.state !== before) return this.reload(job);
    this.shifts = [];
    const sources = before.sources.map((source) => fresh.get(source) ?? null);
    this.set({
      sources: sameIfEqual(before.sources, sources),
      decisions: sameIfEqual(before.decisions, decisions),
      resultCell: before.resultCell && shifts.reduce(shifted, before.resultCell),
      example: hasExample ? example : null,
    });
  }

  private alone<T>(work: () => Promise<T>): Promise<T> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => {});
    return result;
  }

  private set(changes: Partial<SourcesState>): void {
    this.state = { ...this.state, ...changes };
    for (const listener of this.listeners) listener();
  }
}

function sameIfEqual<T>(old: readonly T[], fresh: readonly T[]): readonly T[] {
  return old.length === fresh.length && old.every((item, at) => item === fresh[at]) ? old : fresh;
}
