import { insert } from "../../src/taskpane/insert/insert";
import { loadSource } from "../../src/taskpane/source/loadSource";
import { entity } from "../support/arbitraries";
import { areaAt, quietJob } from "../support/areas";
import { useBrowser } from "../support/browser";
import { ExcelSheet } from "../support/excel/excelSheet";
import { error, times } from "../support/ranges";
import { remoteWorkbook } from "../support/remoteWorkbook";
import { workbookContract } from "../support/workbookContract";

const site = useBrowser();
let excel;
let sheet;
const at = (address) => areaAt(address, "Data");
const valuesIn = (address) => excel.valuesIn(address);
const entriesIn = (address) =>
  excel.cellsIn(address).map((row) => row.map(({ formula, value, format }) => [formula ?? value, format]));
const insertion = (cells, formula) => ({ cells, formats: ["General"], formulaFor: formula && (() => formula) });

async function start(edition) {
  await excel?.page.close();
  excel = await new ExcelSheet({ edition }).open(site);
  await excel.pane.getByRole("searchbox").waitFor();
  // This copy of the client is older than mergeUndoGroup, so the option can be seen only on its way in.
  await excel.frame.evaluate(() => {
    const { run } = window.Excel;
    window.groupedRuns = 0;
    window.Excel.run = (options, batch) => {
      if (options.mergeUndoGroup) window.groupedRuns++;
      return run(options, batch);
    };
  });
}

function open(rows, settings) {
  sheet = excel.reset(rows);
  Object.assign(excel, settings);
  return remoteWorkbook(excel.frame);
}

beforeAll(() => start("new"));
afterEach(() => expect(excel.page.problems).toEqual([]));

describe("the Workbook contract", () => {
  workbookContract({
    open: (rows) => ({ workbook: open(rows), sheet: "Data" }),
    select: (addresses) => (excel.selection = addresses),
    setEditing: (isEditing) => (excel.isEditing = isEditing),
    merge: (address) => sheet.merged.push(address),
    hideRow: (row) => sheet.hiddenRows.add(row - 1),
    protect: () => (sheet.isProtected = true),
  });
});

describe("reading", () => {
  test("tells an error from its text, and an empty cell from an empty text", async () => {
    const row = [error("#N/A"), "#N/A", { f: '=""' }, null];
    expect(await open([row]).read(at("A1:D1"))).toEqual([[error("#N/A"), "#N/A", "", null]]);
  });

  test("gives a linked data type's text", async () => {
    expect(await open([[entity("Paris"), 1]]).read(at("A1:B1"))).toEqual([["Paris", 1]]);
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

  function editForAWhile() {
    excel.isEditing = true;
    setTimeout(() => (excel.isEditing = false), 1500);
  }

  test.each([
    ["Cancel", (controller) => controller.abort(), "Cancelled"],
    ["the user starting to edit a cell", editForAWhile, "being edited"],
  ])("are taken back whole after %s", async (_, interrupt, message) => {
    const workbook = open([[{ f: "=4/2" }, "007"], [{ number: 2, format: "0.0" }]], { calculates: false });
    const before = entriesIn("A1:B12000");
    const controller = new AbortController();
    const report = (activity, fraction) => activity === "Writing" && fraction > 0 && interrupt(controller);
    const job = { ...quietJob("replace"), signal: controller.signal, report };
    await expect(insert(workbook, insertion(rows), { cell: at("A1") }, job)).rejects.toThrow(message);
    expect(entriesIn("A1:B12000")).toEqual(before);
  });
});

describe("inserting", () => {
  const insertAt = (workbook, address, cells, formula, answer) =>
    insert(workbook, insertion(cells, formula), { cell: at(address), newSheet: "Result" }, quietJob(answer));

  test("sets one cell's formula, even where the cell was formatted as text", async () => {
    const inserted = await insertAt(open([[{ format: "@" }]]), "A1", [["x", 1]], '=SIFT.TALLY("x")');
    expect(excel.cellsIn("A1:B1")).toMatchObject([[{ formula: '=SIFT.TALLY("x")', value: "x" }, { value: 1 }]]);
    expect(inserted.isStillCalculating).toBe(false);
  });

  test("keeps a formula that stays busy, and says so", async () => {
    const inserted = await insertAt(open([], { calculates: false }), "A1", [["x", 1]], '=SIFT.TALLY("x")');
    expect(inserted.isStillCalculating).toBe(true);
    expect(valuesIn("A1")).toEqual([[error("#BUSY!")]]);
  });

  const TWO_ROWS = '=SIFT.EXPANDRANGES("1-2")';
  test.each([
    ["a protected sheet", () => (sheet.isProtected = true), TWO_ROWS, "Unprotect it"],
    [
      "a read-only workbook",
      () => (excel.isReadOnly = true),
      TWO_ROWS,
      /^The workbook or sheet is protected or read-only/,
    ],
    [
      "a spill that proves blocked after #BUSY!",
      () => sheet.set(2, 3, { value: 1 }),
      '=SIFT.EXPANDRANGES("1-3")',
      "in the way",
    ],
    ["a range that the web does not calculate", () => {}, "=SIFT.TALLY(A:A)", "plain values"],
  ])("stops at %s and changes nothing", async (_, arrange, formula, message) => {
    const workbook = open([["a"]]);
    arrange();
    const before = entriesIn("A1:F3");
    await expect(insertAt(workbook, "D1", [[1], [2]], formula, "cancel")).rejects.toThrow(message);
    expect(entriesIn("A1:F3")).toEqual(before);
  });

  test("explains that a read-only workbook cannot get a new sheet", async () => {
    const inserting = insert(
      open([], { isReadOnly: true }),
      insertion([[1]]),
      { cell: null, newSheet: "New" },
      quietJob(),
    );
    await expect(inserting).rejects.toThrow(/^The workbook or sheet is protected or read-only/);
  });

  test.each([at("C1"), null])(
    "takes back a grouped insert that fails, and tries once without grouping",
    async (cell) => {
      const workbook = open([["a"]]);
      const groupedRuns = () => excel.frame.evaluate(() => window.groupedRuns);
      const before = await groupedRuns();
      excel.fail("Values", "UndoNotSupported");
      const { area } = await insert(workbook, insertion([[7]]), { cell, newSheet: "New" }, quietJob());
      expect(excel.sheets.get(area.sheet).at(area.top, area.left).value).toBe(7);
      expect([...excel.sheets.keys()]).toEqual(cell ? ["Data"] : ["Data", "New"]);
      expect(await groupedRuns()).toBe(before + 1);
    },
  );

  test("gives up after the second try, with nothing left behind", async () => {
    const workbook = open([["a"]]);
    excel.fail("Values", "GeneralException", Infinity);
    await expect(insert(workbook, insertion([[7]]), { cell: null, newSheet: "New" }, quietJob())).rejects.toThrow(
      "GeneralException",
    );
    expect(excel.requests.filter(({ names }) => names.includes("Add"))).toHaveLength(2);
    expect([...excel.sheets.keys()]).toEqual(["Data"]);
  });

  test("says so when a failed insert cannot be taken back", async () => {
    const workbook = open([]);
    excel.fail("NumberFormat", "GeneralException", Infinity);
    await expect(insertAt(workbook, "A1", [[1]])).rejects.toThrow("could not be undone");
  });
});

describe("making a table", () => {
  const ROWS = [
    ["Kind", 2025, null],
    ["a", 1, 2],
  ];

  test("keeps its cells, and gives every column a heading", async () => {
    const workbook = open(ROWS);
    await workbook.edit((editor) => editor.addTable(at("A1:C2")));
    expect(await workbook.tableAt(at("B2"))).toEqual({ name: "Table1", area: at("A1:C2"), hasHeader: true });
    expect(valuesIn("A1:C2")).toEqual([
      ["Kind", "2025", "Column1"],
      ["a", 1, 2],
    ]);
  });

  test("is taken back with its headings when the edit fails", async () => {
    const workbook = open(ROWS);
    const edit = workbook.edit(async (editor) => {
      await editor.addTable(at("A1:C2"));
      throw new Error("stop");
    });
    await expect(edit).rejects.toThrow(/^stop$/);
    expect([await workbook.tableAt(at("B2")), await workbook.read(at("A1:C2"))]).toEqual([null, ROWS]);
  });
});

test("formulas follow the user's changes", async () => {
  open([["N"], [1], [2]]);
  await excel.makeTable("A1:A3");
  await excel.enter("C1", "=SIFT.SORTMIXED(Table1[N])");
  await excel.enter("E1", "=C1#*10");
  await excel.insertColumns("A", 1);
  await excel.insertRows(1, 1);
  await excel.type("B5", [[0]]);
  expect([excel.formulaAt("F2"), excel.resultAt("F2")]).toEqual(["=D2#*10", [[0], [10], [20]]]);
});

describe("the date system", () => {
  const is1904 = async (workbook) => (await loadSource(workbook, at("A1"), quietJob())).is1904;

  test("is looked for on other sheets when the data's dates are all typed", async () => {
    const workbook = open([["When"], ["2024-03-14"]], { is1904: true });
    expect(await is1904(workbook)).toBe(false);
    excel.addSheet("Other", [[{ number: 45000, format: "yyyy-mm-dd" }]]);
    expect(await is1904(workbook)).toBe(true);
    expect(excel.writes).toEqual([]);
  });
});

test.each([
  ["new", 1],
  ["old", 0],
  ["oldest", 0],
])("the %s edition gets only the calls that it has, and %d grouped undo step", async (edition, groupedRuns) => {
  await start(edition);
  const workbook = open([["K"], ["a"]]);
  const { cells } = await loadSource(workbook, at("A2"), quietJob());
  await insert(workbook, insertion(cells), { cell: at("C1") }, quietJob());
  expect(valuesIn("C1:C2")).toEqual([["K"], ["a"]]);
  expect(await excel.frame.evaluate(() => window.groupedRuns)).toBe(groupedRuns);
});
