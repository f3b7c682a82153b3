/** Keeps the sums of the rows passed so far, and offers the runs of them that a total may cover. */

import { type Figures, hasFigure } from "./totalFigures";
import type { Reach } from "./totalRules";
import { addRow, addRun, emptyRun, type Run } from "./totalRuns";

/** These bound the work for each possible total. */
const MOST_SECTIONS = 500;
const MOST_NEAREST_ROWS = 1000;

export class RowsAbove {
  private readonly all: Run;
  private readonly unlabelled: Run;
  /** The data since the last total, and the data between earlier ones. */
  private section: Run;
  private readonly earlierSections: Run[] = [];
  private readonly totals = new Set<number>();

  constructor(private readonly figures: readonly Figures[]) {
    this.all = emptyRun(figures.length);
    this.unlabelled = emptyRun(figures.length);
    this.section = emptyRun(figures.length);
  }

  addData(row: number, isLabelled: boolean): void {
    addRow(this.all, this.figures, row);
    addRow(this.section, this.figures, row);
    if (!isLabelled) addRow(this.unlabelled, this.figures, row);
  }

  addTotal(row: number): void {
    this.totals.add(row);
    this.earlierSections.push(this.section);
    this.section = emptyRun(this.figures.length);
  }

  /** A run may grow when the next is asked for, so it must be used at once. */
  runs(reach: Exclude<Reach, "below">, row: number): Iterable<Run> {
    if (reach === "sections") return this.sections();
    if (reach === "nearest") return this.nearest(row);
    if (reach === "earliest") return this.earliest(row);
    if (reach === "all") return [this.all];
    return this.unlabelled.rows < this.all.rows ? [this.unlabelled] : [];
  }

  private *sections(): Iterable<Run> {
    const { earlierSections } = this;
    yield this.section;
    if (earlierSections.length === 0) return;
    yield this.all;
    // A total may cover several sections that have subtotals of their own.
    const run = emptyRun(this.figures.length);
    addRun(run, this.section);
    for (const section of earlierSections.slice(-MOST_SECTIONS).reverse()) {
      addRun(run, section);
      yield run;
    }
  }

  private *earliest(total: number): Iterable<Run> {
    const run = emptyRun(this.figures.length);
    for (let row = 0; row < total; row++) {
      if (this.totals.has(row)) continue;
      addRow(run, this.figures, row);
      if (total - row <= MOST_NEAREST_ROWS) yield run;
    }
  }

  private *nearest(total: number): Iterable<Run> {
    const run = emptyRun(this.figures.length);
    for (let row = total - 1; row >= Math.max(0, total - MOST_NEAREST_ROWS); row--) {
      if (this.totals.has(row) || !hasFigure(this.figures, row)) continue;
      addRow(run, this.figures, row);
      // A single row is a run only under a heading of its own.
      if (run.rows > 1 || (row > 0 && !hasFigure(this.figures, row - 1))) yield run;
    }
  }
}
