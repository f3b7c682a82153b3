import fc from "fast-check";
import { questionOf } from "../../src/suggest/formulas";
import { suggest } from "../../src/suggest/suggest";
import { resultOf } from "../support/asking";
import { error } from "../support/ranges";

/** Enough to reach every kind of move on tables this small. What is asserted holds however far the search gets. */
const PATIENCE = 0.03;
const CELLS = [
  null,
  "",
  " ",
  "a",
  "A ",
  "b-1",
  "a, b",
  "Total",
  "=1+1",
  "007",
  "2026-01-05",
  "$5",
  "*",
  0,
  1,
  2,
  -2.5,
  1e21,
  true,
  error("#N/A"),
];

function tableOf(cells, mostRows) {
  const rowOf = (width) => fc.array(fc.constantFrom(...cells), { minLength: width, maxLength: width });
  return fc.integer({ min: 1, max: 4 }).chain((width) => fc.array(rowOf(width), { minLength: 1, maxLength: mostRows }));
}

const maybe = fc.constantFrom(undefined, true, false);
// An example that is made of the data's own cells takes the search further.
const question = fc.array(tableOf(CELLS, 6), { minLength: 1, maxLength: 2 }).chain((inputs) =>
  fc.record({
    inputs: fc.constant(inputs),
    output: tableOf([...inputs.flat(2), 1, 2], 3),
    headers: maybe,
    ordered: maybe,
    partial: maybe,
  }),
);

test("any cells get an answer that is as wide as the example, or a refusal in plain words", async () => {
  const holds = async (plain) => {
    const answer = await suggest(questionOf(plain), PATIENCE).catch((refusal) => {
      expect(refusal.message).toMatch(/^The example (is empty|has only headings)/);
      return { suggestions: [] };
    });
    for (const suggestion of answer.suggestions) expect(resultOf(suggestion)[0]).toHaveLength(plain.output[0].length);
    expect(answer.unexplained?.row ?? 0).toBeLessThan(plain.output.length);
  };
  await fc.assert(fc.asyncProperty(question, holds));
});
