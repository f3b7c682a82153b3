import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { uniformInt } from "pure-rand/distribution/uniformInt";

/** Seeded choices for made-up data. */
export function seeded(seed) {
  const generator = xoroshiro128plus(seed);
  const below = (count) => uniformInt(generator, 0, count - 1);
  return {
    below,
    chance: (share) => below(1000) < share * 1000,
    pick: (items) => items[below(items.length)],
    /** Early items far more often than late ones, as with real words. */
    skewed: (items) => items[below(below(items.length) + 1)],
  };
}
