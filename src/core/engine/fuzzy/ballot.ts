/** Finds the items that hold most of some terms, at a cost that does not grow with the number of items. */

import { lengthOf, type Postings } from "./postings";

/** The best items, best first, with each one's share of the votes. */
export interface Election {
  readonly winners: readonly number[];
  readonly shares: readonly number[];
}

/** How many holders of terms an election may visit. */
export interface Budget {
  readonly usual: number;
  /** While an item that has no votes yet could still come near the leader. */
  readonly contested: number;
  /** While the terms that have not voted far outweigh those that have. */
  readonly most: number;
}

interface Voter {
  readonly term: number;
  readonly weight: number;
  readonly holders: number;
}

/** An item that cannot get this share of the leader's votes is no rival to it. */
const CONTENDING = 0.6;
/** While this many times the leader's votes are still to be cast, its lead says nothing. */
const UNDECIDED = 3;
/** Among more than a few nominees, only those with this share of the leader's votes are worth searching for common terms. */
const PROMISING = 0.3;
const FEW_NOMINEES = 50;

/** Rare terms nominate the items that hold them. Common terms only add their votes to those nominees. */
export class Ballot {
  private voters: Voter[] = [];
  private readonly votes: Float32Array;
  private readonly commonWeights: Float32Array;
  private readonly nominees: number[] = [];
  private nomineeCount = 0;
  private leadingVotes = 0;

  /** Votes count for less the larger an item's size, as a long item holds many terms by chance. */
  constructor(
    private readonly postings: Postings,
    private readonly sizes: readonly number[],
    private readonly budget: Budget,
  ) {
    this.votes = new Float32Array(sizes.length);
    this.commonWeights = new Float32Array(postings.itemsByTerm.starts.length);
  }

  /** In the next election, the items that hold `term` get `weight` more votes. */
  voteFor(term: number, weight: number): void {
    const holders = lengthOf(this.postings.itemsByTerm, term);
    if (holders > 0 && weight > 0) this.voters.push({ term, weight, holders });
  }

  /** The `places` best items. */
  elect(ownSize: number, places: number): Election {
    const { voters, budget } = this;
    this.voters = [];
    this.nomineeCount = 0;
    this.leadingVotes = 0;
    sortRarestFirst(voters);

    let weightLeft = 0;
    for (const { weight } of voters) weightLeft += weight;
    let visited = 0;
    let next = 0;
    for (; next < voters.length; next++) {
      const voter = voters[next];
      visited += voter.holders;
      if (visited > this.allowance(weightLeft)) break;
      this.nominate(voter.term, voter.holders, voter.weight);
      weightLeft -= voter.weight;
    }
    if (next < voters.length) {
      const { term, holders } = voters[next];
      // Some holders of a common term stand in for all, so that the leader has rivals. They get its votes below.
      const standIns = next === 0 ? budget.most : places - this.nomineeCount;
      this.nominate(term, Math.min(holders, standIns), Number.EPSILON);
      this.addCommonVotes(voters.slice(next));
    }
    return this.count(ownSize, places);
  }

  private allowance(weightLeft: number): number {
    if (weightLeft >= UNDECIDED * this.leadingVotes) return this.budget.most;
    return weightLeft >= CONTENDING * this.leadingVotes ? this.budget.contested : this.budget.usual;
  }

  private nominate(term: number, holders: number, weight: number): void {
    const { votes, nominees } = this;
    const { starts, entries } = this.postings.itemsByTerm;
    let { nomineeCount, leadingVotes } = this;
    const end = starts[term] + holders;
    for (let at = starts[term]; at < end; at++) {
      const item = entries[at];
      if (votes[item] === 0) nominees[nomineeCount++] = item;
      votes[item] += weight;
      if (votes[item] > leadingVotes) leadingVotes = votes[item];
    }
    this.nomineeCount = nomineeCount;
    this.leadingVotes = leadingVotes;
  }

  private addCommonVotes(voters: readonly Voter[]): void {
    const { votes, nominees, nomineeCount, commonWeights } = this;
    const { starts, entries } = this.postings.termsByItem;
    for (const { term, weight } of voters) commonWeights[term] += weight;
    const leastVotes = nomineeCount > FEW_NOMINEES ? PROMISING * this.leadingVotes : 0;
    for (let nominee = 0; nominee < nomineeCount; nominee++) {
      const item = nominees[nominee];
      if (votes[item] < leastVotes) continue;
      const end = starts[item + 1];
      let more = 0;
      for (let at = starts[item]; at < end; at++) more += commonWeights[entries[at]];
      votes[item] += more;
    }
    for (const { term } of voters) commonWeights[term] = 0;
  }

  private count(ownSize: number, places: number): Election {
    const { votes, nominees, nomineeCount, sizes } = this;
    const winners: number[] = [];
    const shares: number[] = [];
    let lowest = 0;
    for (let nominee = 0; nominee < nomineeCount; nominee++) {
      const item = nominees[nominee];
      const share = votes[item] / (ownSize + sizes[item]);
      votes[item] = 0;
      if (share <= lowest) continue;
      let place = winners.length < places ? winners.length : places - 1;
      for (; place > 0 && shares[place - 1] < share; place--) {
        winners[place] = winners[place - 1];
        shares[place] = shares[place - 1];
      }
      winners[place] = item;
      shares[place] = share;
      if (winners.length === places) lowest = shares[places - 1];
    }
    return { winners, shares };
  }
}

/** Up to this many, sorting by insertion is several times quicker than `sort`. */
const FEW_VOTERS = 40;

function sortRarestFirst(voters: Voter[]): void {
  if (voters.length > FEW_VOTERS) {
    voters.sort((a, b) => a.holders - b.holders);
    return;
  }
  for (let next = 1; next < voters.length; next++) {
    const voter = voters[next];
    let at = next;
    for (; at > 0 && voters[at - 1].holders > voter.holders; at--) voters[at] = voters[at - 1];
    voters[at] = voter;
  }
}
