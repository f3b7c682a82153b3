import fc from "fast-check";
import { runToEnd } from "../../src/core/cells/task";
import { likenessTo } from "../../src/core/engine/fuzzy/likeness";
import { traitsOfCandidates } from "../../src/core/engine/fuzzy/listTraits";
import { RecordIndex } from "../../src/core/engine/fuzzy/recordIndex";
import { SpellingIndex } from "../../src/core/engine/fuzzy/spellingIndex";
import { tokensOf } from "../../src/core/engine/fuzzy/tokens";
import { Vocabulary } from "../../src/core/engine/fuzzy/vocabulary";
import { LINKAGE_KINDS, linkageSet } from "../support/linkage";
import { column, times } from "../support/ranges";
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
    const traits = runToEnd(traitsOfCandidates(index));
    const likenesses = values.map((value) => {
      const phrase = index.vocabulary.read(value);
      return candidates.map((_, at) => likenessTo(phrase, at, index, traits).score);
    });
    const highest = likenesses.map((scores) => Math.max(...scores));
    const found = sift("FUZZYMATCH", values, candidates, 0, "noheaders").map(
      (row, at) => likenesses[at][row.at(-1) - 1],
    );

    expect(highest.filter((score) => score >= 0.8).length).toBeGreaterThan(size / 2);
    expect(values.filter((_, at) => highest[at] >= 0.8 && found[at] < highest[at] - 0.001)).toEqual([]);
  },
);

test("a mistyped name is found in a long list whose words are all common", () => {
  const words = (start) =>
    times(42, (at) => `${start}${"bcdfghj"[at % 7]}a${"klmnpr"[at % 6]}`.padEnd(8, "stvwz"[at % 5]));
  const [firsts, seconds, thirds] = ["Ka", "Mo", "Tu"].map(words);
  const names = firsts.flatMap((a) => seconds.flatMap((b) => thirds.map((c) => `${a} ${b} ${c}`)));
  // The last of these are beyond the phrases that are kept.
  const positions = times(20, (at) => names.length - 3001 * at);
  const values = positions.map((position) => `${names[position - 1]}e`);
  expect(sift("FUZZYMATCH", column(values), column(names), 0).map((row) => row.at(-1))).toEqual(positions);
});

test("the index of spellings finds every word that is one slip away", () => {
  const word = fc.string({ unit: fc.constantFrom(..."abcdé"), minLength: 3, maxLength: 12 });
  fc.assert(
    fc.property(word, fc.nat(), (text, place) => {
      const at = place % (text.length - 1);
      const [before, after] = [text.slice(0, at), text.slice(at + 1)];
      const swapped = before + after[0] + text[at] + after.slice(1);
      const slips = [before + after, `${before}x${after}`, `${before}x${text.slice(at)}`, `${text}x`, swapped];
      const found = runToEnd(SpellingIndex.of(slips)).oneSlipFrom(text);
      expect(found.sort()).toEqual([...slips.keys()]);
    }),
  );
});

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
