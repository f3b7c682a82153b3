import { areaAt } from "./areas";
import { error } from "./ranges";

export const AWKWARD_TEXTS = [
  "=1+1",
  "+44 20",
  "@name",
  "007",
  "1/2",
  "<img src=x onerror=alert(1)>",
  "-5",
  "TRUE",
  "#N/A",
  "'quoted",
  "x".repeat(300),
];

/**
 * What every `Workbook` must do. `host.open(rows)` gives a workbook whose active sheet holds those rows, and that
 * sheet's name; the host's other methods do what a user would.
 */
export function workbookContract(host) {
  let workbook;
  let at;
  let sheet;
  const general = (cells) => cells.map((row) => row.map(() => "General"));
  const ROWS = [
    [null, null, null],
    [null, "Name", "When"],
    [null, "007", { number: 46027, format: "yyyy-mm-dd" }],
    [null, true, 0, null, "apart"],
  ];
  const CELLS = [
    ["Name", "When"],
    ["007", 46027],
    [true, 0],
  ];

  beforeEach(async () => {
    ({ workbook, sheet } = await host.open(ROWS));
    at = (address) => areaAt(address, sheet);
  });

  test("reads cells with their types, and their formats", async () => {
    expect(await workbook.read(at("A3:D4"))).toEqual([
      [null, "007", 46027, null],
      [null, true, 0, null],
    ]);
    expect(await workbook.readFormats(at("B3:C3"))).toEqual([["General", "yyyy-mm-dd"]]);
    expect(await workbook.readTexts(at("B3:C3"))).toEqual([["007", "2026-01-05"]]);
  });

  test("finds the selection, the region around a cell and the used area", async () => {
    await host.select(["B3:C4"]);
    expect(await workbook.selection()).toEqual(at("B3:C4"));
    expect(await workbook.regionAround(at("C3"))).toEqual(at("B2:C4"));
    expect(await workbook.usedArea(sheet)).toEqual(at("B2:E4"));
    expect(await workbook.tableAt(at("C3"))).toBeNull();
  });

  test("explains a selection of several areas", async () => {
    await host.select(["B2:B3", "E4"]);
    await expect(workbook.selection()).rejects.toThrow("not one block");
  });

  test("explains a cell that is being edited", async () => {
    await host.setEditing(true);
    await expect(workbook.read(at("A1"))).rejects.toThrow("Press Enter or Esc");
    await host.setEditing(false);
  });

  test("tells of merged cells, also of those that start outside an area", async () => {
    await host.merge("G1:H2");
    const found = [];
    await workbook.edit(async (editor) => {
      for (const address of ["A1:H9", "H2:J3", "A1:F9", "I1:J9"]) found.push(await editor.hasMergedCells(at(address)));
    });
    expect(found).toEqual([true, true, false, false]);
  });

  test("tells of hidden rows and protection", async () => {
    expect([await workbook.hasHiddenRows(at("A1:B9")), await workbook.isProtected(sheet)]).toEqual([false, false]);
    await host.hideRow(3);
    await host.protect();
    const hidden = await Promise.all(["A1:B9", "F3", "A4:A9"].map((address) => workbook.hasHiddenRows(at(address))));
    expect(hidden).toEqual([true, true, false]);
    expect(await workbook.isProtected(sheet)).toBe(true);
  });

  test("writes text as text, and every other value as itself", async () => {
    const cells = [[...AWKWARD_TEXTS, 1.5, false, error("#DIV/0!")]];
    await workbook.edit((editor) => editor.put(at("A7:N7"), cells, general(cells)));
    expect(await workbook.read(at("A7:N7"))).toEqual(cells);
  });

  test("empties cells and replaces their formats", async () => {
    await workbook.edit((editor) => editor.put(at("B3:C3"), [["", null]], [["0.0", "General"]]));
    expect(await workbook.read(at("B3:C3"))).toEqual([[null, null]]);
    expect(await workbook.readFormats(at("B3:C3"))).toEqual([["0.0", "General"]]);
  });

  test("finds formulas, and takes no text for one", async () => {
    expect(await workbook.mayHaveFormulas(at("A1:H9"))).toBe(false);
    await workbook.edit(async (editor) => {
      await editor.put(at("G1:H1"), [["=1+1", null]], [["General", "General"]]);
      await editor.setFormula(at("H1"), "=C4+1");
    });
    expect(await workbook.readFormulas(at("F1:H1"))).toEqual([[null, null, "=C4+1"]]);
    expect([await workbook.mayHaveFormulas(at("H1:H9")), await workbook.mayHaveFormulas(at("A1:G9"))]).toEqual([
      true,
      false,
    ]);
    expect([await workbook.spillAreas([at("H1")]), await workbook.isHidden(sheet)]).toEqual([[at("H1")], false]);
  });

  test("adds a sheet, which starts empty", async () => {
    const name = `${sheet}'s new`;
    await workbook.edit((editor) => editor.addSheet(name));
    expect(await workbook.sheetNames()).toEqual(expect.arrayContaining([sheet, name]));
    expect(await workbook.usedArea(name)).toBeNull();
  });

  test("takes every change back when an edit fails", async () => {
    const names = await workbook.sheetNames();
    const edit = workbook.edit(async (editor) => {
      await editor.put(
        at("B2:C3"),
        [
          [1, 2],
          [3, 4],
        ],
        [
          ["0%", "0%"],
          ["0%", "0%"],
        ],
      );
      await editor.put(at("B3:B4"), [["again"], [null]], [["General"], ["General"]]);
      await editor.addSheet("Never kept");
      throw new Error("stop");
    });
    await expect(edit).rejects.toThrow("stop");
    expect(await workbook.read(at("B2:C4"))).toEqual(CELLS);
    expect(await workbook.readFormats(at("B3:C3"))).toEqual([["General", "yyyy-mm-dd"]]);
    expect(await workbook.sheetNames()).toEqual(names);
  });
}
