import fc from "fast-check";
import { grid, key } from "../support/arbitraries";
import { groupBy, hasContent, rowsOf, shown } from "../support/plain";
import { column } from "../support/ranges";
import { sift } from "../support/sift";

test("a tally counts the rows that the plain rules call equal", () => {
  fc.assert(
    fc.property(grid(key, { minRows: 2, maxRows: 80 }), (rows) => {
      const counted = groupBy(rows.filter(hasContent)).map((group) => [...shown(group[0]), group.length]);
      expect(rowsOf(sift("TALLY", rows))).toEqual(counted.sort((a, b) => b.at(-1) - a.at(-1)));
    }),
  );
});

test("group sums are exact to the cent and add up to the total", () => {
  const entry = fc.record({ key, cents: fc.integer({ min: -1e9, max: 1e9 }), typed: fc.boolean() });
  fc.assert(
    fc.property(fc.array(entry, { minLength: 1, maxLength: 60, size: "max" }), (entries) => {
      const amount = ({ cents, typed }) =>
        typed ? (cents / 100).toLocaleString("de-DE", { minimumFractionDigits: 2 }) : cents / 100;
      const total = (group) => group.reduce((sum, { cents }) => sum + cents, 0) / 100;
      expect(sift("GROUPSUM", column(entries.map(({ key }) => key)), column(entries.map(amount)), "total")).toEqual([
        ...groupBy(entries, ({ key }) => [key]).map((group) => shown([group[0].key, total(group)])),
        ["Total", total(entries)],
      ]);
    }),
  );
});
