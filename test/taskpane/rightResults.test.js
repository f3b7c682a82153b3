import { likelyPlace } from "../../src/taskpane/insert/insertSteps";
import { addressOf } from "../../src/workbook/area";
import { CONTACTS } from "../support/analystTables";
import { MemoryPane } from "../support/memoryPane";

const SALES = [
  ["Shop", "Sales"],
  ["Ely", 1],
  ["Rye", 2],
  ["Ely", 4],
];
const sums = (ely, rye) => [
  ["Shop", "Sales"],
  ["Ely", String(ely)],
  ["Rye", String(rye)],
];

let pane;
beforeEach(() => {
  pane = new MemoryPane();
});

test("JSON rows line up with their cells, past a blank and without a header", async () => {
  await pane.start([[], ["x", '{"a":1}'], ["y", null], ["z", '{"a":3}']], "B2", "json");
  pane.session.live.choose(pane.session.state.sheet.sources[0], { headerRow: -1 });
  const { plan, outcome } = await pane.step();
  expect(likelyPlace([plan], outcome.result)).toBe("beside");
  expect(addressOf(await pane.insertedArea())).toBe("D1:D4");
  expect(pane.values("D1:D4")).toEqual([["a"], [1], [""], [3]]);
});

test("a total row is left out and can be included, and data past a blank row can be taken in", async () => {
  await pane.start([...SALES, ["Total", 7]], "A2", "group");
  expect([await pane.notices(), await pane.counts()]).toEqual([["1 total row is left out."], [3, 2]]);
  await pane.applyRemedy("Include it");
  expect(await pane.previewTexts()).toEqual([...sums(5, 2), ["Total", "7"]]);

  await pane.start([...SALES, [], ["Rye", 10], [], ["Ely", 20], [], ["A footnote"]], "A2", "group");
  expect((await pane.notices()).join()).toContain("more data below row 4");
  await pane.applyRemedy("Use A1:B8");
  expect(await pane.previewTexts()).toEqual(sums(25, 12));
  expect(await pane.notices()).toEqual([]);
});

test("a join says when it multiplies rows or leaves some unmatched, and tells like headings apart", async () => {
  await pane.start(
    [
      ["Key", "Note", null, "Key", "Note"],
      ["a", "x", null, "a", "p"],
      ["b", "y", null, "a", "q"],
      ["c", "z", null, "b", "r"],
    ],
    "A2",
    "lookUp",
  );
  expect((await pane.notices())[0]).toMatch(/^Rows 2 and 3 of .* both match but differ\. Choose which to take\.$/);
  await pane.answer({ Result: "Join: matching rows only" });
  expect(await pane.previewTexts()).toEqual([
    ["Key", "Note", "Note (lookup)"],
    ["a", "x", "p"],
    ["a", "x", "q"],
    ["b", "y", "r"],
  ]);
  expect(await pane.notices()).toEqual([
    "Some values occur more than once in the lookup table, so the join adds 1 row.",
    "1 row of the main table without a match, left out.",
  ]);
  await pane.applyRemedy("One row for each row");
  expect(await pane.previewTexts()).toEqual([["Note"], ["p"], ["r"], [""]]);
});

test("rows with a blank key are no duplicates unless the user says so", async () => {
  await pane.start(CONTACTS, "B2", "duplicates");
  await pane.answer({ Show: "The first row of each" });
  expect(await pane.notices()).toContain("3 rows have no Email, and do not count as duplicates of each other.");
  expect(await pane.counts()).toEqual([8, 7]);
  await pane.applyRemedy("Count them");
  expect(await pane.counts()).toEqual([8, 5]);
});
