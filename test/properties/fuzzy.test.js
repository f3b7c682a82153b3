import fc from "fast-check";
import { runToEnd } from "../../src/core/cells/task";
import { likenessTo } from "../../src/core/engine/fuzzy/likeness";
import { RecordIndex } from "../../src/core/engine/fuzzy/recordIndex";
import { tokensOf } from "../../src/core/engine/fuzzy/tokens";
import { Vocabulary } from "../../src/core/engine/fuzzy/vocabulary";
import { LINKAGE_KINDS, linkageSet } from "../support/linkage";
import { column } from "../support/ranges";
import { sift } from "../support/sift";

const piece = fc.constantFrom(..."   aZ19.&'-éßΣÆ東™\u0301\u00a0\u200b😀", "st", "2nd", "J.", "Café");
const texts = (minLength) =>
  fc.array(fc.string({ unit: fc.constantFrom(..."abc"), minLength: 1, maxLength: 4 }), { minLength, maxLength: 14 });

test("the quick reading of plain words gives the tokens that the full one does", () => {
  fc.assert(
    fc.property(fc.array(fc.string({ unit: piece, maxLength: 12 })), (written) => {
      const vocabulary = new Vocabulary(0);
      for (const text of written) {
        expect(vocabulary.read([text]).words.map((word) => word.text)).toEqual(text.split(/\s/).flatMap(tokensOf));
      }
    }),
    { numRuns: 300 },
  );
});

test("tokens lose case, accents, punctuation and ordinal endings", () => {
  const tokens = "J.P. O'Brien & Søn, 2nd Café 3rdly 2,50 東京都".split(" ").flatMap(tokensOf);
  expect(tokens.join(" ")).toBe("jp obrien and son 2 cafe 3 rdly 2.5 東京 京都");
});

// Sixteen candidates have too few words to be indexed by letter pairs; 150 have enough.
test.each(LINKAGE_KINDS.flatMap((kind) => [16, 150].map((size) => [size, kind])))(
  "among %i %s, the shortlist loses no match that scoring every candidate finds",
  (size, kind) => {
    const { values, candidates } = linkageSet(kind, size, 5);
    const index = runToEnd(
      RecordIndex.of(
        { count: size, recordAt: (at) => candidates[at] },
        values[0].map(() => 1),
      ),
    );
    const likenesses = values.map((value) => {
      const phrase = index.vocabulary.read(value);
      return candidates.map((_, at) => likenessTo(phrase, at, index).score);
    });
    const highest = likenesses.map((scores) => Math.max(...scores));
    const found = sift("FUZZYMATCH", values, candidates, 0, "noheaders").map(
      (row, at) => likenesses[at][row.at(-1) - 1],
    );

    expect(highest.filter((score) => score >= 0.8).length).toBeGreaterThan(size / 2);
    expect(values.filter((_, at) => highest[at] >= 0.8 && found[at] < highest[at] - 0.001)).toEqual([]);
  },
);

function allPairs(values, candidates) {
  const scores = sift("SIMILARITY", column(values), [candidates]);
  return values.flatMap((_, value) =>
    candidates.map((__, candidate) => ({ value, candidate, score: scores[value][candidate] })),
  );
}

test("n= with a method gives the best of all pairs, in order", () => {
  fc.assert(
    fc.property(texts(2), texts(3), (values, candidates) => {
      const pairs = allPairs(values, candidates).sort((a, b) => b.score - a.score);
      const expected = values.map((_, row) =>
        pairs
          .filter(({ value }) => value === row)
          .slice(0, 3)
          .flatMap(({ candidate, score }) => [candidates[candidate], score, candidate + 1]),
      );
      expect(sift("FUZZYMATCH", column(values), column(candidates), 0, "n=3 method=levenshtein")).toEqual(expected);
    }),
  );
});

test("onetoone uses each candidate once, and leaves no pair that both would rather have", () => {
  fc.assert(
    fc.property(texts(2), texts(2), (values, candidates) => {
      const result = sift("FUZZYMATCH", column(values), column(candidates), 0.3, "onetoone method=levenshtein");
      const taken = result.filter(([, , position]) => position !== "");
      const scoreOfCandidate = new Map(taken.map(([, score, position]) => [position - 1, score]));
      expect(scoreOfCandidate.size).toBe(taken.length);
      const better = allPairs(values, candidates).filter(
        ({ value, candidate, score }) =>
          score >= 0.3 && score > (result[value][1] || 0) && score > (scoreOfCandidate.get(candidate) ?? 0),
      );
      expect(better).toEqual([]);
    }),
  );
});

test.each(LINKAGE_KINDS)("a fuzzy LOOKUPBY of %s finds the rows and scores that FUZZYMATCH does", (kind) => {
  const { values, candidates } = linkageSet(kind, 120, 7);
  const table = candidates.map((row, at) => [...row, at + 1]);
  const expected = sift("FUZZYMATCH", values, candidates).map((row) => [row.at(-1), row.at(-2)]);
  expect(sift("LOOKUPBY", values, table, null, null, "match=fuzzy score fill=''")).toEqual(expected);
});

test.each(LINKAGE_KINDS)("CLUSTER puts made-up %s with their originals, and few others together", (kind) => {
  const { values, candidates, truth } = linkageSet(kind, 400, 4);
  const ids = sift("CLUSTER", [...candidates, ...values], null, "id").flat();
  const copies = truth.flatMap((position, at) => (position ? [ids[position - 1] === ids[400 + at]] : []));
  expect(copies.filter(Boolean).length / copies.length).toBeGreaterThan(0.85);
  expect(new Set(ids.slice(0, 400)).size).toBeGreaterThan(375);
});
