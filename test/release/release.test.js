import { readFileSync } from "node:fs";
import { sift } from "../support/sift";
import { SEEDED_CALLS } from "./seededCalls";

// Recorded from commit f6c1f24. A difference is a break, so the file is never rewritten to make this pass.
const RECORDED = readFileSync("test/release/results-1.0.jsonl", "utf8").trim().split("\n").map(JSON.parse);
const NAMES = [...new Set(RECORDED.map(({ name }) => name))];

test("the recording covers the 47 functions of release 1.0", () => {
  expect(NAMES).toHaveLength(47);
  expect(RECORDED).toHaveLength(SEEDED_CALLS.length);
});

test.each(NAMES)("on clean data %s gives what release 1.0 gave", (wanted) => {
  const results = SEEDED_CALLS.filter(({ name }) => name === wanted).map(({ name, seed, args }) => ({
    name,
    seed,
    result: sift(name, ...args),
  }));
  expect(results).toEqual(RECORDED.filter(({ name }) => name === wanted));
});
