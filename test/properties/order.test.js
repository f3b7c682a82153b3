import fc from "fast-check";
import { rankByComparing, rankNumbers } from "../../src/core/engine/order/denseRanks";
import { rankTexts } from "../../src/core/engine/order/rankTexts";
import { runToEnd } from "../../src/core/cells/task";
import { charactersOf } from "../../src/core/cells/characters";
import { findLocale } from "../../src/core/reading/knowledge/locale";
import { asciiText, grid, worldText } from "../support/arbitraries";
import { compareNaturally, hasContent, rowsOf, shown } from "../support/plain";
import { error, times } from "../support/ranges";
import { sift } from "../support/sift";

const cell = fc.oneof(
  fc.integer({ min: -5, max: 12 }),
  fc.integer({ min: -5, max: 12 }).map(String),
  fc.stringMatching(/^[a-cA-Cé][a-b0-9 ]{0,3}$/),
  fc.constantFrom(true, false, null, " ", error("#N/A"), error("#NUM!")),
);

function denseRanks(items, compare) {
  const distinct = items.toSorted(compare).filter((item, at, all) => at === 0 || compare(all[at - 1], item) !== 0);
  return items.map((item) => distinct.findIndex((other) => compare(other, item) === 0));
}

test("a sort is the stable permutation that the plain comparison gives", () => {
  fc.assert(
    fc.property(grid(cell, { minRows: 2, maxRows: 250 }), fc.constantFrom(1, -1), (rows, direction) => {
      const compare = (a, b) => a.reduce((order, _, at) => order || compareNaturally(a[at], b[at], direction), 0);
      expect(rowsOf(sift("SORTMIXED", rows, null, direction))).toEqual(
        rows.filter(hasContent).sort(compare).map(shown),
      );
    }),
  );
});

test("the highest rows are those that no number exceeds", () => {
  fc.assert(
    fc.property(grid(fc.integer({ min: 0, max: 5 }), { width: 2, minRows: 2 }), (rows) => {
      const tops = rows.filter(([, value]) => rows.every(([, other]) => other <= value));
      expect(sift("MINMAXBY", rows, null, "max")).toEqual(tops);
    }),
  );
});

test.each([
  ["ASCII", asciiText, {}],
  ["ASCII with very long numbers", fc.oneof(asciiText, fc.stringMatching(/^a[09]{252,257}$/)), {}],
  ["any script", worldText, {}],
  ["case-sensitive", asciiText, { case: true }],
  ["Czech", fc.stringMatching(/^[chiač1 ]{0,4}$/), { locale: findLocale("cs") }],
])("sort keys give the collator's order for %s text", (_, text, rules) => {
  fc.assert(
    fc.property(fc.array(text, { minLength: 101, maxLength: 140 }), fc.boolean(), (texts, numeric) => {
      const sensitivity = rules.case ? "variant" : "accent";
      const { compare } = new Intl.Collator(rules.locale?.tag ?? "en", { numeric, sensitivity });
      expect([...runToEnd(rankTexts(texts, rules, numeric)).codes]).toEqual(denseRanks(texts, compare));
    }),
    { numRuns: 40 },
  );
});

test("numbers rank by value", () => {
  fc.assert(
    fc.property(fc.array(fc.oneof(fc.nat(5), fc.double({ noNaN: true, noDefaultInfinity: true }))), (numbers) => {
      expect([...runToEnd(rankNumbers(new Float64Array(numbers))).codes]).toEqual(denseRanks(numbers, (a, b) => a - b));
    }),
  );
});

test("the pausing merge sort ranks lists longer than one run", () => {
  const numbers = times(30_000, (at) => (at * 7919) % 10_000);
  const { codes } = runToEnd(rankByComparing([...numbers.keys()], numbers.length, (a, b) => numbers[a] - numbers[b]));
  expect([...codes]).toEqual(numbers);
});

test("characters are those of the segmenter, however long the text", () => {
  const unit = fc.constantFrom("a", "é", "\u0301", "\r", "\n", "🇫", "🇷", "👩", "\u200d", "👧", "🏽", "ᄀ", "ᅡ");
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 600, size: "max" }), (text) => {
      expect(charactersOf(text)).toEqual(Array.from(new Intl.Segmenter("en").segment(text), ({ segment }) => segment));
    }),
  );
});
