import fc from "fast-check";
import * as functions from "../../src/functions";
import { extractReference } from "../../src/reference/extract";
import { anyCell, grid } from "../support/arbitraries";
import { sift } from "../support/sift";
import { readCall } from "../support/workedFormulas";

const isCell = (cell) =>
  ["string", "boolean"].includes(typeof cell) || Number.isFinite(cell) || typeof cell?.type === "string";

function optionWords(options) {
  const spellings = Object.entries(options).flatMap(([name, { form }]) =>
    form.includes("|")
      ? form
          .slice(1)
          .split("|")
          .map((word) => `${name}=${word}`)
      : [name + form],
  );
  return fc.shuffledSubarray(spellings, { maxLength: 2 }).map((words) => words.join(" "));
}

/** Mostly what the parameter is meant to take, so that calls get past the checks; sometimes anything. */
function argument({ meaning }, example, height) {
  const words = meaning.match(/\b[a-z-]{3,}\b/g);
  return fc.oneof(
    { weight: 3, arbitrary: grid(anyCell, { minRows: height, maxRows: height }) },
    { weight: 1, arbitrary: fc.oneof(grid(anyCell, { maxRows: 3 }), fc.nat(3), fc.constantFrom(...words)) },
    { weight: example?.length > 1 ? 1 : 8, arbitrary: fc.constant(example ?? null) },
  );
}

test.each(extractReference().functions)(
  "any arguments give $name a rectangle or a worded error",
  ({ name, parameters, examples }) => {
    const call = fc
      .tuple(fc.integer({ min: 1, max: 5 }), fc.constantFrom(...examples))
      .chain(([height, { formula }]) => {
        const { args } = readCall(formula);
        const given = parameters
          .slice(0, -1)
          .map((parameter, at) => argument(parameter, at > 0 ? args[at] : [[1], [2]], height));
        return fc.tuple(...given, optionWords(functions[name].options));
      });
    fc.assert(
      fc.property(call, (args) => {
        const result = sift(name, ...args);
        if (!Array.isArray(result)) return void expect(result.message).toMatch(/\w+ \w+.*[.?]$/s);
        expect(result[0].length).toBeGreaterThan(0);
        expect(result.every((row) => row.length === result[0].length && Array.from(row).every(isCell))).toBe(true);
      }),
    );
  },
);
