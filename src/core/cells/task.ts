/** Work that can be paused. Each `yield` is a point where its runner may let the host breathe, or cancel. */
export type Task<T> = Generator<void, T, void>;

const LIGHT_STEPS = 4096;
/** The most steps in a block when each does work in proportion to a text's length or a row's width. */
export const HEAVY_STEPS = 32;
const BLOCK_MS = 20;
const { now } = Date;

/**
 * For hot loops: the loop stays in a plain function, which engines optimise better than a generator. Blocks start
 * small and grow up to `mostSteps` while they are quick, so very long texts do not hold the thread either.
 */
export function* inBlocks(
  count: number,
  work: (from: number, to: number) => void,
  mostSteps = LIGHT_STEPS,
): Task<void> {
  let steps = Math.ceil(mostSteps / 128);
  if (count === 0) return;
  if (count <= steps) return work(0, count);
  for (let from = 0; from < count;) {
    const start = now();
    const to = Math.min(count, from + steps);
    work(from, to);
    from = to;
    steps = now() - start < BLOCK_MS ? Math.min(mostSteps, 4 * steps) : Math.ceil(steps / 4);
    yield;
  }
}

export function forEachIndex(count: number, visit: (index: number) => void, mostSteps?: number): Task<void> {
  return inBlocks(
    count,
    (from, to) => {
      for (let index = from; index < to; index++) visit(index);
    },
    mostSteps,
  );
}

export function* mapIndexes<T>(count: number, make: (index: number) => T, mostSteps?: number): Task<T[]> {
  const results = new Array<T>(count);
  const fill = (from: number, to: number) => {
    for (let index = from; index < to; index++) results[index] = make(index);
  };
  yield* inBlocks(count, fill, mostSteps);
  return results;
}

export function runToEnd<T>(task: Task<T>): T {
  let step = task.next();
  while (!step.done) step = task.next();
  return step.value;
}

/** For `filter` over many rows. */
export function* filterIndexes(count: number, keep: (index: number) => boolean, mostSteps?: number): Task<number[]> {
  const kept: number[] = [];
  yield* forEachIndex(
    count,
    (index) => {
      if (keep(index)) kept.push(index);
    },
    mostSteps,
  );
  return kept;
}
