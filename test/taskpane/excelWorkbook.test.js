import { ExcelWorkbook } from "../../src/taskpane/excel/excelWorkbook";
import { cellBeside, insert } from "../../src/taskpane/model/insert";
import { loadSource } from "../../src/taskpane/model/source";
import { areaAt, quietJob } from "../support/areas";
import { MockExcel } from "../support/mockExcel";
import { error, times } from "../support/ranges";
import { workbookContract } from "../support/workbookContract";

let excel;
let sheet;
const at = (address) => areaAt(address, "Data");
const valuesIn = (address) => excel.cellsIn(at(address)).map((row) => row.map(({ value }) => value));
const insertion = (cells, formula) => ({ cells, formatAt: () => "General", formulaFor: formula && (() => formula) });

function open(rows, host) {
  excel = new MockExcel(host);
  sheet = excel.addSheet("Data", rows);
  return new ExcelWorkbook();
}

describe("the Workbook contract", () => {
  workbookContract({
    open: (rows) => ({ workbook: open(rows), sheet: "Data" }),
    select: (addresses) => (excel.selection = addresses),
    setEditing: (isEditing) => (excel.isEditing = isEditing),
    merge: (address) => sheet.merged.push(address),
    protect: () => (sheet.isProtected = true),
  });
});

describe("reading", () => {
  test("tells an error from its text, and an empty cell from an empty text", async () => {
    const row = [{ type: "Error", value: "#N/A" }, "#N/A", { type: "String", value: "", formula: '=""' }, null];
    expect(await open([row]).read(at("A1:D1"))).toEqual([[error("#N/A"), "#N/A", "", null]]);
  });

  test("gives a linked data type's text", async () => {
    expect(await open([[{ type: "RichValue", value: "#VALUE!", text: "Paris" }, 1]]).read(at("A1:B1"))).toEqual([
      ["Paris", 1],
    ]);
  });

  test("shrinks whole columns to the used range", async () => {
    const source = await loadSource(open([[], ["K", "V", "X"], ["a", 1, 2]]), at("A1:B1048576"), quietJob());
    expect(source).toMatchObject({
      area: at("A2:B3"),
      cells: [
        ["K", "V"],
        ["a", 1],
      ],
      headerRow: 0,
    });
  });

  test("grows one cell to its Excel table, without the total row", async () => {
    const workbook = open([["Title"], ["K", "V", "beside"], ["a", 1], ["Total", 1]]);
    sheet.tables.push({ name: "Sales", address: "A2:B4", showTotals: true });
    expect(await loadSource(workbook, at("B3"), quietJob())).toMatchObject({
      area: at("A2:B3"),
      table: { name: "Sales" },
    });
    expect(await loadSource(workbook, at("A3:C3"), quietJob())).toMatchObject({ area: at("A3:C3"), table: null });
  });

  test("refuses an empty selection, and one past the limit before reading it", async () => {
    const workbook = open([["a"]]);
    await expect(loadSource(workbook, at("F9"), quietJob())).rejects.toThrow("selection is empty");
    sheet.cells.set("999999,20", { type: "Double", value: 1 });
    await expect(loadSource(workbook, at("A1:Z1048576"), quietJob())).rejects.toThrow("10 million");
    expect(excel.mostCells).toBe(0);
  });
});

describe("big ranges", () => {
  const rows = times(12_000, (row) => [row, `text ${row}`]);

  test.each([
    [Infinity, 10_000],
    [3000, 2500],
  ])("move in blocks when a request may carry %d cells", async (payloadCells, mostCells) => {
    const workbook = open(rows, { payloadCells });
    const { cells } = await loadSource(workbook, at("A1"), quietJob());
    await insert(workbook, insertion(cells), { cell: at("D1") }, quietJob());
    expect(valuesIn("D1:E12000")).toEqual(rows);
    expect(excel.mostCells).toBe(mostCells);
  });

  test("move in fewer rows when they are wide", async () => {
    await loadSource(open(times(600, () => times(100, () => 1))), at("A1"), quietJob());
    expect(excel.mostCells).toBe(25_000);
  });

  test.each([
    ["Cancel", (controller) => controller.abort(), "Cancelled"],
    ["the user starting to edit a cell", () => (excel.isEditing = true), "being edited"],
  ])("are taken back whole after %s", async (_, interrupt, message) => {
    const old = [{ type: "Double", value: 2, formula: "=1+1", format: "0.0" }, "007"];
    const workbook = open([old]);
    const before = excel.cellsIn(at("A1:B12000"));
    const controller = new AbortController();
    const report = (activity, fraction) => activity === "Writing" && fraction > 0 && interrupt(controller);
    const job = { ...quietJob("replace"), signal: controller.signal, report };
    await expect(insert(workbook, insertion(rows), { cell: at("A1") }, job)).rejects.toThrow(message);
    const entries = (cells) => cells.map((row) => row.map(({ formula, value, format }) => [formula ?? value, format]));
    expect(entries(excel.cellsIn(at("A1:B12000")))).toEqual(entries(before));
  });
});

describe("inserting", () => {
  test("sets one cell's formula, even where the cell was formatted as text", async () => {
    const workbook = open([[{ type: "Empty", value: "", format: "@" }]]);
    await insert(workbook, insertion([[1, 2]], "=SIFT.TALLY(X1:X9)"), { cell: at("A1") }, quietJob());
    expect(excel.cellsIn(at("A1:B1"))).toMatchObject([[{ formula: "=SIFT.TALLY(X1:X9)" }, { type: "Empty" }]]);
  });

  test("goes beside all the data that touches the source", async () => {
    expect(await cellBeside(open([["a", "b", "c"]]), [at("A1:A1")], 0)).toEqual(at("E1"));
  });

  test("finds a new sheet a free name", async () => {
    const area = await insert(open([]), insertion([[1]]), { newSheet: "data" }, quietJob());
    expect(area.sheet).toBe("data 2");
  });

  test.each([
    ["a protected sheet", () => (sheet.isProtected = true), "Unprotect it"],
    ["merged cells", () => sheet.merged.push("D2:E2"), "Unmerge them"],
    ["an Excel table", () => sheet.tables.push({ name: "T", address: "D2:E9" }), "Excel table"],
    ["a blocked spill", () => (excel.blocksSpills = true), "in the way"],
    [
      "a formula that shows nothing",
      () => sheet.cells.set("1,3", { type: "String", value: "", formula: '=""' }),
      "Cancelled",
    ],
  ])("stops at %s and changes nothing", async (_, arrange, message) => {
    const workbook = open([["a"]]);
    arrange();
    const before = excel.cellsIn(at("A1:F3"));
    await expect(insert(workbook, insertion([[1], [2]], "=X"), { cell: at("D1") }, quietJob("cancel"))).rejects.toThrow(
      message,
    );
    expect(excel.cellsIn(at("A1:F3"))).toEqual(before);
  });

  test("says so when a failed insert cannot be taken back", async () => {
    const workbook = open([]);
    excel.beforeWrite = () => {
      throw new Error("offline");
    };
    await expect(insert(workbook, insertion([[1]]), { cell: at("A1") }, quietJob())).rejects.toThrow(
      "could not be taken back",
    );
  });
});

describe("requirement sets", () => {
  test.each([
    [20, 1],
    [19, 0],
    [6, 0],
  ])("ExcelApi 1.%d gets only the calls that it has, and %d merged undo step", async (api, undoGroups) => {
    const workbook = open([["K"], ["a"]], { api });
    const { cells } = await loadSource(workbook, at("A2"), quietJob());
    await insert(workbook, insertion(cells), { cell: at("C1") }, quietJob());
    expect(valuesIn("C1:C2")).toEqual([["K"], ["a"]]);
    expect(excel.runs.filter((options) => options.mergeUndoGroup)).toHaveLength(undoGroups);
  });

  test("the web is told from the desktop", () => {
    expect([open([], { platform: "OfficeOnline" }).isWeb, open([]).isWeb]).toEqual([true, false]);
  });
});
