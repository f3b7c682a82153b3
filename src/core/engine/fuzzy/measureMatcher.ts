import { firstWhere } from "../../cells/indexes";
import type { KeyOptions } from "../../cells/normalize";
import { mapIndexes, type Task } from "../../cells/task";
import { bitCount, type Match, type Matcher } from "./matcher";
import { type Measure, preparer } from "./measures";
import type { Records } from "./records";

/** A census is a bit mask each for the characters that occur once, twice and three times, then how many more there are. */
const LEVELS = 3;
const CENSUS = LEVELS + 1;
const ROUNDING = 1e-9;

/**
 * Gives exactly the candidates that measuring all would. A census of each text's characters caps its score, so only
 * the few that could beat the threshold and the best so far are measured.
 */
export function* measureMatcher(
  candidates: Records,
  measure: Measure,
  threshold: number,
  options: KeyOptions,
): Task<Matcher> {
  const prepareText = preparer(measure, options);
  const prepare = (record: readonly string[]) => prepareText(record.filter(Boolean).join(" "));
  const censuses = new Int32Array(CENSUS * candidates.count);
  const lengths = new Int32Array(candidates.count);
  const texts = yield* mapIndexes(candidates.count, (index) => {
    const text = prepare(candidates.recordAt(index));
    censuses.set(censusOf(text), CENSUS * index);
    lengths[index] = text.length;
    return text;
  });

  /** The first candidate from `index` on whose ceiling reaches `floor`, or the end. */
  function nextHopeful(index: number, [once, twice, thrice, more]: number[], length: number, floor: number): number {
    for (let at = CENSUS * index; index < texts.length; index++, at += CENSUS) {
      const shared =
        bitCount(once & censuses[at]) +
        bitCount(twice & censuses[at + 1]) +
        bitCount(thrice & censuses[at + 2]) +
        Math.min(more, censuses[at + 3]);
      if (measure.ceiling(shared, length, lengths[index]) >= floor) break;
    }
    return index;
  }

  function* closest(record: readonly string[], count: number): Task<Match[]> {
    const text = prepare(record);
    const census = censusOf(text);
    const best: Match[] = [];
    const next = (from: number) =>
      nextHopeful(from, census, text.length, Math.max(threshold, best[count - 1]?.score ?? 0) - ROUNDING);
    for (let index = next(0); index < texts.length; index = next(index + 1)) {
      const score = measure.score(text, texts[index]);
      const place = firstWhere(best.length, (at) => best[at].score < score);
      if (place < count) best.splice(place, 0, { index, score });
      if (best.length > count) best.pop();
      yield;
    }
    return best;
  }

  return { closest, rate: (ranked) => ranked };
}

function censusOf(text: string): number[] {
  const census = new Array<number>(CENSUS).fill(0);
  for (let at = 0; at < text.length; at++) {
    const bit = 1 << (text.charCodeAt(at) & 31);
    let level = 0;
    while (level < LEVELS && census[level] & bit) level++;
    census[level] += level < LEVELS ? bit : 1;
  }
  return census;
}
