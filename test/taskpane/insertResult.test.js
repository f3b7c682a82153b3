import { cellBeside } from "../../src/taskpane/insert/claim";
import { insert } from "../../src/taskpane/insert/insert";
import { areaAt, quietJob } from "../support/areas";
import { MemoryWorkbook } from "../support/memoryWorkbook";

let workbook;
let sheet;
const at = (address) => areaAt(address, "Data");
const TWO_ROWS = '=SIFT.EXPANDRANGES("1-2")';

function insertTwoRows(destination, { formula, answer } = {}) {
  const insertion = { cells: [[1], [2]], formats: ["General"], formulaFor: formula && (() => formula) };
  return insert(workbook, insertion, { newSheet: "Result", ...destination }, quietJob(answer));
}

beforeEach(() => {
  workbook = new MemoryWorkbook();
  sheet = workbook.newSheet([["a"], ["b"]], "Data");
});

test("a result goes beside all the data that touches the source", async () => {
  workbook.type("B1", [["b", "c"]]);
  expect(await cellBeside(workbook, [at("A1")], 0)).toEqual(at("E1"));
});

test("a new sheet gets a free name", async () => {
  const { area } = await insertTwoRows({ cell: null, newSheet: "data" });
  expect(area.sheet).toBe("data 2");
});

test("a new sheet is offered where rows are hidden, and nothing is written beside them", async () => {
  sheet.hiddenRows.add(1);
  const { area } = await insertTwoRows({ cell: at("C1") }, { answer: "newSheet" });
  expect([area.sheet, workbook.values("A1:A2"), sheet.usedArea()]).toEqual(["Result", [[1], [2]], at("A1:A2")]);
});

test.each([
  ["merged cells", () => sheet.merged.push("C2:D2"), TWO_ROWS, "Unmerge them"],
  ["an Excel table", () => sheet.tables.push({ name: "T", address: "D2:E9" }), TWO_ROWS, "Excel table"],
  ["a formula that shows nothing", () => workbook.enter("D2", '=""'), TWO_ROWS, "Cancelled"],
  ["a blocked spill", () => workbook.type("D3", [[1]]), '=SIFT.EXPANDRANGES("1-3")', "in the way"],
  ["a formula past Excel's limit", () => {}, `=SIFT.TALLY(${'"x"&'.repeat(2050)}"x")`, "8,192 characters"],
])("an insert stops at %s and changes nothing", async (_, arrange, formula, message) => {
  const entries = () => sheet.map(at("A1:F3"), (cell) => [cell.formula ?? cell.value, cell.format]);
  arrange();
  const before = entries();
  await expect(insertTwoRows({ cell: at("D1") }, { formula, answer: "cancel" })).rejects.toThrow(message);
  expect(entries()).toEqual(before);
});

test("a result never covers its own data, even if the user agrees to replace cells", async () => {
  const destination = { cell: at("A2"), sources: [at("A1:A2")] };
  await expect(insertTwoRows(destination, { answer: "replace" })).rejects.toMatchObject({ kind: "overSource" });
  expect(workbook.values("A1:A3")).toEqual([["a"], ["b"], [""]]);
});

test("a shorter result leaves nothing of the one that it replaces", async () => {
  workbook.type("D1", [[7], [8], [9]]);
  await insertTwoRows({ cell: at("D1") }, { answer: "replace" });
  expect(workbook.values("D1:D3")).toEqual([[1], [2], [""]]);
});
