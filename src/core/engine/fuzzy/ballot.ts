export interface Voters {
  /** The items to vote for. */
  readonly items: ArrayLike<number>;
  readonly weight: number;
}

/** The best items, best first, with each one's share of the votes. */
export interface Election {
  readonly winners: readonly number[];
  readonly shares: readonly number[];
}

/** Finds the items that several lists have most in common, at a cost that depends on the lists alone. */
export class Ballot {
  private readonly votes: Float32Array;
  private readonly sizes: Float32Array;
  private readonly voted: Int32Array;

  /** Votes count for less the larger an item's `size`, as a long item is in many lists by chance. */
  constructor(sizes: readonly number[]) {
    this.sizes = new Float32Array(sizes.length);
    this.sizes.set(sizes);
    this.votes = new Float32Array(sizes.length);
    this.voted = new Int32Array(sizes.length);
  }

  /** The `places` best items. Short lists say most, so they go first, until `budget` votes are cast. */
  elect(lists: Voters[], ownSize: number, places: number, budget: number): Election {
    const { votes, voted, sizes } = this;
    let count = 0;
    for (const { items, weight } of lists.sort((a, b) => a.items.length - b.items.length)) {
      if (items.length > budget && count > 0) break;
      const end = Math.min(items.length, budget);
      for (let at = 0; at < end; at++) {
        if (votes[items[at]] === 0) voted[count++] = items[at];
        votes[items[at]] += weight;
      }
      budget -= end;
    }

    const winners: number[] = [];
    const shares: number[] = [];
    let lowest = 0;
    for (let at = 0; at < count; at++) {
      const item = voted[at];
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
