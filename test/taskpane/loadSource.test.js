import { loadSource } from "../../src/taskpane/source/loadSource";
import { areaAt, quietJob } from "../support/areas";
import { MemoryWorkbook } from "../support/memoryWorkbook";
import { times } from "../support/ranges";

let workbook;
const at = (address) => areaAt(address, "Data");
const load = (address) => loadSource(workbook, at(address), quietJob());

function open(rows) {
  workbook = new MemoryWorkbook();
  jest.spyOn(workbook, "read");
  return workbook.newSheet(rows, "Data");
}

test("whole columns shrink to the used range", async () => {
  open([[], ["K", "V", "X"], ["a", 1, 2]]);
  expect(await load("A:B")).toMatchObject({
    area: at("A2:B3"),
    cells: [
      ["K", "V"],
      ["a", 1],
    ],
    headerRow: 0,
  });
});

test("an empty selection is refused, and one past the limit before it is read", async () => {
  const sheet = open([["a"]]);
  await expect(load("F9")).rejects.toThrow("selection is empty");
  workbook.read.mockClear();
  sheet.set(999_999, 20, { value: 1 });
  await expect(load("A:Z")).rejects.toThrow("10 million");
  expect(workbook.read).not.toHaveBeenCalled();
});

test("a wide range is read in fewer rows at a time", async () => {
  open(times(600, () => times(100, () => 1)));
  await load("A1");
  expect(Math.max(...workbook.read.mock.calls.map(([{ rows, columns }]) => rows * columns))).toBe(25_000);
});

test.each(["yyyy-mm-dd", "d-mmm-yy", "m/d/yyyy h:mm"])("the date system is told from a date in %s", async (format) => {
  open([["When"], [{ number: 45000.5, format }]]);
  expect((await load("A1")).is1904).toBe(false);
  workbook.is1904 = true;
  expect((await load("A1")).is1904).toBe(true);
});
