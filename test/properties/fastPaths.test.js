import fc from "fast-check";
import { scanNumber, simpleNumber } from "../../src/core/reading/numbers/numberText";
import { toFifteenDigits } from "../../src/core/cells/precision";
import { key } from "../support/arbitraries";
import { compareNaturally, isBlank, keyOf, rowsOf, shown } from "../support/plain";
import { seeded } from "../support/random";
import { column, error, times } from "../support/ranges";
import { sift } from "../support/sift";

const number = fc.oneof(
  fc.integer({ min: -3, max: 3 }),
  fc.constantFrom(0.3, 0.1 + 0.2),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
);
const rich = (cell) => (cell === null ? null : { type: "Double", basicValue: cell });

test("a simple number is read as the full reader reads it", () => {
  fc.assert(
    fc.property(fc.stringMatching(/^-?[0-9.]{0,17}$/), (text) => {
      fc.pre(!Number.isNaN(simpleNumber(text)));
      // The space keeps the text off the fast path.
      expect(scanNumber(text)).toEqual(scanNumber(` ${text}`));
    }),
    { numRuns: 1000 },
  );
});

test("rounding to 15 digits agrees with toPrecision", () => {
  fc.assert(
    fc.property(
      fc.oneof(
        fc.double({ min: -1e20, max: 1e20, noNaN: true }),
        fc.maxSafeInteger().map((digits) => digits / 1e6),
      ),
      (value) => {
        expect(toFifteenDigits(value) + 0).toBe(Number(value.toPrecision(15)) + 0);
      },
    ),
    { numRuns: 1000 },
  );
});

// Wrapped numbers take the general path.
test.each([
  ["SORTMIXED", [2, -1]],
  ["MINMAXBY", [2]],
  ["MINMAXBY", [2, "both", null, null, "ties=last"]],
])("%s %j gives the same rows for a column of plain numbers as for wrapped ones", (name, args) => {
  fc.assert(
    fc.property(fc.array(fc.option(number), { minLength: 2 }), (cells) => {
      const ids = (values) =>
        rowsOf(
          sift(
            name,
            values.map((cell, id) => [id, cell]),
            ...args,
          ),
        ).map(([id]) => id);
      expect(ids(cells)).toEqual(ids(cells.map(rich)));
    }),
  );
});

test.each([
  ["few keys", 300],
  ["keys that outgrow the table of recent ones", 9000],
])("a long column of %s is tallied by the plain rules", (_, keyCount) => {
  fc.assert(
    fc.property(fc.array(key, { minLength: 1 }), fc.nat(), (oddKeys, seed) => {
      const { below, chance, pick } = seeded(seed);
      const cells = times(20_000, () =>
        chance(0.2) ? pick(oddKeys) : `${pick(["k", "K", " k"])}${below(keyCount)}-end`,
      );
      const counts = new Map();
      for (const cell of cells.filter((cell) => !isBlank(cell))) {
        const [first, count] = counts.get(keyOf(cell)) ?? [cell, 0];
        counts.set(keyOf(cell), [first, count + 1]);
      }
      expect(sift("TALLY", column(cells), "sort=seen")).toEqual([...counts.values()]);
    }),
    { numRuns: 4 },
  );
});

test("a long column of mostly distinct values sorts as the plain comparison does", () => {
  fc.assert(
    fc.property(
      fc.nat(),
      fc.constantFrom(["item", "Item", "x"], ["élan", "Elan ", "товар"]),
      fc.constantFrom(1, -1),
      (seed, words, direction) => {
        const { below, chance, pick } = seeded(seed);
        const odd = () => pick([null, " ", true, error("#N/A"), "item7", "ITEM  7", 7, "7"]);
        const rows = times(10_000, (id) => [
          chance(0.01) ? odd() : pick([below(1e6), `${below(1e6)}`, `${pick(words)}${below(1e5)}`]),
          id,
        ]);
        expect(sift("SORTMIXED", rows, 1, direction)).toEqual(
          rows.toSorted(([a], [b]) => compareNaturally(a, b, direction)).map(shown),
        );
      },
    ),
    { numRuns: 4 },
  );
});
