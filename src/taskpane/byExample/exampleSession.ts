/** Holds the tables and the typed example while the user looks for steps, and what the last search offered. */

import { NO_COLUMN, type Source, withChoices } from "../../steps/table/source";
import type { Question } from "../../suggest/question";
import { type Area, firstCellOf, fullAddressOf, overlap } from "../../workbook/area";
import type { Job } from "../../workbook/blocks";
import { Problem } from "../../workbook/problems";
import { type Shift, shifted } from "../../workbook/shift";
import type { Workbook } from "../../workbook/workbook";
import type { Suggested } from "../editor/session";
import { type Example, exampleAt, reloadExample } from "../source/example";
import { isResult } from "../source/isResult";
import { loadArea, loadSource, reloadSource } from "../source/loadSource";
import { blockAt } from "../source/selectedBlock";
import { dataNear, exampleNear, isShortEnoughToType, relatedTable } from "./guessRoles";
import type { Offer, Offers } from "./offers";

export type Search = (question: Question, job: Job) => Promise<Offers>;

export interface Found extends Offers {
  /** The cell that is to blame, if one is, and what it shows. */
  readonly blamed: { readonly cell: Area; readonly text: string } | null;
}

export interface ExampleState {
  readonly data: Source | null;
  readonly second: Source | null;
  readonly example: Example | null;
  readonly found: Found | null;
}

export class ExampleSession {
  state: ExampleState = { data: null, second: null, example: null, found: null };
  private readonly listeners = new Set<() => void>();
  /** The selection that has had its say, by its address. */
  private usedSelection = "";
  private isSecondGuessed = false;
  private isFollowing = false;
  private hasSheetChanged = false;

  constructor(
    private readonly workbook: Workbook,
    private readonly search: Search,
  ) {}

  readonly subscribe = (listener: () => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  /** Keeps the addresses right while the user makes room for the example, until the signal says to stop. */
  async follow(signal: AbortSignal): Promise<void> {
    const onChange = (shift: Shift | null) => {
      this.hasSheetChanged = true;
      if (shift) this.move(shift);
    };
    const stop = await this.workbook.watch(onChange).catch(() => null);
    if (!stop) return;
    if (signal.aborted) return stop();
    signal.addEventListener("abort", stop);
    this.isFollowing = true;
  }

  /** The selection is the data, unless it looks like an example for a larger block near it. */
  async open(job: Job): Promise<void> {
    const { workbook } = this;
    const selection = await this.takeSelection();
    const isOneCell = selection.rows * selection.columns === 1;
    const block = isOneCell ? await blockAt(workbook, selection) : selection;
    const larger = await dataNear(workbook, block);
    if (larger) {
      const data = await loadArea(workbook, await dataAreaOf(workbook, larger), { selected: NO_COLUMN }, job);
      const example = await exampleAt(workbook, selection, job);
      this.set({ data, example: example && !overlap(example.area, data.area) ? example : null });
    } else {
      this.set({ data: await this.tableAt(selection, job) });
    }
    await this.guessTheRest(job);
  }

  async pickData(job: Job): Promise<void> {
    const data = await this.tableAt(await this.takeSelection(), job);
    const { second, example } = this.state;
    this.set({ data, second: unlessOver(second, data), example: unlessOver(example, data), found: null });
    await this.guessTheRest(job);
  }

  async pickSecond(job: Job): Promise<void> {
    const second = await this.tableAt(await this.takeSelection(), job);
    if (!unlessOver(second, this.state.data)) throw new Problem("sameTable");
    this.isSecondGuessed = false;
    this.set({ second, example: unlessOver(this.state.example, second), found: null });
  }

  dropSecond(): void {
    this.set({ second: null, found: null });
  }

  async pickExample(job: Job): Promise<void> {
    const example = await exampleAt(this.workbook, await this.takeSelection(), job);
    if (!example) throw new Problem("noExample");
    if (!unlessOver(example, this.state.data)) throw new Problem("exampleInData");
    this.set({ example, second: unlessOver(this.state.second, example), found: null });
  }

  async find(job: Job): Promise<void> {
    this.set({ found: null });
    await this.reload(job);
    await this.adoptTypedRows(job);
    const { sources, example } = this.question();
    const offers = await this.search({ sources, wanted: example.cells, isSecondOptional: this.isSecondGuessed }, job);
    this.set({ found: { ...offers, blamed: await this.blamedCell(offers) } });
  }

  /** An offer's steps over the tables as they are now. */
  async chainOf({ steps, sources: readings }: Offer, job: Job): Promise<Suggested> {
    if (this.hasSheetChanged || !this.isFollowing) await this.reload(job);
    const { data, second, example } = this.state;
    const sources = readings.map((reading) => {
      const source = reading && [data, second][reading.given];
      return source && withChoices(source, reading.choices);
    });
    return { steps, sources, decisions: [], example };
  }

  private question(): { sources: Source[]; example: Example } {
    const { data, second, example } = this.state;
    if (!data) throw new Problem("noData");
    if (!example) throw new Problem("noExample");
    const sources = second ? [data, second] : [data];
    if (sources.some(({ area }) => overlap(area, example.area))) throw new Problem("exampleInData");
    return { sources, example };
  }

  /** A block that the user has selected since is the example. With none at all, one is looked for. */
  private async adoptTypedRows(job: Job): Promise<void> {
    const { data, second, example } = this.state;
    const typed = data && (await this.newlySelectedRows(data, job));
    const isAnother = typed && unlessOver(typed, example) && unlessOver(typed, second);
    if (typed && (!example || (isAnother && isShortEnoughToType(typed.area))))
      this.set({ example: typed, second: unlessOver(second, typed) });
    else await this.guessExample(job);
  }

  private async newlySelectedRows(data: Source, job: Job): Promise<Example | null> {
    const earlier = this.usedSelection;
    const selection = await this.takeSelection().catch(() => null);
    if (!selection || fullAddressOf(selection) === earlier) return null;
    const cell = firstCellOf(selection);
    const isOneCell = selection.rows * selection.columns === 1;
    const area = isOneCell ? await this.workbook.regionAround(cell) : selection;
    if (overlap(area, data.area) || (await isResult(this.workbook, cell))) return null;
    return exampleAt(this.workbook, selection, job);
  }

  private async guessTheRest(job: Job): Promise<void> {
    await this.guessExample(job);
    const { data, second, example } = this.state;
    if (!data || second) return;
    this.isSecondGuessed = true;
    this.set({ second: await relatedTable(this.workbook, data, example?.area ?? null, job) });
  }

  private async guessExample(job: Job): Promise<void> {
    const { data, second, example } = this.state;
    const area = data && !example && (await exampleNear(this.workbook, data.area, second?.area));
    if (area) this.set({ example: await exampleAt(this.workbook, area, job) });
  }

  private async reload(job: Job): Promise<void> {
    const before = this.state;
    // With no spare rows, a table does not take in an example that has been typed under it.
    const reloaded = async (source: Source | null) =>
      source && reloadSource(this.workbook, { ...source, spareRows: 0 }, source.area, job);
    this.hasSheetChanged = false;
    try {
      const [data, second] = [await reloaded(before.data), await reloaded(before.second)];
      const example = before.example && (await reloadExample(this.workbook, before.example, job));
      // Rows or columns were inserted meanwhile.
      if (this.state !== before) return await this.reload(job);
      this.set({ data, second, example });
    } catch (error) {
      this.hasSheetChanged = true;
      throw error;
    }
  }

  private async blamedCell({ blame }: Offers): Promise<Found["blamed"]> {
    const example = this.state.example?.area;
    if (!blame || !example) return null;
    const cell = { ...firstCellOf(example), top: example.top + blame.row, left: example.left + blame.column };
    const [[text]] = await this.workbook.readTexts(cell);
    return { cell, text };
  }

  /** Which column was selected says nothing of the result. */
  private async tableAt(selection: Area, job: Job): Promise<Source> {
    const source = await loadSource(this.workbook, selection, job);
    return source.choices.selected ? withChoices(source, { selected: NO_COLUMN }) : source;
  }

  private async takeSelection(): Promise<Area> {
    const selection = await this.workbook.selection();
    this.usedSelection = fullAddressOf(selection);
    return selection;
  }

  private move(shift: Shift): void {
    const moved = <T extends Placed>(item: T | null) => item && { ...item, area: shifted(item.area, shift) };
    const { data, second, example, found } = this.state;
    const blamed = found?.blamed ? { ...found.blamed, cell: shifted(found.blamed.cell, shift) } : null;
    this.set({
      data: moved(data),
      second: moved(second),
      example: moved(example),
      found: found && { ...found, blamed },
    });
  }

  private set(changes: Partial<ExampleState>): void {
    this.state = { ...this.state, ...changes };
    for (const listener of this.listeners) listener();
  }
}

interface Placed {
  readonly area: Area;
}

/** No cell may have two roles. */
function unlessOver<T extends Placed>(item: T | null, other: Placed | null): T | null {
  return item && other && overlap(item.area, other.area) ? null : item;
}

/** A block that is an Excel table ends before its total row. */
async function dataAreaOf(workbook: Workbook, block: Area): Promise<Area> {
  return (await workbook.tableAt(block))?.area ?? block;
}
