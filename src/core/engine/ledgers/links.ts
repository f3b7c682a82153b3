/** Finds the possible pairs among some entries, and chooses those that keep both sides in the order of their dates. */

import { forEachIndex, HEAVY_STEPS, type Task } from "../../cells/task";
import { around, type Books } from "./books";
import { dayOrder, type Entry, otherSide, SIDES, type Sides } from "./entry";

export type Link = readonly [left: Entry, right: Entry];

/** Up to this many possible pairs, all are looked at. */
const FEW_PAIRS = 400;
/** Beyond that an entry meets its neighbours in time: fewer of them among very many entries, which are alike anyway. */
const REACH = { usual: 8, crowded: 2, crowd: 1000 };
/** One pair more is worth more than any days saved. */
const PAIR_WORTH = 1e4;

export interface WeighedLink {
  readonly link: Link;
  readonly weight: number;
}

/** For sorting. Of equal links the earlier comes first, whichever side is the left. */
export function heaviestFirst(a: WeighedLink, b: WeighedLink): number {
  const rankOf = ({ link }: WeighedLink) => link[0].rank + link[1].rank;
  return b.weight - a.weight || rankOf(a) - rankOf(b);
}

export function* visitLinks(sides: Sides, visit: (left: Entry, right: Entry) => void): Task<void> {
  const [lefts, rights] = sides;
  if (lefts.length * rights.length <= FEW_PAIRS) {
    for (const left of lefts) for (const right of rights) visit(left, right);
    return;
  }
  const reach = lefts.length + rights.length > REACH.crowd ? REACH.crowded : REACH.usual;
  for (const side of SIDES) {
    const own = sides[side];
    let earlierThatDay = 0;
    const meet = (at: number) => {
      // The tenth entry of a day meets those around the other side's tenth, so that a busy day pairs off at once.
      earlierThatDay = at > 0 && dayOrder(own[at - 1]) === dayOrder(own[at]) ? earlierThatDay + 1 : 0;
      for (const other of around(sides[otherSide(side)], dayOrder(own[at]), reach, earlierThatDay)) {
        if (side === 0) visit(own[at], other);
        else visit(other, own[at]);
      }
    };
    yield* forEachIndex(own.length, meet, 8 * HEAVY_STEPS);
  }
}

/** The most links that do not cross, and of those the ones whose dates fit best. */
export function* uncrossed(links: Link[], books: Books): Task<Link[]> {
  if (links.length === 1) return links;
  links.sort((a, b) => a[0].rank - b[0].rank || b[1].rank - a[1].rank);
  yield;
  const ranks = [...new Set(links.map(([, right]) => right.rank))].sort((a, b) => a - b);
  const places = new Map(ranks.map((rank, at) => [rank, at + 1]));
  // A Fenwick tree of the best chain that ends at or before each right entry. Links are counted from 1; 0 is none.
  const tree = new Int32Array(ranks.length + 1);
  const worth = new Float64Array(links.length + 1);
  const before = new Int32Array(links.length + 1);
  const bestUpTo = (place: number) => {
    let best = 0;
    for (let at = place; at > 0; at -= at & -at) if (worth[tree[at]] > worth[best]) best = tree[at];
    return best;
  };
  yield* forEachIndex(links.length, (index) => {
    const [left, right] = links[index];
    const [link, place] = [index + 1, places.get(right.rank) ?? 0];
    before[link] = bestUpTo(place - 1);
    // Of equally good links the earlier wins, whichever side is the left.
    const lateness =
      (left.rank + right.rank + 1 - 1 / (2 + left.rank * right.rank)) / (PAIR_WORTH * (links.length + 1));
    worth[link] = worth[before[link]] + PAIR_WORTH - books.dateCost(left, right) ** 1.1 - lateness;
    for (let at = place; at < tree.length; at += at & -at) if (worth[link] > worth[tree[at]]) tree[at] = link;
  });
  const chosen: Link[] = [];
  for (let link = bestUpTo(ranks.length); link > 0; link = before[link]) chosen.push(links[link - 1]);
  return chosen;
}
