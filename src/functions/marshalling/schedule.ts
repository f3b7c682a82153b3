import { SiftError } from "../../core/cells/errors";
import { runToEnd, type Task } from "../../core/cells/task";
import type { Invocation } from "./host";

const SLICE_MS = 50;
const { now } = Date;

/** Quick work answers at once. Longer work goes on in slices, between which the host can respond or cancel. */
export function schedule<T>(task: Task<T>, invocation: Invocation | undefined): T | Promise<T> {
  if (invocation?.blocking) return runToEnd(task);
  let cancelled = false;
  if (invocation) invocation.onCanceled = () => void (cancelled = true);

  const first = runSlice(task);
  if (first.done) return first.value;
  return (async () => {
    for (;;) {
      await nextTurn();
      if (cancelled) throw new SiftError({ cause: "The calculation was cancelled" }, "#N/A");
      const step = runSlice(task);
      if (step.done) return step.value;
    }
  })();
}

function runSlice<T>(task: Task<T>): IteratorResult<void, T> {
  const end = now() + SLICE_MS;
  let step = task.next();
  while (!step.done && now() < end) step = task.next();
  return step;
}

/** A message, not a timer: browsers slow a hidden page's timers to one a second, and the pane is often hidden. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof MessageChannel === "undefined") return void setTimeout(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
