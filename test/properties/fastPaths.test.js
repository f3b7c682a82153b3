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

test("a long table is filtered in one pass as the whole reader filters it", () => {
  const makers = [
    ({ below }) => below(2000) / 4 - 100,
    ({ below }) => (below(300_000) / 100).toFixed(2),
    ({ below, pick }) => pick([below(9), `${below(9)}`, 0.1 + 0.2]),
    ({ below, pick }) => `${pick(["Region", "region ", "Zürich"])} ${below(4)}`,
    ({ below, pick }) => pick([2020 + below(5), 20240310 + below(9), `${20240310 + below(9)}`, "20240314153000"]),
    ({ below, pick }) => pick([`2024-03-1${below(9)}`, `1${below(9)} Mar 2024`]),
    ({ pick }) => pick([true, false, "TRUE"]),
    ({ below }) => `Q${1 + below(4)} 2024`,
    ({ below }) => below(9),
  ];
  const odd = [null, "", " ", "n/a", "$5", "1,5", "2OO", "007", 3, "2024-03-14", error("#N/A"), rich(3), "≥3"];
  const limits = [">3", "<=0.3", ">=2022", "<20240314", ">2024.03", ">1.200", "≥3", ">-5", 3, "<>3", 2024, "=2024"];
  const keys = ["Region 3", "<>zurich 1", "<>Region 1", "$5", "2024-03-14", "Q1 2024", true, "<>", "R*", "007", "9:00"];
  const options = ["", "", "not", "exact", "case", "skip", "nozeros", "locale=de-DE"];
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const random = seeded(seed);
      const { below, chance, pick } = random;
      const header = ["A", "B", "Id"];
      const kinds = times(2, () => pick(makers));
      const rows = times(1100, (id) => [...kinds.map((make) => make(random)), id]);
      if (chance(0.5)) rows[below(1100)][below(2)] = pick(odd);
      if (chance(0.1)) rows[below(1100)] = pick([header, [null, "", null]]);
      const criterion = (at) => (chance(0.3) ? null : pick([pick(limits), pick(keys), pick(rows)[at]]));
      const criteria = [["A", "B"], ...times(1 + below(2), () => times(2, criterion))];
      const rest = [criteria, pick([null, "Id"]), pick(options)];
      // A blank row above the last keeps the table off the fast path, and below it does not.
      const [last, blank] = [[null, null, 1100], times(3, () => null)];
      expect(sift("FILTERBY", [header, ...rows, last, blank], ...rest)).toEqual(
        sift("FILTERBY", [header, ...rows, blank, last], ...rest),
      );
    }),
    { numRuns: 300 },
  );
});

test("dates that come again in a column are read as they are alone", () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const { below, pick } = seeded(seed);
      const cells = times(200, () => {
        const [day, month] = [13 + below(3), 1 + below(3)];
        return pick([`2024-0${month}-${day}`, `${month}/${day}/2024`, `${day} Mar 2024`, 45_000 + day]);
      });
      expect(sift("TODATE", column(cells), "month")).toEqual(cells.map((cell) => sift("TODATE", [[cell]], "month")[0]));
    }),
    { numRuns: 10 },
  );
});
