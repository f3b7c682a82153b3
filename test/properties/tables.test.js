import fc from "fast-check";
import { grid, key } from "../support/arbitraries";
import { hasContent, isBlank, keyOf, rowsOf, sameKey, shown } from "../support/plain";
import { column, times } from "../support/ranges";
import { sift } from "../support/sift";

const table = grid(key, { width: 2, minRows: 2 });
const sorted = (rows) => rows.map((row) => JSON.stringify(row)).sort();
const joins = (a, b) => !isBlank(a[0]) && a[0].type !== "Error" && sameKey([a[0]], [b[0]]);

test("UNPIVOT undoes PIVOT", () => {
  const entry = fc.tuple(fc.constantFrom("a", "b", 1), fc.constantFrom("x", "y", 2), fc.integer());
  fc.assert(
    fc.property(fc.uniqueArray(entry, { minLength: 1, selector: ([row, top]) => `${row} ${top}` }), (entries) => {
      const pivoted = sift("PIVOT", ...times(3, (at) => column(entries.map((cells) => cells[at]))));
      expect(sorted(sift("UNPIVOT", pivoted).slice(1))).toEqual(sorted(entries));
    }),
  );
});

test("TRANSPOSEHASH goes there and back", () => {
  fc.assert(
    fc.property(
      fc.array(
        fc.array(
          key.filter((cell) => !isBlank(cell)),
          { maxLength: 4 },
        ),
        { minLength: 1 },
      ),
      (lists) => {
        const width = Math.max(...lists.map((list) => list.length));
        const hash = lists.map((list, at) => [`key ${at}`, ...times(width, (place) => list[place] ?? "")]);
        expect(sift("TRANSPOSEHASH", sift("TRANSPOSEHASH", hash), "rows")).toEqual(hash);
      },
    ),
  );
});

test("ONLYIN and INBOTH part a between them", () => {
  fc.assert(
    fc.property(table, table, fc.constantFrom(null, 1), fc.constantFrom("", "multiset"), (a, b, on, options) => {
      const [only, both] = ["ONLYIN", "INBOTH"].map((name) => rowsOf(sift(name, a, b, on, options)));
      expect(sorted([...only, ...both])).toEqual(sorted(a.filter(hasContent).map(shown)));
      if (on && !options) expect(both).toEqual(a.filter((row) => b.some((other) => joins(row, other))).map(shown));
    }),
  );
});

test("joins agree with a nested loop", () => {
  fc.assert(
    fc.property(table, table, fc.constantFrom("left", "inner", "right", "full"), (a, b, kind) => {
      const expected = a.filter(hasContent).flatMap((row) => {
        const matches = b.filter((other) => joins(row, other)).map((other) => [...row, other[1]]);
        return matches.length === 0 && ["left", "full"].includes(kind) ? [[...row, ""]] : matches;
      });
      const unmatched = b.filter((other) => hasContent(other) && !a.some((row) => joins(row, other)));
      if (["right", "full"].includes(kind)) expected.push(...unmatched.map(([id, value]) => [id, "", value]));
      expect(rowsOf(sift("JOINBY", a, b, null, kind))).toEqual(expected.map(shown));
    }),
  );
});

test("DIFFBY of a table with itself is empty", () => {
  fc.assert(
    fc.property(grid(key), (rows) => {
      expect(sift("DIFFBY", rows, structuredClone(rows), null, "ifempty=same")).toEqual([["same"]]);
    }),
  );
});

test("every function agrees on which keys are equal", () => {
  const filled = key.filter((cell) => !isBlank(cell));
  fc.assert(
    fc.property(filled, filled, (a, b) => {
      const [keys, ones] = [column([a, b]), column([1, 1])];
      const verdicts = [
        sift("GROUPSUM", keys, ones).length === 1,
        sift("PIVOT", ones, keys, ones)[0].length === 2,
        sift("DEDUPE", keys).length === 1,
        sift("RUNS", keys).length === 1,
        rowsOf(sift("JOINBY", [[a]], [[b]], 1, "inner")).length === 1,
        sift("CONTAINSALL", [[a], [a]], [[b], [b]])[0][0],
      ];
      expect(verdicts).toEqual(verdicts.map(() => keyOf(a) === keyOf(b)));
    }),
  );
});

test("a sequence is found wherever a scan finds it", () => {
  const bits = (maxLength) => fc.array(fc.nat(1), { minLength: 1, maxLength });
  fc.assert(
    fc.property(bits(14), bits(5), (a, b) => {
      expect(sift("CONTAINSALL", column(a), column(b), "sequence")).toEqual([[a.join("").includes(b.join(""))]]);
    }),
  );
});

test("a sample is a fair draw of different rows", () => {
  const rows = column(times(5, (at) => at));
  const draws = times(2000, (seed) => sift("SAMPLEROWS", rows, 2, seed).flat());
  expect(draws.filter(([first, second]) => first === second)).toEqual([]);
  for (const [row] of rows) expect(Math.abs(draws.filter((draw) => draw.includes(row)).length - 800)).toBeLessThan(80);
});
