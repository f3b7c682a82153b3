import { seeded } from "./random";
import { times } from "./ranges";

const SYLLABLES = "bar cor dun fel gar hol kin lom mar nor pen ros sal tam vic wes".split(" ");
const TRADES = ["Bakery", "Motors", "Packaging", "Dental", "Haulage", "Timber"];
const FIRST_DAY = 46_023;
export const LEDGER_COLUMNS = [
  [
    ["Amount", ""],
    ["In", "Out"],
  ],
  "Date",
  "Text",
];

/**
 * A cash book and its bank statement of about `size` rows each, with the ids that belong together under each status.
 * The bank cuts names short, and is up to four days late. With `sameAmount`, nothing but text and date tells rows apart.
 */
export function generatedLedgers(seed, size, { sameAmount = false } = {}) {
  const { pick, below } = seeded(seed);
  const sides = [[["Id", "Date", "Text", "Amount"]], [["Id", "Date", "Text", "Out", "In"]]];
  const truth = { matched: [], batch: [], check: [], reversed: [] };
  const parties = times(Math.ceil(size / 5), () => `${times(3, () => pick(SYLLABLES)).join("")} ${pick(TRADES)}`);
  const span = Math.min(365, Math.ceil(size / 8));
  const cents = () => (sameAmount ? 5000 : below(4) === 0 ? 2500 * (1 + below(12)) : 1000 + below(200_000));
  const add = (side, day, text, amount) => {
    const id = `${"LR"[side]}${sides[side].length}`;
    const figures = side === 0 ? [amount / 100] : [amount < 0 ? -amount / 100 : null, amount > 0 ? amount / 100 : null];
    sides[side].push([id, day, text, ...figures]);
    return id;
  };

  for (let number = 100_000; sides[0].length <= size; number++) {
    const [day, party, amount, lag] = [FIRST_DAY + below(span), pick(parties), cents(), below(5)];
    const cut = party.toUpperCase().slice(0, 12);
    const kind = sameAmount ? below(14) : below(20);
    if (kind < 6)
      truth.matched.push([
        add(0, day, `${party}, chq ${number}`, -amount),
        add(1, day + lag, `CHQ ${number}`, -amount),
      ]);
    else if (kind < 13) truth.matched.push([add(0, day, party, amount), add(1, day + lag, `FPI ${cut}`, amount)]);
    else if (kind === 13) add(below(2), day, party, -amount);
    else if (kind < 16) {
      const parts = times(2 + below(3), cents);
      const ids = parts.map((part) => add(0, day, `Slip ${number} ${pick(parties)}`, part));
      truth.batch.push([
        ...ids,
        add(
          1,
          day + lag,
          `DEPOSIT ${number}`,
          parts.reduce((a, b) => a + b),
        ),
      ]);
    } else if (kind === 16)
      truth.check.push([add(0, day, `chq ${number}`, -amount), add(1, day + 12 + lag, `CHQ ${number}`, -amount)]);
    else if (kind === 17)
      truth.check.push([add(0, day, party, amount), add(1, day + lag, `FPI ${cut}`, Math.round(amount * 0.98))]);
    else if (kind === 18)
      truth.reversed.push([
        add(0, day, `${party}, chq ${number}`, -amount),
        add(0, day + lag, `Void chq ${number}`, amount),
      ]);
    else add(1, day, "ACCOUNT FEE", -(100 + below(900)));
  }
  return { left: sides[0], right: sides[1], truth };
}

/** Each group of a result as its status and its sorted ids, which are in each table's first column. */
export function groupsIn(result, leftWidth) {
  const groups = new Map();
  for (const [at, row] of result.slice(1).entries()) {
    const key = row[1] || `alone ${at}`;
    if (!groups.has(key)) groups.set(key, { status: row[0], ids: [] });
    groups.get(key).ids.push(...[row[3], row[3 + leftWidth]].filter(Boolean));
  }
  return [...groups.values()].map(({ status, ids }) => ({ status, ids: ids.sort() }));
}

/** For each status, the share of the groups given that are true, and the share of the true ones that are given. */
export function accuracyOf(result, { left, truth }) {
  const groups = groupsIn(result, left[0].length);
  return Object.entries(truth).map(([status, wanted]) => {
    const known = new Set(wanted.map((ids) => ids.toSorted().join()));
    const given = groups.filter((group) => group.status === status);
    const right = given.filter(({ ids }) => known.has(ids.join())).length;
    return { status, precision: right / given.length, recall: right / wanted.length };
  });
}
