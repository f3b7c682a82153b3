/** Limits the search's work. It is counted in cells, so that a question gets the same answer on any machine that is quick enough. */

export class OutOfEffort extends Error {}

/** What any piece of work costs before it has touched a cell. */
const OVERHEAD = 40;
const CELLS_BETWEEN_LOOKS = 50_000;

export class Effort {
  private left = Infinity;
  private deadline = Infinity;
  private nextLook = Infinity;

  /** `deadline` is a time of `performance.now()`. */
  allow(cells: number, deadline: number): void {
    this.left = cells;
    this.deadline = deadline;
    this.nextLook = cells - CELLS_BETWEEN_LOOKS;
  }

  limitTo(cells: number, deadline: number): void {
    this.allow(Math.min(this.left, cells), deadline);
  }

  spend(cells: number): void {
    this.left -= cells + OVERHEAD;
    if (this.left > this.nextLook) return;
    if (this.left < 0 || performance.now() > this.deadline) throw new OutOfEffort();
    this.nextLook = this.left - CELLS_BETWEEN_LOOKS;
  }
}
