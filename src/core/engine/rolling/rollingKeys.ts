import type { Cell } from "../../cells/cell";
import type { Task } from "../../cells/task";
import type { Groups } from "../keys/groups";
import { slide, type Windows } from "./sequence";

export function rollingDistinct({ codes, count }: Groups, windows: Windows): Task<Cell[]> {
  const counts = new Int32Array(count);
  let distinct = 0;
  return slide<Cell>(windows, {
    enter(place) {
      if (counts[codes[windows.rows[place]]]++ === 0) distinct++;
    },
    leave(place) {
      if (--counts[codes[windows.rows[place]]] === 0) distinct--;
    },
    figure: () => distinct,
  });
}

/** The row of each window's most frequent key, the earliest of equals. A tournament tree of the keys holds the winner. */
export function rollingModeRows({ codes, count }: Groups, windows: Windows): Task<number[]> {
  const { rows } = windows;
  const counts = new Int32Array(count);
  const firstPlaces = new Int32Array(count);
  const lastPlaces = new Int32Array(count);
  const nextPlaces = new Int32Array(rows.length);
  const winners = new Int32Array(2 * count);
  for (let code = 0; code < count; code++) winners[count + code] = code;

  function replay(code: number): void {
    for (let node = (count + code) >>> 1; node > 0; node >>>= 1) {
      const [a, b] = [winners[2 * node], winners[2 * node + 1]];
      const aWins = counts[a] === counts[b] ? firstPlaces[a] <= firstPlaces[b] : counts[a] > counts[b];
      winners[node] = aWins ? a : b;
    }
  }
  for (let node = count - 1; node > 0; node--) winners[node] = winners[2 * node];

  return slide(windows, {
    enter(place) {
      const code = codes[rows[place]];
      if (counts[code]++ === 0) firstPlaces[code] = place;
      else nextPlaces[lastPlaces[code]] = place;
      lastPlaces[code] = place;
      replay(code);
    },
    leave(place) {
      const code = codes[rows[place]];
      counts[code]--;
      firstPlaces[code] = nextPlaces[place];
      replay(code);
    },
    figure: () => rows[firstPlaces[winners[1]]],
  });
}
