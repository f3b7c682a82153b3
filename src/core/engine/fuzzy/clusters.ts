import { allIndexes } from "../../cells/indexes";
import { forEachIndex, HEAVY_STEPS, type Task } from "../../cells/task";
import { fitsBoth, trustInLead } from "./confidence";
import { likenessTo, withEvidence } from "./likeness";
import { bestFirst, type Match, reaches } from "./matcher";
import { RecordIndex } from "./recordIndex";
import type { Records } from "./records";

const NEIGHBOURS = 7;
/** A neighbour with less than this share of the votes that a record gives itself is not scored. */
const LEAST_VOTES = 0.25;
/** How many records of each cluster are compared to estimate the average over all their pairs. */
const SAMPLE = 4;
/** In a long list, being among a record's nearest is evidence, as a lead over the runner-up is for a match. */
const LIFT = 0.8;
/** Likenesses that differ by less than this are a tie. */
const TIE = 0.005;
/** Two records are different things if they are this much less like each other than like a third. */
const APART = 0.1;

interface Edge extends Match {
  readonly from: number;
}

/**
 * Average linkage over each record's nearest neighbours: the most alike pairs first, two clusters join if their
 * records reach the threshold on average. Returns a record of its cluster for each record.
 */
export function* clusterRecords(
  records: Records,
  columnWeights: readonly number[],
  threshold: number,
): Task<Int32Array> {
  const index = yield* RecordIndex.of(records, columnWeights);
  // Only equal keys score 1, and those are one record.
  if (threshold >= 1) return allIndexes(records.count);
  const edges = yield* nearPairs(index, threshold);
  yield;
  edges.sort((a, b) => b.score - a.score);

  const parents = allIndexes(records.count);
  const rootOf = (record: number) => {
    let root = record;
    while (parents[root] !== root) root = parents[root];
    parents[record] = root;
    return root;
  };
  const members = new Map<number, number[]>();
  const refused = new Set<number>();
  const join = (at: number) => {
    const roots = [rootOf(edges[at].from), rootOf(edges[at].index)];
    const [small, large] = roots.map((root) => members.get(root) ?? [root]).sort((a, b) => a.length - b.length);
    const pair = Math.min(...roots) * records.count + Math.max(...roots);
    if (roots[0] === roots[1] || refused.has(pair)) return;
    if (large.length > 1 && !reaches(linkage(small, large, index), threshold)) {
      refused.add(pair);
      return;
    }
    parents[small[0]] = large[0];
    for (const record of small) large.push(record);
    members.delete(small[0]);
    members.set(large[0], large);
  };
  yield* forEachIndex(edges.length, join, HEAVY_STEPS);
  return parents.map((_, record) => rootOf(record));
}

function closeness(first: number, second: number, index: RecordIndex): Match {
  const match = likenessTo(index.phrases[first], second, index);
  if (match.doubt) return match;
  return { ...match, score: withEvidence(match.score, LIFT * trustInLead(index.phrases.length)) };
}

function* nearPairs(index: RecordIndex, threshold: number): Task<Edge[]> {
  const edges: Edge[] = [];
  const isTorn = new Uint8Array(index.phrases.length);
  const addNeighbours = (from: number) => {
    const phrase = index.phrases[from];
    const { winners, shares } = index.shortlist(phrase, NEIGHBOURS + 1);
    const others = winners.filter((other, place) => other !== from && shares[place] >= LEAST_VOTES * shares[0]);
    const ranked = others.map((other) => closeness(from, other, index)).sort(bestFirst);
    const near = ranked.filter((match) => reaches(match.score, threshold));
    if (near.length > 0 && isBetweenTwo(ranked, index, threshold)) isTorn[from] = 1;
    for (const { index: to, score } of near) edges.push({ from, index: to, score });
  };
  yield* forEachIndex(index.phrases.length, addNeighbours, HEAVY_STEPS);
  return edges.filter(({ from, index: to }) => !isTorn[from] && !isTorn[to]);
}

/** A record that is as like one thing as another, as a firm's name is like those of two branches, joins neither. */
function isBetweenTwo([best, ...others]: readonly Match[], index: RecordIndex, threshold: number): boolean {
  return others.some((other) => {
    if (best.score - other.score > TIE && !fitsBoth(best, other)) return false;
    return closeness(best.index, other.index, index).score < Math.min(threshold, other.score - APART);
  });
}

/** The average likeness of two clusters, but no more than that of a pair that contradicts each other. */
function linkage(first: readonly number[], second: readonly number[], index: RecordIndex): number {
  const pairs = spreadOver(first).flatMap((a) => spreadOver(second).map((b) => closeness(a, b, index)));
  const average = pairs.reduce((sum, { score }) => sum + score, 0) / pairs.length;
  return Math.min(average, ...pairs.filter((pair) => pair.doubt === "contradicted").map(({ score }) => score));
}

function spreadOver(records: readonly number[]): readonly number[] {
  if (records.length <= SAMPLE) return records;
  return Array.from({ length: SAMPLE }, (_, at) => records[Math.round((at * (records.length - 1)) / (SAMPLE - 1))]);
}
