/** Work that can be paused. Each `yield` is a point where its runner may let the host breathe, or cancel. */
export type Task<T> = Generator<void, T, void>;

const LIGHT_STEPS = 4096;
/** The block size for steps whose cost grows with a text's length or a row's width. */
export const HEAVY_STEPS = 32;

/** For hot loops: the loop stays in a plain function, which engines optimise better than a generator. */
export function* inBlocks(count: number, work: (from: number, to: number) => void, size = LIGHT_STEPS): Task<void> {
  for (let from = 0; from < count; from += size) {
    if (from > 0) yield;
    work(from, Math.min(count, from + size));
  }
}

export function forEachIndex(count: number, visit: (index: number) => void, size?: number): Task<void> {
  return inBlocks(
    count,
    (from, to) => {
      for (let index = from; index < to; index++) visit(index);
    },
    size,
  );
}

export function* mapIndexes<T>(count: number, make: (index: number) => T, size?: number): Task<T[]> {
  const results = new Array<T>(count);
  yield* forEachIndex(count, (index) => void (results[index] = make(index)), size);
  return results;
}

export function runToEnd<T>(task: Task<T>): T {
  let step = task.next();
  while (!step.done) step = task.next();
  return step.value;
}
