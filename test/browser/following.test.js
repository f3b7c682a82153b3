import { areaAt } from "../support/areas";
import { eventually, useBrowser } from "../support/browser";
import { Playground } from "../support/playground";
import { remoteWorkbook } from "../support/remoteWorkbook";

const site = useBrowser();
let sheet;

beforeAll(async () => {
  sheet = await Playground.open(site);
});

const shows = (address, values) => eventually(async () => expect(await sheet.values(address)).toEqual(values), 5);
const ORDERS = [
  ["Item", "Qty", "Price"],
  ["a", 2, 10],
  ["b", null, 5],
];

test("A1# follows a result as it grows, shrinks and moves", async () => {
  await sheet.newSheet([[2]], "a b");
  await sheet.setFormula("F1", "=LET(data, 'a b'!$D$1#, SUM(data)+ROWS(D1#)/10)");
  await sheet.setFormula("D1", '=IF(C1#="","",C1#)');
  await sheet.enter("C1", "=B1#*2");
  await sheet.setFormula("B1", "=SEQUENCE(A1)");
  await sheet.setFormula("G1", "=SUM(SIFT.TONUMBER(D1#))+COUNTIF(D1#,2)+A2");
  await shows("F1:G1", [[6.2, 7]]);
  for (const [rows, results] of [
    [4, [20.4, 21]],
    [3, [12.3, 13]],
    [1, [2.1, 3]],
  ]) {
    await sheet.type("A1", [[rows]]);
    await shows("F1:G1", [results]);
  }
  await sheet.type("A2", [[100]]);
  await shows("G1", [[103]]);
  await sheet.type("A1", [[3]]);
  await shows("G1", [[113]]);
  await sheet.insertRows(1, 1);
  await sheet.insertColumns("C", 1);
  await sheet.type("A3", [[200]]);
  await shows("G2:H2", [[12.3, 213]]);
  expect(await sheet.formulaAt("E2")).toBe('=IF(D2#="","",D2#)');
});

test("a LET of several steps reads past the grid, calculates each step once, and follows inserted lines", async () => {
  const product = (operator) =>
    `LET(x, SIFT.TONUMBER(SIFT.PICKCOLS(step_1, "Qty", , "values")), y, SIFT.TONUMBER(SIFT.PICKCOLS(step_1, "Price", , "values")), IF((x="")+(y=""), "", x${operator}y))`;
  const steps = (range) =>
    `=LET(\n  data,\n    ${range},\n  data_2, data,\n  step_1, SIFT.PICKCOLS(data_2, {"Qty","Price"}),\n  step_2, SIFT.ADDCOLS(step_1, ${product("*")}, "A ""b"""),\n  SIFT.ADDCOLS(step_2, ${product("+")}, "Sum")\n)`;
  await sheet.newSheet(ORDERS);
  await sheet.enter("F1", steps("A1:C5000"));
  const result = [
    ["Qty", "Price", 'A "b"', "Sum"],
    [2, 10, 20, 12],
    ["", 5, "", ""],
  ];
  await shows("F1:I3", result);
  await sheet.insertRows(3, 1);
  await sheet.insertColumns("B", 1);
  await sheet.type("A3", [["c", null, 3, 4]]);
  // Univer drops the space before a range that it moves.
  expect(await sheet.formulaAt("G1")).toBe(steps("A1:D5001").replace(/\s+A1:/, "A1:"));
  await shows("G1:J4", result.toSpliced(2, 0, [3, 4, 12, 7]));

  await sheet.enter("M1", "=LET(\n  step_1, SIFT.TONUMBER(RAND()),\n  step_2, step_1,\n  IF(step_1=step_2, 1, 0)\n)");
  await shows("M1", [[1]]);
});

test("the pane's steps over another sheet keep their values after inserts", async () => {
  const rows = [
    ["Region", "Qty", "Price"],
    ["East", 2, 10],
    ["North", 9, 9],
    ["West", 3, 5],
    ["East", null, 7],
  ];
  const formula = `=LET(
  step_1, SIFT.FILTERBY(Sold!A1:C200, {"Region";"East";"West"}),
  step_2, SIFT.ADDCOLS(step_1, LET(x, SIFT.TONUMBER(SIFT.PICKCOLS(step_1, "Qty", , "values"), "noheaders"), y, SIFT.TONUMBER(SIFT.PICKCOLS(step_1, "Price", , "values"), "noheaders"), IF((x="")+(y=""), "", x*y)), "Amount"),
  SIFT.SUMMARY(step_2, "Region", "Amount"))`;
  await sheet.newSheet(rows, "Sold");
  await sheet.newSheet([], "Summary of sold");
  await sheet.setFormula("A1", formula);
  await shows("A2:B3", [
    ["East", 20],
    ["West", 15],
  ]);
  await sheet.showSheet("Sold");
  await sheet.insertRows(3, 1);
  await sheet.insertColumns("B", 1);
  await sheet.type("A3", [["West", null, 4, 100]]);
  await sheet.showSheet("Summary of sold");
  await sheet.insertRows(1, 1);
  await shows("A3:B4", [
    ["East", 20],
    ["West", 415],
  ]);
  expect(await sheet.formulaAt("A2")).toBe(formula.replace("C200", "D201"));
});

test("quotes in texts are kept when a formula is typed, moved and filled", async () => {
  const formula = (cell) => `=CONCAT(${cell}, "a""""b" ,"""",INDEX({"c""d",""},1,1))`;
  await sheet.newSheet([[1], [2]]);
  await sheet.enter("B1", formula("A1"));
  await shows("B1", [['1a""b"c"d']]);
  await sheet.insertRows(1, 1);
  await sheet.onSheet((shown) => shown.getRange("B2").autoFill(shown.getRange("B2:B3")));
  await shows("B2:B3", [['1a""b"c"d'], ['2a""b"c"d']]);
  expect([await sheet.formulaAt("B2"), await sheet.formulaAt("B3")]).toEqual([formula("A2"), formula("A3")]);
});

test("a result lands in its new place when a row is inserted during its calculation", async () => {
  await sheet.newSheet([[2, { f: "=SEQUENCE(A1)" }, { f: "=ROWS(B1#)" }]]);
  await shows("C1", [[2]]);
  await sheet.onSheet(
    (shown) =>
      new Promise((resolve) => {
        const watching = window.univerAPI.getFormula().calculationStart(() => {
          watching.dispose();
          // The engine has read the sheet by its first pause.
          const channel = new MessageChannel();
          channel.port1.onmessage = () => resolve(void shown.insertRowsBefore(0, 1));
          channel.port2.postMessage(null);
        });
        shown.getRange("A1").setValue(3);
      }),
  );
  await shows("B1:C4", [
    ["", ""],
    [1, 3],
    [2, ""],
    [3, ""],
  ]);
});

test("CHOOSE builds an argument, and the grid grows for a long result", async () => {
  await sheet.newSheet(ORDERS);
  await sheet.setFormula("E1", '=SIFT.PICKCOLS(CHOOSE({1,2;3,4}, "a", "b"&"c", "d", "e"), "bc")');
  await shows("E1:E2", [["bc"], ["e"]]);
  await sheet.setFormula("G2", '=IF(B2:B5000="","none",B2:B5000)');
  await sheet.setFormula("H2", "=SIFT.TONUMBER(B2:B6000)");
  await shows("G2:H2", [[2, 2]]);
  await shows("G5000", [["none"]]);
});

test("a table grows, moves, is undone, and opens again with A1#", async () => {
  const workbook = remoteWorkbook(sheet.page);
  const undo = () => sheet.page.evaluate(() => window.univerAPI.undo());
  await sheet.newSheet(ORDERS, "Orders");
  await sheet.makeTable("A1:C3");
  await undo();
  expect(await workbook.tableNamed("Table1")).toBeNull();
  await sheet.makeTable("A1:C3");
  await sheet.setFormula("E1", '=SIFT.PICKCOLS(Table1[[#Headers],[#Data]], "Item")');
  await sheet.setFormula("F1", "=SUM(Table1[[#Data],[Qty]])");
  await sheet.setFormula("G1", "=ROWS(Table1)");
  await sheet.setFormula("H1", "=ROWS(E1#)");
  await shows("E1:H1", [["Item", 2, 2, 3]]);
  await sheet.enter("B4", "5");
  await shows("F1:H1", [[7, 3, 4]]);
  await undo();
  await shows("F1:H1", [[2, 2, 3]]);
  await sheet.type("A4", [["c", 5]]);
  await sheet.insertColumns("B", 1);
  await sheet.insertRows(1, 1);
  await sheet.type("A6", [["d", null, 1]]);
  await shows("G2:I2", [[8, 4, 5]]);
  await sheet.type("C6", [[2]]);
  await shows("G2:I2", [[9, 4, 5]]);

  await sheet.openFile("saved.xlsx", await sheet.save());
  await sheet.showSheet("Orders");
  const table = { name: "Table1", area: areaAt("A2:D6", "Orders"), hasHeader: true };
  expect(await workbook.tableAt(areaAt("B3", "Orders"))).toEqual(table);
  await sheet.type("A7", [["e", null, 1]]);
  await shows("G2:I2", [[10, 5, 6]]);
  expect(await sheet.formulaAt("I2")).toBe("=ROWS(F2#)");
});

test("a table's total row is left out, and its empty cells stay empty", async () => {
  await sheet.newSheet([...ORDERS, ["Total", 2, 15]]);
  await sheet.onSheet((shown) => {
    const titleMap = new Map(["Item", "Qty", "Price"].map((heading, at) => [heading, at]));
    window.univerAPI.syncExecuteCommand("formula.mutation.set-super-table", {
      unitId: shown.getSheet().getUnitId(),
      tableName: "Sales",
      reference: { sheetId: shown.getSheetId(), range: shown.getRange("A1:C4").getRange(), titleMap, showFooter: true },
    });
  });
  await sheet.setFormula("E1", '=SIFT.PICKCOLS(Sales[[#Headers],[#Data]], {"Item","Qty"})');
  await sheet.expectSpill("E1", [
    ["Item", "Qty"],
    ["a", 2],
    ["b", ""],
  ]);
  await sheet.setFormula("H1", '=LET(data, Sales[[#Headers],[#Data],[Qty]:[Price]], SIFT.PICKCOLS(data, "Qty"))');
  await sheet.expectSpill("H1", [["Qty"], [2], [""]]);
  await sheet.type("B3", [[4]]);
  await shows("F3:H3", [[4, "", 4]]);
});

test("F6 takes the keyboard out of the grid and back", async () => {
  const { keyboard } = sheet.page;
  await sheet.newSheet();
  await sheet.startTyping("A1", "");
  for (const id of ["pane", "open"]) {
    await keyboard.press("F6");
    expect(await sheet.page.evaluate(() => document.activeElement.id)).toBe(id);
  }
  await keyboard.press("Shift+F6");
  await keyboard.press("Shift+F6");
  await keyboard.type("7\n", { delay: 15 });
  await shows("A1", [[7]]);
});
