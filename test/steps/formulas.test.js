import { findLikelyHeaderRow } from "../../src/functions/forPane";
import { spellFormula } from "../../src/steps/formula/spellFormula";
import { optionWith } from "../../src/steps/expression/expression";
import { columnsOf } from "../../src/steps/table/columns";
import { fullAddressOf } from "../../src/workbook/area";
import { shifted } from "../../src/workbook/shift";
import { areaAt } from "../support/areas";
import { sourceOf } from "../support/sources";

const CELLS = [
  ["Item", "Qty [kg]", "Who's #1"],
  ["a", 1, "x"],
  ["b", 2, "y"],
];
const area = areaAt("B3:D5", "Ana's Q1");
const columnsWith = ({ cells = CELLS, ...rest } = {}) => columnsOf(sourceOf(cells, { area, headerRow: 0, ...rest }));
const tally = (reference, sheet, options = [], isLimited = false) =>
  spellFormula([{ expression: { name: "TALLY", args: [reference], options } }], { sheet, isLimited });

test("a range on another sheet has its name quoted", () => {
  const columns = columnsWith();
  expect(tally({ columns }, area.sheet)).toBe("=SIFT.TALLY(B3:D5)");
  expect(tally({ columns: [columns[1]], rows: "body" }, "Other")).toBe("=SIFT.TALLY('Ana''s Q1'!C4:C5)");
});

test("inside an Excel table the references are structured, with special characters escaped", () => {
  const columns = columnsWith({ table: { name: "Stock", area, hasHeader: true } });
  expect(tally({ columns })).toBe("=SIFT.TALLY(Stock[[#Headers],[#Data]])");
  expect(tally({ columns, rows: "body" })).toBe("=SIFT.TALLY(Stock)");
  expect(tally({ columns: [columns[0]], rows: "body" })).toBe("=SIFT.TALLY(Stock[[#Data],[Item]])");
  expect(tally({ columns: columns.slice(1) })).toBe("=SIFT.TALLY(Stock[[#Headers],[#Data],[Qty '[kg']]:[Who''s '#1]])");
});

test("quotes in options are escaped, and a long text is cut into literals that Excel takes", () => {
  expect(tally(1, null, [optionWith("ifempty", `"it's"`)])).toBe(`=SIFT.TALLY(1, "ifempty='""it''s""'")`);
  expect(
    tally("x".repeat(300))
      .match(/x+/g)
      .map((piece) => piece.length),
  ).toEqual([255, 45]);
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

test("columns that are apart are put side by side, in the way that the host has", () => {
  const [item, , who] = columnsWith();
  expect(tally({ columns: [item, who] }, area.sheet)).toBe("=SIFT.TALLY(HSTACK(B3:B5, D3:D5))");
  expect(tally({ columns: [item, who] }, area.sheet, [], true)).toBe(
    '=SIFT.TALLY(CHOOSE({1,2}, IF(B3:B5="","",B3:B5), IF(D3:D5="","",D3:D5)))',
  );
});

test("a sheet's name is quoted only where it could be misread", () => {
  const names = ["Orders", "Sheet1", "Q1", "R", "RC", "R2C2", "true", "2024", "My data"];
  const quoted = names.filter((sheet) => fullAddressOf(areaAt("A1", sheet)).startsWith("'"));
  expect(quoted).toEqual(names.slice(2));
});

test.each([
  ["rows", 0, 2, "B5:D7"],
  ["rows", 3, 1, "B3:D6"],
  ["rows", 5, 9, "B3:D5"],
  ["rows", 1, -2, "B2:D3"],
  ["rows", 4, -9, "B3:D4"],
  ["columns", 1, 1, "C3:E5"],
  ["columns", 2, -1, "B3:C5"],
])("after %s at %d change by %d, B3:D5 is %s", (lines, at, count, address) => {
  expect(shifted(area, { sheet: area.sheet, lines, at, count })).toEqual(areaAt(address, area.sheet));
});
