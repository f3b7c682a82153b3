import { readFileSync } from "node:fs";
import { sift } from "../support/sift";
import { RELEASES } from "./seededCalls";

// Each file was recorded from its release's commit. A difference is a break, so none is rewritten to make this pass.
describe.each(RELEASES)("release $release, recorded from $commit", ({ release, functions, calls }) => {
  const recorded = readFileSync(`test/release/results-${release}.jsonl`, "utf8").trim().split("\n").map(JSON.parse);
  const names = [...new Set(recorded.map(({ name }) => name))];

  test(`the recording covers its ${functions} functions`, () => {
    expect(names).toHaveLength(functions);
    expect(recorded).toHaveLength(calls.length);
  });

  test.each(names)("on clean data %s gives what it gave", (wanted) => {
    const results = calls
      .filter(({ name }) => name === wanted)
      .map(({ name, seed, args }) => ({ name, seed, result: sift(name, ...args) }));
    expect(results).toEqual(recorded.filter(({ name }) => name === wanted));
  });
});
