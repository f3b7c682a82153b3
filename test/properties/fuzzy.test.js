import fc from "fast-check";
import { phraseScore } from "../../src/core/engine/fuzzy/phraseScore";
import { tokensOf } from "../../src/core/engine/fuzzy/tokens";
import { Vocabulary } from "../../src/core/engine/fuzzy/vocabulary";
import { LINKAGE_KINDS, linkageSet } from "../support/linkage";
import { sift } from "../support/sift";

const piece = fc.constantFrom(..."   aZ19.&'-éßΣÆ東™\u0301\u00a0\u200b😀", "st", "2nd", "J.", "Café");

test("reading a text piece by piece gives the tokens of the whole", () => {
  fc.assert(
    fc.property(fc.array(fc.string({ unit: piece, maxLength: 12 })), (texts) => {
      const vocabulary = new Vocabulary(0);
      for (const text of texts) expect(vocabulary.read([text]).words.map((word) => word.text)).toEqual(tokensOf(text));
    }),
    { numRuns: 300 },
  );
});

test("tokens lose case, accents, punctuation and ordinal endings", () => {
  expect(tokensOf("J.P. O'Brien & Søn, 2nd Café 3rdly 東京").join(" ")).toBe("jp obrien and son 2 cafe 3 rdly 東 京");
});

// Sixteen candidates have too few words to be indexed by letter pairs; 150 have enough.
test.each(LINKAGE_KINDS.flatMap((kind) => [16, 150].map((size) => [size, kind])))(
  "among %i %s, the shortlist loses no match that scoring every candidate finds",
  (size, kind) => {
    const { values, candidates } = linkageSet(kind, size, 5);
    const vocabulary = new Vocabulary(size);
    const phrases = candidates.map((candidate) => vocabulary.read(candidate));
    phrases.forEach((phrase, index) => vocabulary.noteHolder(phrase, index));
    const highest = values.map((value) =>
      Math.max(...phrases.map((phrase) => phraseScore(vocabulary.read(value), phrase, vocabulary, value.length))),
    );
    const found = sift("FUZZYMATCH", values, candidates, 0, "noheaders").map((row) => row.at(-2));

    expect(highest.filter((score) => score >= 0.8).length).toBeGreaterThan(size / 2);
    expect(values.filter((_, at) => highest[at] >= 0.8 && found[at] < highest[at] - 0.001)).toEqual([]);
  },
);
