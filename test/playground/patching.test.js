import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { readXlsxFile } from "../../src/playground/files/xlsx/readPackage";
import { writeWorkbook } from "../../src/playground/files/xlsx/writeWorkbook";
import { xlsxByHand } from "../support/xlsxByHand";

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const SHEET = "xl/worksheets/sheet2.xml";
const RULE =
  '<conditionalFormatting sqref="A1:A3"><cfRule type="expression"><formula>Results!A1</formula></cfRule></conditionalFormatting>';
const RESULTS = `<worksheet ${MAIN}><sheetViews><sheetView><pane ySplit="1" state="frozen"/></sheetView></sheetViews>
  <cols><col min="1" max="3" width="20" style="2"/></cols><sheetData>
  <row r="1" ht="30"><c r="A1" s="1"><v>5</v></c><c r="B1"><f t="shared" si="0" ref="B1:B3">A1*2</f><v>10</v></c></row>
  <row r="2"><c r="A2" t="d"><v>2026-01-05</v></c><c r="B2"><f t="shared" si="0"/><v>99</v></c></row>
  <row r="3"><c r="B3"><f t="shared" si="0"/><v>0</v></c><c r="C3"><f t="array" ref="C3">SUM(A1:A2*2)</f><v>7</v></c></row>
  <row r="1048576"><c r="XFD1048576" s="2"/></row></sheetData>${RULE}<pageMargins left="1"/></worksheet>`;
const PARTS = { [SHEET]: RESULTS, "xl/charts/chart1.xml": "<c:f>Results!$A$1:$A$3</c:f>", "xl/vbaProject.bin": "x" };
const ORIGINAL = xlsxByHand({ parts: PARTS });

const partsOf = (bytes) =>
  Object.fromEntries(Object.entries(unzipSync(bytes)).map(([name, part]) => [name, strFromU8(part)]));

/** Opens the workbook, lets `edit` change it and its second sheet as the playground would, and saves it. */
function saved(edit = () => {}, original = ORIGINAL) {
  const book = structuredClone(readXlsxFile(original));
  edit(book.sheets[1], book);
  const { bytes, warnings } = writeWorkbook(book, original);
  const parts = partsOf(bytes);
  const before = partsOf(original);
  const changed = Object.keys({ ...before, ...parts }).filter((name) => parts[name] !== before[name]);
  return { parts, changed, warnings, sheet: parts[SHEET], again: readXlsxFile(bytes) };
}

test.each([
  ["made by hand", ORIGINAL],
  ["that release 1.1 saved", readFileSync("test/files/saved-by-1.1.xlsx")],
])("with no edit, no part of a workbook %s changes", (_, original) =>
  expect(saved(undefined, original).changed).toEqual([]),
);

test("a typed cell changes alone, and keeps its format", () => {
  const { sheet, changed } = saved(({ rows }) => (rows[0][0] = "=<a>\u0001_x0041_"));
  expect(changed).toEqual([SHEET]);
  expect(sheet).toContain(
    '<c r="A1" s="1" t="inlineStr"><is><t xml:space="preserve">=&lt;a&gt;_x0001__x005F_x0041_</t></is></c>',
  );
  const kept = [
    'ht="30"',
    'state="frozen"',
    '<f t="shared" si="0"/><v>99</v>',
    't="d"',
    '<f t="array" ref="C3">',
    'r="XFD1048576" s="2"',
    RULE,
  ];
  for (const text of kept) expect(sheet).toContain(text);
});

test("when the first of a shared formula is typed over, the others get their own", () => {
  const { sheet } = saved(({ formulas }) => formulas.shift());
  expect(sheet).toMatch(/<c r="B1"><v>10<.*<c r="B2"><f>A2\*2<\/f><v>99<.*<c r="B3"><f>A3\*2</);
});

test("a changed format is made from the one that the cell or its column had", () => {
  const { again, parts } = saved((sheet, { styles }) => {
    sheet.styles[0][0] = styles.push({ ...styles[sheet.styles[0][0]], it: 1, bg: { rgb: "rgb(255,0,0)" } }) - 1;
    sheet.rows[2][0] = 4;
  });
  const styleAt = (row) => again.styles[again.sheets[1].styles[row][0]];
  expect(styleAt(0)).toEqual({ n: { pattern: "yyyy-mm-dd" }, it: 1, bg: { rgb: "#FF0000" } });
  expect(styleAt(2)).toEqual({ n: { pattern: "#,##0.00" }, bl: 1 });
  expect(parts["xl/styles.xml"]).toMatch(/<numFmts.*<fonts.*<fills.*<borders.*<cellXfs/s);
});

test("only a result that cannot be trusted asks for a recalculation", () => {
  expect(saved(({ rows }) => (rows[0][1] = 12)).parts["xl/workbook.xml"]).not.toContain("fullCalcOnLoad");
  const { parts, sheet } = saved(({ formulas }) => (formulas[1].isDoubtful = true));
  expect(parts["xl/workbook.xml"]).toContain('fullCalcOnLoad="1"');
  expect(sheet).toContain('<c r="B2"><f t="shared" si="0"/></c>');
});

test("what an older formula spills here, and would not in Excel, is not saved", () => {
  const { sheet, parts } = saved(({ rows, formulas }) => {
    formulas[0].spill = { startRow: 0, endRow: 0, startColumn: 1, endColumn: 2 };
    rows[0][2] = 11;
  });
  expect(sheet).not.toContain('r="C1"');
  expect(parts["xl/workbook.xml"]).toContain("fullCalcOnLoad");
});

test("a new sheet with a spilling formula and a table leaves the others as they were", () => {
  const range = { startRow: 0, endRow: 1, startColumn: 0, endColumn: 0 };
  const added = {
    name: "New & more",
    rows: [
      ["a", "N"],
      ["b", 1],
    ],
    styles: [],
    formulas: [{ row: 0, column: 0, formula: '=SIFT.TALLY({"a"})', spill: range }],
    tables: [
      {
        name: "Table1",
        range: { ...range, startColumn: 1, endColumn: 1 },
        hasHeader: true,
        hasTotals: false,
        columnNames: ["N"],
      },
    ],
  };
  const { parts, changed, again } = saved((_, book) => book.sheets.unshift(added), xlsxByHand({ hasLocalNames: true }));
  expect(again.sheets[0]).toMatchObject(added);
  expect(again.names.map(({ sheet }) => sheet)).toEqual(["Sales data", "Results"]);
  expect(changed.filter((name) => /sheet[12]/.test(name))).toEqual([]);
  expect(parts["xl/worksheets/sheet3.xml"]).toContain('cm="1"><f t="array" ref="A1:A2">_xldudf_SIFT_TALLY');
  expect(parts["xl/tables/table2.xml"]).toContain('id="2"');
});

test("a renamed sheet is renamed in charts and rules too", () => {
  const { parts, sheet, warnings } = saved((own) => (own.name = "Q1's"));
  expect([parts["xl/charts/chart1.xml"], warnings]).toEqual(["<c:f>'Q1''s'!$A$1:$A$3</c:f>", []]);
  expect(sheet).toContain("<formula>'Q1''s'!A1</formula>");
});

test("inserted rows take the cells' formats along, and what does not move is named", () => {
  const { sheet, warnings } = saved((own) => {
    own.shifts = [{ sheet: "Results", lines: "rows", at: 0, count: 1 }];
    own.rows.unshift([]);
    own.styles.unshift([]);
    const moved = (text) => text.replace(/A(\d)/g, (_, row) => `A${Number(row) + 1}`);
    own.formulas = own.formulas.map(({ row, column, formula }) => ({ row: row + 1, column, formula: moved(formula) }));
  });
  expect(sheet).toMatch(
    /<row r="2" ht="30"><c r="A2" s="1"><v>5<.*<f>A3\*2<.*<c r="C4"><f t="array" ref="C4">SUM\(A2:A3\*2\)/,
  );
  expect(warnings).toEqual([expect.stringMatching(/moved on Results.*conditional formats, the data of charts\.$/)]);
});

test("a deleted sheet takes its own parts along", () => {
  const { parts, again } = saved((_, book) => book.sheets.shift());
  expect(Object.keys(parts).filter((name) => /sheet1|table1/.test(name))).toEqual([]);
  expect(again.sheets.map(({ name }) => name)).toEqual(["Results"]);
});

test("a workbook that came from no file is saved in the same way", () => {
  const sheet = {
    name: "Only",
    rows: [[1.5, true, { type: "Error", basicValue: "#N/A" }, "#N/A"]],
    styles: [[0]],
    widths: [20],
    hiddenRows: [3],
  };
  const book = {
    sheets: [sheet],
    styles: [{ n: { pattern: "0.0" }, bl: 1 }],
    is1904: true,
    names: [{ name: "Top", refersTo: "=Only!$A$1" }],
  };
  expect(readXlsxFile(writeWorkbook(book).bytes)).toMatchObject(book);
});

test("a sheet whose elements have a prefix, and whose cells have no addresses, is read and patched", () => {
  const prefixed = `<x:worksheet ${MAIN.replace("xmlns", "xmlns:x")}><x:sheetData><x:row><x:c><x:v>1</x:v></x:c><x:c><x:v>2</x:v></x:c></x:row></x:sheetData></x:worksheet>`;
  const { again, sheet } = saved(({ rows }) => (rows[0][0] = 3), xlsxByHand({ parts: { [SHEET]: prefixed } }));
  expect(again.sheets[1].rows).toEqual([[3, 2]]);
  expect(sheet).toContain(MAIN);
});

test("the zeros that a program stored for every result are no results", () => {
  const book = {
    sheets: [{ name: "S", rows: [[0, 0]], styles: [], formulas: [{ row: 0, column: 1, formula: "=1+1" }] }],
    styles: [],
    names: [],
  };
  const rowsOf = () => readXlsxFile(writeWorkbook(book).bytes).sheets[0].rows;
  expect(rowsOf()).toEqual([[0, 0]]);
  book.sheets[0].formulas.push({ row: 0, column: 0, formula: "=2", isDoubtful: true });
  expect(rowsOf()).toEqual([[null, null]]);
});
