import { readFileSync } from "node:fs";
import { writeWorkbook } from "../../src/playground/files/xlsx/writeWorkbook";
import { freezeFile } from "../../src/sharing/freezeFile";
import { blockAt } from "../../src/xlsx/address";
import { bookOf, cell, cellsOf, formula, name, partsOf, spill, spilled, valuesOf, zipOf } from "./books";
import { recalculated } from "./libreOffice";

const TEXT = 't="str"';
const report = bookOf(
  {
    "By region": [
      spill("A1:B4", "North", "_xldudf_SIFT_GROUPSUM(Y1:Y9,Z1:Z9)", TEXT),
      spilled("B1", 10.5),
      spilled("A2", "007", TEXT),
      spilled("B2", 20),
      cell("A3", "=1+1", "", TEXT),
      cell("B3", 30),
      spilled("A4", " a_x000A_b ", TEXT),
      spilled("B4", 1.25),
      formula("D1", 1, "ISNUMBER(_xldudf_SIFT_CLEAN(Z1))", 't="b"'),
      formula("D2", "#N/A", "_xldudf_SIFT_CLEAN(Z2)", 't="e"'),
      formula("D3", 4, "Tidy(Z3)"),
      formula("D4", "", "_xldudf_SIFT_CLEAN(Z4)", TEXT),
    ],
    Report: [
      formula("A1", 61.75, "SUM(_xlfn.ANCHORARRAY('By region'!A1))"),
      formula("A2", 20, 'VLOOKUP("007",Regions,2,FALSE)'),
      formula("A3", 4, "ROWS(_xlfn.ANCHORARRAY(First))"),
      formula("A4", 65.75, "A1+'By region'!D3"),
      formula("A5", 9, "LEN('By region'!A3)+LEN('By region'!A4)"),
      formula("A6", 1, `IF(AND('By region'!D1,ISNA('By region'!D2),'By region'!D4=""),1,0)`),
    ],
  },
  {
    names: [
      name("Regions", "_xlfn.ANCHORARRAY('By region'!$A$1)"),
      name("First", "'By region'!$A$1"),
      name("Tidy", "_xlfn.LAMBDA(_xlpm.x,_xldudf_SIFT_CLEAN(_xlpm.x))"),
    ],
  },
);
const fromPlayground = writeWorkbook({
  sheets: [
    {
      name: "Sheet1",
      rows: [
        [2, 1, 3, 30],
        [1, 2],
      ],
      styles: [],
      formulas: [
        { row: 0, column: 1, formula: "=SIFT.SORTMIXED(A1:A2)", spill: blockAt("B1:B2") },
        { row: 0, column: 2, formula: "=SUM(B1#)", spill: blockAt("C1") },
        { row: 0, column: 3, formula: "=SUM(Sorted)*10" },
      ],
    },
  ],
  styles: [],
  names: [{ name: "Sorted", refersTo: "=Sheet1!$B$1#" }],
}).bytes;
const originals = {
  report,
  "new-in-the-playground": fromPlayground,
  "saved-by-1.1": readFileSync("test/files/saved-by-1.1.xlsx"),
  "saved-by-1.2": withContentTypes(readFileSync("test/files/saved-by-1.2.xlsx")),
};

/** That file was opened from one written by hand, which lacks the types by which LibreOffice knows a workbook. */
function withContentTypes(bytes) {
  return zipOf({ ...partsOf(bytes), "[Content_Types].xml": partsOf(report)["[Content_Types].xml"] });
}

/** Only an engine that calculates can then come to the right figures. */
function withWrongResults(bytes) {
  const parts = Object.entries(partsOf(bytes));
  return zipOf(Object.fromEntries(parts.map(([path, xml]) => [path, xml.replace(/<\/f><v>[^<]*/g, "</f><v>-999")])));
}

let saved;
beforeAll(() => {
  const copies = Object.entries(originals).map(([title, bytes]) => [title, withWrongResults(freezeFile(bytes).copy)]);
  saved = recalculated({ ...Object.fromEntries(copies), unfrozen: report });
}, 200_000);

test("without the add-in, the workbook itself loses its figures", () => {
  expect(cellsOf(saved.unfrozen)("Report", "A4").value).toMatchObject({ type: "Error" });
});

test("LibreOffice recalculates the copy to the same figures", () => {
  expect(cellsOf(withWrongResults(freezeFile(report).copy))("Report", "A1").value).toBe(-999);
  // LibreOffice opens a cell of empty text as a blank one.
  expect(valuesOf(saved.report)).toEqual({ ...valuesOf(report), "By region 3 3": undefined });
});

test.each(["new-in-the-playground", "saved-by-1.1", "saved-by-1.2"])("and the copy of the file %s", (title) => {
  // Results!C1 holds a function that no engine has.
  const comparable = (bytes) => ({ ...valuesOf(bytes), "Results 0 2": null });
  expect(comparable(saved[title])).toEqual(comparable(originals[title]));
});
