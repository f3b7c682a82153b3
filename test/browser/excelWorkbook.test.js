import { cellBeside } from "../../src/taskpane/insert/claim";
import { insert } from "../../src/taskpane/insert/insert";
import { loadSource } from "../../src/taskpane/source/loadSource";
import { entity } from "../support/arbitraries";
import { areaAt, quietJob } from "../support/areas";
import { useBrowser } from "../support/browser";
import { StandInExcel } from "../support/excel/standIn";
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
  excel = await new StandInExcel({ edition }).open(site);
  await excel.pane.getByRole("tab", { name: "Wizards" }).waitFor();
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
    sheet.set(999_999, 20, { value: 1 });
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

  test("goes beside all the data that touches the source", async () => {
    expect(await cellBeside(open([["a", "b", "c"]]), [at("A1:A1")], 0)).toEqual(at("E1"));
  });

  test("finds a new sheet a free name", async () => {
    const { area } = await insert(open([]), insertion([[1]]), { cell: null, newSheet: "data" }, quietJob());
    expect(area.sheet).toBe("data 2");
  });

  test("offers a new sheet where rows are hidden, and writes nothing beside them", async () => {
    const workbook = open([["a"], ["b"]]);
    sheet.hiddenRows.add(1);
    const { area } = await insertAt(workbook, "C1", [[1], [2]], null, "newSheet");
    expect([area.sheet, valuesIn("A1:A2"), sheet.usedArea()]).toEqual(["Result", [[1], [2]], at("A1:A2")]);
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
    ["merged cells", () => sheet.merged.push("C2:D2"), TWO_ROWS, "Unmerge them"],
    ["an Excel table", () => sheet.tables.push({ name: "T", address: "D2:E9" }), TWO_ROWS, "Excel table"],
    ["a formula that shows nothing", () => sheet.set(1, 3, { value: "", formula: '=""' }), TWO_ROWS, "Cancelled"],
    [
      "a spill that proves blocked after #BUSY!",
      () => sheet.set(2, 3, { value: 1 }),
      '=SIFT.EXPANDRANGES("1-3")',
      "in the way",
    ],
    ["a range that the web does not calculate", () => {}, "=SIFT.TALLY(A:A)", "plain values"],
    ["a formula past Excel's limit", () => {}, `=SIFT.TALLY(${'"x"&'.repeat(2050)}"x")`, "8,192 characters"],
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

describe("the date system", () => {
  const is1904 = async (workbook) => (await loadSource(workbook, at("A1"), quietJob())).is1904;

  test.each(["yyyy-mm-dd", "d-mmm-yy", "m/d/yyyy h:mm"])("is told from a date that shows as %s", async (format) => {
    const rows = [["When"], [{ number: 45000.5, format }]];
    expect([await is1904(open(rows, { is1904: true })), await is1904(open(rows))]).toEqual([true, false]);
  });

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
