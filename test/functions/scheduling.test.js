import { CLUSTER, FUZZYMATCH, TALLY } from "../../src/functions";
import { linkageSet } from "../support/linkage";
import { sift } from "../support/sift";

const { values, candidates } = linkageSet("companies", 4000);

test("quick work answers at once", () => {
  expect(TALLY([["a"]], null, {})).toEqual([["a", 1]]);
});

test("long work lets other work run, and gives the same answer", async () => {
  const events = [];
  setTimeout(() => events.push("timer"));
  const result = await FUZZYMATCH(values, candidates, null, null, {});
  expect(events).toEqual(["timer"]);
  expect(result).toEqual(sift("FUZZYMATCH", values, candidates));
});

test.each([
  ["FUZZYMATCH", (invocation) => FUZZYMATCH(values, candidates, null, null, invocation)],
  ["CLUSTER", (invocation) => CLUSTER(values, null, null, invocation)],
])("a long %s stops when it is cancelled", async (_, start) => {
  const invocation = {};
  const result = start(invocation);
  invocation.onCanceled();
  await expect(result).rejects.toMatchObject({ message: "The calculation was cancelled." });
});
