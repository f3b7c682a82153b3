import { areaAt } from "../support/areas";
import { MemoryWorkbook } from "../support/memoryWorkbook";
import { workbookContract } from "../support/workbookContract";

let workbook;
const at = (address) => areaAt(address, "Data");
const SALES = [
  ["Kind", "N"],
  ["a", 1],
  ["b", 2],
];

function open(rows, host) {
  workbook = new MemoryWorkbook(host);
  workbook.newSheet(rows, "Data");
  return workbook;
}

describe("the Workbook contract", () => {
  workbookContract({
    open: (rows) => ({ workbook: open(rows), sheet: "Data" }),
    select: (addresses) => workbook.select(addresses.join(",")),
    setEditing: (isEditing) => (workbook.isEditing = isEditing),
    merge: (address) => workbook.active.merged.push(address),
    hideRow: (row) => workbook.active.hiddenRows.add(row - 1),
    protect: () => (workbook.active.isProtected = true),
  });
});

test.each([
  ["=LET(\n  Rate, 2,\n  twice, rate*B3,\n  twice+RATE\n)", [[6]]],
  ["=LET(x, 1, y, LET(x, 10, x+1), x+y)", [[12]]],
  ["=LET(y, LET(x, 1, x), x)", [["#NAME?"]]],
  ["=A1#", [["#REF!"]]],
  ['={"2",TRUE,"a",""," 1,000 ","5%"}*2', [[4, 2, "#VALUE!", "#VALUE!", 2000, 0.1]]],
  ["=B2/B9", [["#DIV/0!"]]],
  ["=B9-B3", [[-2]]],
  ["={1,2,3}+{1,2}", [[2, 4, "#N/A"]]],
  ['=LET(x, B2:B4, y, B2:B4, IF((x="")+(y=""), "", x*y))', [[1], [4], [""]]],
  [
    '=TRANSPOSE(CHOOSE({1,2;3,4}, "a", "b"&"c", 3, 4))',
    [
      ["a", 3],
      ["bc", 4],
    ],
  ],
  [
    "=SIFT.TALLY(A2:A20000)",
    [
      ["a", 1],
      ["b", 1],
    ],
  ],
])("calculates %j", (formula, result) => {
  open(SALES).enter("E1", formula);
  expect(workbook.resultAt("E1")).toEqual(result);
});

test("a limited host passes blanks as 0, fails on an error cell and has no HSTACK", () => {
  open([[{ f: "=SIFT.TALLYTYPES(A9)" }, null, { f: "=SIFT.TALLY(1/{1;0})" }, { f: "=HSTACK(1)" }]], {
    isLimited: true,
  });
  expect(workbook.values("A1:D1")).toEqual([["number", 1, "#VALUE!", "#NAME?"]]);
});

test("a table grows when typed under, and what depends on it follows", async () => {
  open(SALES).makeTable("A1:B3");
  workbook.enter("G1", "=E1#*10");
  workbook.enter("E1", "=Table1[N]");
  workbook.type("A4", [["c", 3]]);
  expect(workbook.resultAt("G1")).toEqual([[10], [20], [30]]);
  expect(await workbook.tableAt(at("A1"))).toEqual({ name: "Table1", area: at("A1:B4"), hasHeader: true });
  expect(await workbook.spillAt(at("E3"))).toEqual({ area: at("E1:E3"), formula: "=Table1[N]" });
});

test("a spill is blocked while a cell is in its way", () => {
  open(SALES).enter("E1", "=B2:B3");
  workbook.type("E2", [["x"]]);
  expect(workbook.resultAt("E1")).toEqual([["#SPILL!"]]);
  workbook.type("E2", [[null]]);
  expect(workbook.resultAt("E1")).toEqual([[1], [2]]);
});

test("inserted lines move cells, tables and references, and are reported", async () => {
  open(SALES).makeTable("A1:B3");
  workbook.enter("E1", "=$B$2:B3");
  workbook.newSheet([[{ f: '=Data!E1#&"B3"&B3' }]], "Other");
  workbook.showSheet("Data");
  const shifts = [];
  await workbook.watch((shift) => shift && shifts.push(shift));
  workbook.insertRows(3, 1);
  workbook.insertColumns("B", 2);
  expect([workbook.formulaAt("G1"), workbook.resultAt("G1")]).toEqual(["=$D$2:D4", [[1], [0], [2]]]);
  expect(workbook.formulaAt(areaAt("A1", "Other"))).toBe('=Data!G1#&"B3"&B3');
  expect((await workbook.tableNamed("Table1")).area).toEqual(at("A1:D4"));
  expect(shifts).toEqual([
    { sheet: "Data", lines: "rows", at: 2, count: 1 },
    { sheet: "Data", lines: "columns", at: 1, count: 2 },
  ]);
});

test("a failed edit brings back a formula with its result, and removes its table", async () => {
  open(SALES).enter("E1", "=B2:B3");
  const edit = workbook.edit(async (editor) => {
    await editor.put(at("E1:E2"), [[7], [8]], [["0"], ["0"]]);
    await editor.addTable(at("A1:B3"));
    throw new Error("stop");
  });
  await expect(edit).rejects.toThrow("stop");
  expect([workbook.resultAt("E1"), await workbook.tableAt(at("A1"))]).toEqual([[[1], [2]], null]);
});
