import { isObject, type Json } from "./value";

export interface Found {
  /** What each `*` matched: a name, or a position from 1. */
  readonly keys: readonly (string | number)[];
  readonly value: Json;
}

export function stepsOf(path: string): string[] {
  const trimmed = path.trim().replace(/^\$(?:\.|$)/, "");
  return trimmed === "" ? [] : trimmed.split(".");
}

/** Follows a dotted path. `reached` is told how many steps each branch got through, to explain a miss. */
export function* follow(
  value: Json,
  steps: readonly string[],
  reached: (steps: number) => void,
  done = 0,
  keys: Found["keys"] = [],
): Generator<Found, void> {
  reached(done);
  const step = steps[done];
  if (done === steps.length) {
    yield { keys, value };
  } else if (Array.isArray(value) && /^\d+$/.test(step)) {
    if (+step >= 1 && +step <= value.length) yield* follow(value[+step - 1], steps, reached, done + 1, keys);
  } else if (Array.isArray(value) || (isObject(value) && step === "*")) {
    // An empty container is no wrong path, only one with nothing in it. A name is looked for in each item of a list.
    if ((Array.isArray(value) ? value.length : value.size) === 0) reached(steps.length);
    for (const [key, item] of value.entries()) {
      if (step === "*")
        yield* follow(item, steps, reached, done + 1, [...keys, typeof key === "number" ? key + 1 : key]);
      else yield* follow(item, steps, reached, done, keys);
    }
  } else if (isObject(value)) {
    // A name may hold dots itself.
    for (let end = done + 1; end <= steps.length && steps[end - 1] !== "*"; end++) {
      const field = value.get(steps.slice(done, end).join("."));
      if (field !== undefined) return yield* follow(field, steps, reached, end, keys);
    }
  }
}
