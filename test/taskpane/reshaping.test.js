import { day } from "../support/analystTables";
import { MemoryPane } from "../support/memoryPane";

const JOIN = "Join several rows into one";
const FOLD = "Stack repeating groups of columns";
const TRANSPOSE = "Transpose: swap rows and columns";
const HEADED = "The result's first row is a header";
const SCORES = [
  ["Team", "Name", "Score", "Age"],
  ["a", "Ann", 5, 30],
  ["b", "Bo", 7, 20],
  ["a", "Cy", 5, 40],
  ["b", "Di", 2, 20],
];
const BARE = [
  ["a", "x y", 1],
  ["b", "z", 2],
  ["a", "w", 4],
];

let pane;
beforeEach(() => {
  pane = new MemoryPane();
});

/** The preview, once the formula has given the same and has reopened as the same steps. */
async function checkedResult() {
  const [preview, words, formula] = [await pane.preview(), await pane.words(), await pane.formula()];
  const cell = await pane.insert();
  expect(pane.resultAt(cell)).toEqual(preview);
  expect((await pane.reopen(cell)).isFaithful).toBe(true);
  expect([await pane.words(), await pane.formula()]).toEqual([words, formula]);
  return preview;
}

const asText = (rows) => rows.map((row) => row.join("|")).join("; ");

describe.each(["alone", "after another step"])("without a header, %s", (place) => {
  test.each([
    ["reshape", { Change: TRANSPOSE }, "a|b|a; x y|z|w; 1|2|4"],
    ["reshape", { Change: JOIN }, "a|x y|1|b|z|2; a|w|4|||"],
    [
      "reshape",
      { Change: FOLD, "Repeat the columns up to": "(none)", "Columns in a group": "2" },
      "a|x y; 1|; b|z; 2|; a|w; 4|",
    ],
    [
      "reshape",
      { Change: "Split cells to columns", "Column to split": "Column B", "Split cells at": "Spaces" },
      "a|x|y|1; b|z||2; a|w||4",
    ],
    ["reshape", { Change: "List each group's values across", "A row for each": ["Column A"] }, "a|1|4; b|2|"],
    ["addColumn", { Add: "A row number", "Within each": ["Column A"] }, "a|x y|1|1; b|z|2|1; a|w|4|2"],
    ["addColumn", { Add: "The previous or next value, or the change", Of: "Column B" }, "a|x y|1|; b|z|2|x y; a|w|4|z"],
    ["addColumn", { Add: "A calculation", Column: "Column C", "Or a number": "2" }, "a|x y|1|2; b|z|2|4; a|w|4|8"],
    [
      "addColumn",
      { Add: "Something taken out of a text", From: "Column B", Take: "Text", "Before the text": " " },
      expect.stringMatching(/^a\|x y\|1\|x; b/),
    ],
    [
      "addColumn",
      { Add: "Columns joined as one text", "Columns to join": ["Column C", "Column A"], "Put between them": "" },
      "a|x y|1|1a; b|z|2|2b; a|w|4|4a",
    ],
    [
      "filter",
      { Column: "Column B", "Values of Column B": ["w"], "Keep whole groups of": ["Column A"] },
      "a|x y|1; a|w|4",
    ],
  ])("%s %j", async (kind, answers, expected) => {
    pane.newSheet(BARE);
    if (place === "alone") {
      await pane.open("A1", kind, answers);
    } else {
      await pane.open("A1", "columns");
      await pane.addStep(kind, answers);
    }
    expect((await pane.step()).plan.hasHeader).toBe(false);
    expect(asText(await checkedResult())).toEqual(expected);
  });
});

test.each([
  ["extremes", { "Rank by": "Score", "Within each": ["Team"], "How many": "1", "Break ties by": "Age" }, "Cy Bo"],
  ["extremes", { "Rank by": "Age", Show: "Lowest", "How many": "1", "Of those that tie, keep": "The last" }, "Di"],
  ["extremes", { "Rank by": "Score", "Within each": ["Team", "Age"], "How many": "1" }, "Ann Bo Cy"],
  ["duplicates", { "In the columns": ["Team"], Show: "The last row of each" }, "Cy Di"],
  [
    "filter",
    { Column: "Score", Value: "5", "Keep whole groups of": ["Team"], "Keep a group if": "Every row meets them" },
    "Ann Cy",
  ],
])("%s %j keeps %s", async (kind, answers, names) => {
  await pane.start(SCORES, "A2", kind, answers);
  const [, ...rows] = await checkedResult();
  expect(rows.map((row) => row[1])).toEqual(names.split(" "));
});

test.each([
  ["0", 0],
  ["no one's", "no one's"],
])("a pivot's gaps are filled with %s", async (typed, cell) => {
  const answers = { "Group by": ["Team"], Values: ["Score"], "Pivot across": "Name", "Fill the gaps with": typed };
  await pane.start(SCORES, "A2", "group", answers);
  expect((await checkedResult())[1]).toEqual(["a", 5, cell, 5, cell]);
});

test.each([
  [SCORES, true, /^=SIFT.TRANSPOSE\(A1:D\d+\)$/],
  [SCORES, false, /"noheaders"/],
  [BARE, true, /"headers"/],
])("a transposition remembers whether its result has a header (%#)", async (rows, isHeaded, formula) => {
  await pane.start(rows, "A1", "reshape", { Change: TRANSPOSE, [HEADED]: isHeaded });
  expect(await pane.formula()).toMatch(formula);
  await checkedResult();
  expect((await pane.step()).plan.hasHeader).toBe(isHeaded);
});

test("records start after blank rows where there are any", async () => {
  pane.newSheet([["Ann", 1], ["Ely", 2], [], ["Bo", 3]]);
  await pane.open("A1:B4", "reshape", { Change: JOIN });
  expect(asText(await checkedResult())).toBe("Ann|1|Ely|2; Bo|3||");
});

test.each(["*", ">", "=", "~?", "1"])("the marker %s is taken literally", async (marker) => {
  const rows = [`${marker}a`, "b", `${marker}c`].map((text, at) => [text, at]);
  await pane.start([["Line", "Size"], ...rows], "A2", "reshape", {
    Change: JOIN,
    "A record starts": "At a row with a certain text",
    "Its first cell begins with": marker,
  });
  expect(asText(await checkedResult())).toBe(`${marker}a|0|b|1; ${marker}c|2||`);
});

test("a fold starts from the headings that repeat", async () => {
  const rows = [
    ["Order", "Shop", "Item 1", "Qty 1", "Item 2", "Qty 2"],
    [7, "Ely", "pen", 2, "ink", 5],
  ];
  await pane.start(rows, "A2", "reshape", { Change: FOLD });
  expect(asText(await checkedResult())).toBe("Order|Shop|Item 1|Qty 1; 7|Ely|pen|2; 7|Ely|ink|5");
});

test("the columns after a split keep their formats", async () => {
  const rows = [
    ["Name", "Born"],
    ["Ana de Vries", day(46028)],
    ["Ben Okri", day(46027)],
  ];
  await pane.start(rows, "A2", "reshape", { Change: "Split cells to columns" });
  expect(asText(await pane.previewTexts())).toBe(
    "Name 1|Name 2|Name 3|Born; Ana|de|Vries|2026-01-06; Ben|Okri||2026-01-05",
  );
});

test("sections find their column, and the others keep their formats", async () => {
  const rows = [
    ["Group", "Item", "Sold", "Note"],
    ["Fruit", null, null],
    [null, "fig", day(46028), "ripe"],
    [null, "lime", day(46027)],
  ];
  await pane.start(rows, "A1", "reshape", { Change: "Heading rows to a column" });
  expect(asText(await pane.previewTexts())).toBe(
    "Section|Group|Item|Sold|Note; Fruit||fig|2026-01-06|ripe; Fruit||lime|2026-01-05|",
  );
  await checkedResult();
});

test("a step that takes a total row does not say that it is left out", async () => {
  await pane.start([...SCORES, ["Total", null, 19, 110]], "A2", "reshape", { Change: JOIN });
  expect(await pane.notices()).toEqual(["This step takes 1 total row like any other row."]);
});

test("joining real dates is pointed out", async () => {
  const rows = [
    ["Name", "Born"],
    ["Ana", day(46028)],
  ];
  await pane.start(rows, "A2", "addColumn", { Add: "Columns joined as one text" });
  expect(await pane.notices()).toEqual([expect.stringContaining("dates of Born are joined as the numbers")]);
});

test("a separator that is spelled like a choice reopens as itself", async () => {
  const answers = { Change: "Split cells to rows", "Split cells at": "Something else", Separator: "line" };
  await pane.start(
    [
      ["Route", "Stops"],
      ["red line east", 3],
    ],
    "A2",
    "reshape",
    answers,
  );
  expect(asText(await checkedResult())).toBe("Route|Stops; red|3; east|3");
});

test.each([
  [{ Change: JOIN, "Rows in a record": "0" }, "whole number from 1 up under “Rows in a record”"],
  [{ Change: FOLD, "Columns in a group": "two" }, "whole number from 1 up under “Columns in a group”"],
  [
    { Change: JOIN, "A record starts": "At a row with a certain text", "Its first cell begins with": " " },
    "Type something",
  ],
])("%j is refused", async (answers, message) => {
  expect((await pane.start(SCORES, "A2", "reshape", answers)).problem).toContain(message);
});
