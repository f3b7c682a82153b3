import fc from "fast-check";
import { anyCell, grid } from "../support/arbitraries";
import { isBlank } from "../support/plain";
import { column } from "../support/ranges";
import { sift } from "../support/sift";

const filledText = fc.string({ unit: "binary", minLength: 1, maxLength: 8 }).map((text) => `x${text}`);

test.each(["levenshtein", "jaro-winkler", "tokens"])("FUZZYMATCH by %s finds what SIMILARITY ranks first", (method) => {
  const texts = fc.array(fc.stringMatching(/^[abA!😀é][ab c!]{0,9}$/u), { minLength: 1, maxLength: 20 });
  fc.assert(
    fc.property(texts, texts, fc.constantFrom(0, 0.5, 0.8), (values, candidates, threshold) => {
      const expected = sift("SIMILARITY", column(values), [candidates], method).map((scores) => {
        const best = scores.indexOf(Math.max(...scores));
        return scores[best] < threshold - 1e-12 ? ["", "", ""] : [candidates[best], scores[best], best + 1];
      });
      expect(sift("FUZZYMATCH", column(values), column(candidates), threshold, `method=${method}`)).toEqual(expected);
    }),
  );
});

test("pieces of any width put the text back together", () => {
  fc.assert(
    fc.property(filledText, fc.constantFrom("chars", 1, 3, -2), (text, by) => {
      const [pieces] = sift("PIECES", text, by);
      expect((by < 0 ? pieces.toReversed() : pieces).join("")).toBe(text);
      expect(pieces.filter((piece) => !piece.isWellFormed())).toEqual([]);
    }),
  );
});

test("FROMJSON accepts exactly what JSON.parse does", () => {
  const damaged = fc
    .tuple(fc.json({ maxDepth: 3 }), fc.nat(), fc.nat(1), fc.constantFrom("", ...'[]{}",:\\ \n\f\u00a0/0-+.eEtu'))
    .map(([json, at, cut, put]) => json.slice(0, at % json.length) + put + json.slice((at % json.length) + cut));
  const parses = (text) => {
    try {
      return JSON.parse(text) !== undefined;
    } catch {
      return false;
    }
  };
  fc.assert(
    fc.property(
      damaged.filter((text) => !isBlank(text)),
      (text) => {
        expect(Array.isArray(sift("FROMJSON", text, null, "ifempty=none"))).toBe(parses(text));
      },
    ),
    { numRuns: 3000 },
  );
});

test("TOJSON's output always parses", () => {
  fc.assert(
    fc.property(grid(anyCell), fc.constantFrom("records", "columns", "nested"), (rows, shape) => {
      const result = sift("TOJSON", rows, shape, "skip");
      fc.pre(Array.isArray(result));
      expect(typeof JSON.parse(result[0][0])).toBe("object");
    }),
  );
});

test("flat records survive the round trip", () => {
  const cell = fc.oneof(
    filledText,
    fc.boolean(),
    fc.constantFrom("12", "null"),
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
  );
  const header = fc.uniqueArray(fc.oneof(fc.stringMatching(/^[a-z0-9"\\]{1,3}$/), fc.constant("__proto__")), {
    minLength: 3,
    maxLength: 3,
  });
  fc.assert(
    fc.property(header, grid(cell, { width: 3 }), (names, rows) => {
      expect(sift("FROMJSON", sift("TOJSON", [names, ...rows]))).toEqual([names, ...rows]);
    }),
  );
});

test("MAPTEXT and CLASSIFY agree with trying each term at each place", () => {
  const word = (most) => fc.stringMatching(new RegExp(`^[ab]{1,${most}}$`));
  fc.assert(
    fc.property(word(14), fc.uniqueArray(word(4), { minLength: 1 }), (text, terms) => {
      const longestFirst = new RegExp(terms.toSorted((a, b) => b.length - a.length).join("|"), "g");
      const marked = (term) => `<${term}>`;
      expect(sift("MAPTEXT", text, [terms], [terms.map(marked)])).toEqual([[text.replace(longestFirst, marked)]]);
      expect(sift("CLASSIFY", text, [terms])).toEqual([[terms.find((term) => text.includes(term)) ?? ""]]);
    }),
  );
});
