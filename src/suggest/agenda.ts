/** What the search has yet to do, the most promising first. Of equals, the one that was added first. */
export class Agenda<Task> {
  /** The next is at the end. */
  private readonly entries: { readonly priority: number; readonly task: Task }[] = [];

  add(priority: number, task: Task): void {
    let [low, high] = [0, this.entries.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.entries[middle].priority > priority) low = middle + 1;
      else high = middle;
    }
    this.entries.splice(low, 0, { priority, task });
  }

  /** Infinity if nothing is left. */
  get nextPriority(): number {
    return this.entries.at(-1)?.priority ?? Infinity;
  }

  take(): Task | undefined {
    return this.entries.pop()?.task;
  }
}
