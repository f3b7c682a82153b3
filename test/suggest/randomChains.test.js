import { suggest } from "../../src/suggest/suggest";
import { resultOf, wordsOf } from "../support/asking";
import { seeded } from "../support/random";
import { KINDS_OF_TASK, randomTask } from "../support/randomChains";

const SEED = Number(process.env.SEED ?? 1);
const ROWS = 60;
const SHOWN_ROWS = 5;

const spelled = (cell) =>
  typeof cell === "number" ? Number(cell.toPrecision(9)) : `${cell ?? ""}`.trim().toLowerCase();
const bodyOf = (table) => table.slice(1).map((row) => row.map(spelled));
const taskFor = (kind) => randomTask(seeded(SEED * 1000 + KINDS_OF_TASK.indexOf(kind)), kind, ROWS);

test.each(KINDS_OF_TASK)("the whole result of a random chain is found again: %s", async (kind) => {
  const { sources, result } = await taskFor(kind);
  const { suggestions } = await suggest({ sources, wanted: result, isPartial: false, isOrdered: true }, Infinity);
  expect(suggestions.length).toBeGreaterThan(0);
  for (const suggestion of suggestions) {
    expect(bodyOf(resultOf(suggestion))).toEqual(bodyOf(result));
    expect(suggestion.chain.steps.length).toBeLessThanOrEqual(5);
  }
});

test("from a few rows, every suggestion starts with them, and one is mostly the chain's own result", async () => {
  const missed = [];
  for (const kind of KINDS_OF_TASK) {
    const { sources, result, words } = await taskFor(kind);
    const wanted = result.slice(0, 1 + SHOWN_ROWS);
    const { suggestions } = await suggest({ sources, wanted, isOrdered: true }, Infinity);
    const bodies = suggestions.map((suggestion) => bodyOf(resultOf(suggestion)));
    for (const body of bodies) expect(body.slice(0, wanted.length - 1)).toEqual(bodyOf(wanted));
    if (!bodies.some((body) => JSON.stringify(body) === JSON.stringify(bodyOf(result))))
      missed.push(`${words.join(" > ")}, for which: ${suggestions.map(wordsOf).join(" | ")}`);
  }
  // A few rows cannot always show a filter.
  expect(missed.slice(Math.floor(KINDS_OF_TASK.length / 4))).toEqual([]);
});
