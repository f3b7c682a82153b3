import { findLikelyHeaderRow } from "../../src/functions/forPane";
import { formulaOf, optionWith } from "../../src/taskpane/model/call";
import { columnsOf } from "../../src/taskpane/model/columns";
import { areaAt } from "../support/areas";

const CELLS = [
  ["Item", "Qty [kg]", "Who's #1"],
  ["a", 1, "x"],
  ["b", 2, "y"],
];
const area = areaAt("B3:D5", "Ana's Q1");
const columnsWith = (source) => columnsOf({ area, cells: CELLS, formats: [], headerRow: 0, table: null, ...source });
const tally = (reference, onSheet, options = []) =>
  formulaOf({ name: "TALLY", args: [reference], options }, { sheet: onSheet });

test("a range on another sheet has its name quoted", () => {
  const columns = columnsWith();
  expect(tally({ columns }, area.sheet)).toBe("=SIFT.TALLY(B3:D5)");
  expect(tally({ columns: [columns[1]], bodyOnly: true }, "Other")).toBe("=SIFT.TALLY('Ana''s Q1'!C4:C5)");
});

test("inside an Excel table the references are structured, with special characters escaped", () => {
  const columns = columnsWith({ table: { name: "Stock", area, hasHeader: true } });
  expect(tally({ columns })).toBe("=SIFT.TALLY(Stock[[#Headers],[#Data]])");
  expect(tally({ columns, bodyOnly: true })).toBe("=SIFT.TALLY(Stock)");
  expect(tally({ columns: [columns[0]], bodyOnly: true })).toBe("=SIFT.TALLY(Stock[[#Data],[Item]])");
  expect(tally({ columns: columns.slice(1) })).toBe("=SIFT.TALLY(Stock[[#Headers],[#Data],[Qty '[kg']]:[Who''s '#1]])");
});

test("quotes in options are escaped, and a long text is cut into literals that Excel takes", () => {
  expect(tally(1, null, [optionWith("ifempty", `"it's"`)])).toBe(`=SIFT.TALLY(1, "ifempty='""it''s""'")`);
  expect(
    tally("x".repeat(300))
      .match(/x+/g)
      .map((piece) => piece.length),
  ).toEqual([127, 127, 46]);
});

test("a column is named only where its name is safe", () => {
  const cells = [
    ["Qty", " qty", 2024, "7", null, "Name"],
    [1, 2, 3, 4, 5, 6],
  ];
  const columns = columnsWith({ cells });
  expect(columns.map(({ reference }) => reference)).toEqual([1, 2, 3, 4, 5, "Name"]);
  expect(columns.map(({ label }) => label)).toEqual(["Qty (B)", "qty (C)", "2024", "7", "Column F", "Name"]);
});

test.each([
  [
    [
      ["Report", null],
      [null, null],
      ["K", "V"],
      ["a", 1],
    ],
    2,
  ],
  [
    [
      [null, "Q1"],
      ["a", 1],
    ],
    0,
  ],
  [
    [
      ["a", 1],
      ["b", 2],
    ],
    -1,
  ],
  [[["fig"], ["plum"], ["FIG"]], -1],
  [[['{"a":1}'], ['{"a":2}']], -1],
])("the header of %j is row %d", (cells, row) => expect(findLikelyHeaderRow(cells, {})).toBe(row));
