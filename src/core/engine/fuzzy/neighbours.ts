/** Finds the pairs of records in one list that are close enough to be clustered. */

import { forEachIndex, HEAVY_STEPS, type Task } from "../../cells/task";
import { ceilingOf, fitsBoth } from "./confidence";
import type { ListTraits } from "./evidence";
import { likenessTo } from "./likeness";
import { traitsOfLength } from "./listTraits";
import { bestFirst, type Match, reaches } from "./matcher";
import type { RecordIndex } from "./recordIndex";

const NEIGHBOURS = 7;
/** A neighbour with less than this share of the votes that a record gives itself is not scored. */
const LEAST_VOTES = 0.25;
/** After this many neighbours that are too far, those with still fewer votes are not scored. */
const MOST_MISSES = 2;
/** Scores that differ by less than this are a tie. */
const TIE = 0.03;

export interface NearPair {
  readonly from: number;
  readonly to: number;
  readonly score: number;
}

export class Neighbours {
  private readonly traits: ListTraits;
  /** For each record, how many others have it among their near ones. */
  private readonly followers: Int32Array;

  constructor(
    private readonly index: RecordIndex,
    private readonly counts: ArrayLike<number>,
    private readonly threshold: number,
  ) {
    this.traits = traitsOfLength(index);
    this.followers = new Int32Array(index.phrases.length);
  }

  closeness(first: number, second: number): Match {
    const match = likenessTo(this.index.phrases.at(first), second, this.index, this.traits);
    const ceiling = ceilingOf(match.share ?? 1);
    return match.score > ceiling ? { ...match, score: ceiling } : match;
  }

  /** Ask once the near pairs are found. */
  isMoreCentral(record: number, other: number): boolean {
    return (this.counts[record] - this.counts[other] || this.followers[record] - this.followers[other]) > 0;
  }

  *nearPairs(): Task<NearPair[]> {
    const pairs: NearPair[] = [];
    const isTorn = new Uint8Array(this.followers.length);
    const addPairs = (from: number) => {
      const ranked = this.nearest(from);
      const near = ranked.filter(({ score }) => reaches(score, this.threshold));
      if (near.length > 0 && this.isBetweenTwo(from, ranked)) isTorn[from] = 1;
      for (const { index: to, score } of near) {
        pairs.push({ from, to, score });
        this.followers[to]++;
      }
    };
    yield* forEachIndex(isTorn.length, addPairs, HEAVY_STEPS);
    return pairs.filter(({ from, to }) => !isTorn[from] && !isTorn[to]);
  }

  private nearest(from: number): Match[] {
    const { winners, shares } = this.index.shortlist(this.index.phrases.at(from), NEIGHBOURS + 1);
    const matches: Match[] = [];
    let misses = 0;
    for (let place = 0; place < winners.length && shares[place] >= LEAST_VOTES * shares[0]; place++) {
      if (winners[place] === from) continue;
      const match = this.closeness(from, winners[place]);
      matches.push(match);
      if (!reaches(match.score, this.threshold)) misses++;
      if (misses >= MOST_MISSES && shares[place + 1] < shares[place]) break;
    }
    return matches.sort(bestFirst);
  }

  /**
   * A record that is as like one thing as another joins neither. So it is with a firm's name between those of two
   * branches, and with a rare spelling between two commoner ones.
   */
  private isBetweenTwo(record: number, [best, ...others]: readonly Match[]): boolean {
    const isCommoner = ({ index }: Match) => this.counts[index] > this.counts[record];
    return others.some((other) => {
      const isBranch = fitsBoth(best, other);
      if (!isBranch && best.score - other.score > TIE) return false;
      const between = this.closeness(best.index, other.index);
      if (reaches(between.score, this.threshold)) return false;
      return isBranch || between.isContradicted === true || (isCommoner(best) && isCommoner(other));
    });
  }
}
