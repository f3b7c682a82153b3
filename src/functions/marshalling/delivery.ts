import { LIMITS } from "../../core/cells/limits";
import type { Output } from "./output";

/**
 * Office.js sends all waiting results to Excel on the web in one request, and never delivers a request that is too
 * large. So a result that would overfill the next request waits until that one has left.
 */

/** Office.js waits this long at most for an earlier request. It never sends the result of a cancelled call. */
const LONGEST_WAIT_MS = 16_000;
/** What a request holds for each result besides its cells. */
const ENVELOPE_BYTES = 32;

interface Batch {
  bytes: number;
  readonly hasLeft: Promise<void>;
  readonly noteLeaving: () => void;
}

let batch = newBatch();

export function deliver({ matrix, bytes }: Output): unknown[][] | Promise<unknown[][]> {
  if (bytes === 0) return matrix;
  if (batch.bytes > 0 && batch.bytes + bytes > LIMITS.webBytes) {
    const full = batch;
    const timer = setTimeout(full.noteLeaving, LONGEST_WAIT_MS);
    return full.hasLeft.then(() => {
      clearTimeout(timer);
      return deliver({ matrix, bytes });
    });
  }
  batch.bytes += bytes + ENVELOPE_BYTES;
  const { noteLeaving } = batch;
  // Being turned into JSON is the only sign that a result is leaving.
  const toJSON = () => {
    noteLeaving();
    return matrix.slice();
  };
  return Object.defineProperty(matrix, "toJSON", { value: toJSON, configurable: true });
}

function newBatch(): Batch {
  let release = () => {};
  const hasLeft = new Promise<void>((resolve) => {
    release = resolve;
  });
  const made = { bytes: 0, hasLeft, noteLeaving };
  function noteLeaving() {
    if (batch === made) batch = newBatch();
    release();
  }
  return made;
}
