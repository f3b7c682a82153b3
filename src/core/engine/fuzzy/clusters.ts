/** Gathers the records of one list that are the same thing. */

import { allIndexes } from "../../cells/indexes";
import { forEachIndex, HEAVY_STEPS, type Task } from "../../cells/task";
import { type Match, reaches } from "./matcher";
import { Neighbours } from "./neighbours";
import { RecordIndex } from "./recordIndex";
import type { Records } from "./records";

/** How many records of each cluster are compared to estimate the average over all their pairs. */
const SAMPLE = 4;

interface Cluster {
  readonly members: number[];
  /** The member that the others are most likely variants of. */
  centre: number;
}

/**
 * The most alike pairs first, two clusters join if their records reach the threshold on average, or if those of one
 * reach it with the other's centre. `counts` says how many rows each record stands for. Returns a record of its
 * cluster for each record.
 */
export function* clusterRecords(
  records: Records,
  counts: ArrayLike<number>,
  columnWeights: readonly number[],
  threshold: number,
): Task<Int32Array> {
  // Only equal keys score 1, and those are one record.
  if (threshold >= 1) return allIndexes(records.count);
  const neighbours = new Neighbours(yield* RecordIndex.of(records, columnWeights), counts, threshold);
  const pairs = yield* neighbours.nearPairs();
  yield;
  pairs.sort((a, b) => b.score - a.score);

  const roots = allIndexes(records.count);
  const clusters = new Map<number, Cluster>();
  const clusterAt = (root: number) => clusters.get(root) ?? { members: [root], centre: root };
  const refused = new Set<number>();
  const join = (at: number) => {
    const [first, second] = [roots[pairs[at].from], roots[pairs[at].to]];
    const key = Math.min(first, second) * records.count + Math.max(first, second);
    if (first === second || refused.has(key)) return;
    const [small, large] = [clusterAt(first), clusterAt(second)].sort((a, b) => a.members.length - b.members.length);
    const centre = neighbours.isMoreCentral(small.centre, large.centre) ? small.centre : large.centre;
    if (large.members.length > 1 && !belongTogether(small, large, centre, neighbours, threshold)) {
      refused.add(key);
      return;
    }
    const root = large.members[0];
    clusters.delete(small.members[0]);
    clusters.set(root, large);
    large.centre = centre;
    for (const record of small.members) {
      roots[record] = root;
      large.members.push(record);
    }
  };
  yield* forEachIndex(pairs.length, join, HEAVY_STEPS);
  return roots;
}

function belongTogether(a: Cluster, b: Cluster, centre: number, neighbours: Neighbours, threshold: number): boolean {
  const pairs = sampleOf(a).flatMap((first) => sampleOf(b).map((second) => neighbours.closeness(first, second)));
  if (pairs.some(({ score, isContradicted }) => isContradicted && !reaches(score, threshold))) return false;
  if (reaches(averageOf(pairs), threshold)) return true;
  // Two misspellings of one name are each nearer to it than to each other.
  const joining = centre === a.centre ? b : a;
  return reaches(averageOf(sampleOf(joining).map((record) => neighbours.closeness(record, centre))), threshold);
}

function averageOf(matches: readonly Match[]): number {
  return matches.reduce((sum, { score }) => sum + score, 0) / matches.length;
}

function sampleOf({ members }: Cluster): readonly number[] {
  if (members.length <= SAMPLE) return members;
  return Array.from({ length: SAMPLE }, (_, at) => members[Math.round((at * (members.length - 1)) / (SAMPLE - 1))]);
}
