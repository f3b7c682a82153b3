import { strFromU8, unzipSync } from "fflate";
import { freezeFile } from "../../src/sharing/freezeFile";
import { insert } from "../../src/taskpane/insert/insert";
import { surveyWorkbook } from "../../src/taskpane/thisWorkbook/findResults";
import { freezeInPlace } from "../../src/taskpane/thisWorkbook/freezeInPlace";
import { inspectResult } from "../../src/taskpane/thisWorkbook/inspectResult";
import { makeSharedCopy } from "../../src/taskpane/thisWorkbook/sharedCopy";
import { fullAddressOf } from "../../src/workbook/area";
import { areaAt } from "../support/areas";
import { EVERY_STEP, MANAGERS, OTHER_SALES, SALES, SALES_HEADINGS } from "../support/everyStep";
import { MemoryPane } from "../support/memoryPane";
import { error, times } from "../support/ranges";
import { xlsxByHand } from "../support/xlsxByHand";

const FRUIT = [["Fruit"], ["fig"], ["007"], ["fig"]];
const TALLY = '=SIFT.TALLY(A1:A4, "headers")';
const TALLIED = [
  ["Fruit", "Count"],
  ["fig", 2],
  ["007", 1],
];
const neverAsked = (warning) => Promise.reject(new Error(`Asked: ${warning}`));
let pane;
let sheet;

beforeEach(() => {
  pane = new MemoryPane();
  sheet = pane.newSheet(FRUIT, "Data");
});

const results = async () => (await surveyWorkbook(pane, pane.job)).results;
const addresses = async () => (await results()).map(({ area }) => fullAddressOf(area));
const inspectLast = async () => inspectResult(pane, (await results()).at(-1), pane.job);
/** As Excel leaves a cell that it has not calculated yet. */
const showInstead = ({ sheet: name, top, left }, value) => pane.sheets.get(name).set(top, left, { value });

describe("the list", () => {
  test("has the results of every sheet, hidden ones too, and no other formula or text", async () => {
    pane.enter("C1", TALLY);
    pane.enter("F1", "=ROWS(C1#)");
    pane.enter("F2", '="SIFT.TALLY(A1)"');
    pane.setValue("F3", "=SIFT.TALLY(A1)");
    pane.newSheet([], "Out of sight").isHidden = true;
    pane.enter("B2", "=ROWS(SIFT.TALLY(Data!A2:A4))");
    expect((await results()).map(({ area, calls, isHidden }) => [fullAddressOf(area), calls, isHidden])).toEqual([
      ["Data!C1:D3", ["SIFT.TALLY"], false],
      ["'Out of sight'!B2", ["SIFT.TALLY"], true],
    ]);
  });

  test("has a formula that was filled down once", async () => {
    for (const row of [2, 3, 4]) pane.enter(`B${row}`, `=SIFT.TEXTKEY(A${row})`);
    pane.enter("B6", "=SIFT.TEXTKEY(A1)");
    expect(await addresses()).toEqual(["Data!B2:B4", "Data!B6"]);
  });

  test("has a formula as a file spells it, with its steps", async () => {
    sheet.set(0, 2, { formula: '=_xldudf_SIFT_TALLY(A1:A4, "headers")', value: error("#NAME?") });
    const [result] = await results();
    expect(result.errors).toMatchObject({ name: "#NAME?", isUnready: true });
    expect((await inspectLast()).steps).toEqual([expect.stringContaining("Fruit")]);
  });

  test("has a cell that reaches Sheetsift through defined names", async () => {
    pane.names.push({ name: "Outer", sheet: null, formula: "=ROWS(Inner)" });
    pane.names.push({ name: "Inner", sheet: null, formula: "=SIFT.TALLY(Data!A2:A4)" });
    sheet.set(0, 2, { formula: "=outer+1", value: 3 });
    expect((await results()).map(({ calls }) => calls)).toEqual([["outer"]]);
  });

  test("counts the errors anywhere in a result", async () => {
    pane.type("B1", [[1], [error("#DIV/0!")], [error("#N/A")]]);
    pane.enter("D1", "=SIFT.SORTMIXED(B1:B3)");
    expect((await results())[0].errors).toMatchObject({ count: 2, cell: areaAt("D2", "Data"), isUnready: false });
  });

  test("reads little of a large sheet", async () => {
    pane.enter("C1", TALLY);
    pane.setValue("Z200000", "far away");
    const readFormulas = jest.spyOn(pane, "readFormulas");
    expect(await addresses()).toEqual(["Data!C1:D3"]);
    expect(readFormulas.mock.calls.reduce((cells, [{ rows, columns }]) => cells + rows * columns, 0)).toBeLessThan(
      20_001,
    );
  });
});

describe("a result that is not #BUSY!", () => {
  test.each(Object.entries(EVERY_STEP))("is judged by working it out again: %s", async (_, [kind, answers]) => {
    pane.newSheet(MANAGERS, "Managers");
    pane.newSheet(OTHER_SALES, "Other");
    await pane.start([SALES_HEADINGS, ...SALES], "A2", kind, answers, "Sales");
    const words = await pane.words();
    const cell = await pane.insert();
    expect(await inspectLast()).toEqual({ steps: words, isStale: false });
    showInstead({ ...cell, top: cell.top + 1 }, "old value");
    expect((await inspectLast()).isStale).toBe(true);
  });

  test("is judged so where it was typed, too", async () => {
    pane.enter("C1", "=LET(counts, SIFT.TALLY(A2:A999), SIFT.CHUNK(counts, 4))");
    expect(await inspectLast()).toEqual({ steps: [], isStale: false });
    showInstead(areaAt("A4", "Data"), "plum");
    expect((await inspectLast()).isStale).toBe(true);
  });

  test("is waited for after an insert, while its cell is still empty", async () => {
    const shown = [null, null, error("#SPILL!")];
    const edit = pane.edit.bind(pane);
    pane.edit = (change) => edit((editor) => change(Object.assign(editor, { valueIn: async () => shown.shift() })));
    const insertion = { cells: [[1]], formats: ["General"], formulaFor: () => TALLY };
    await expect(insert(pane, insertion, { cell: areaAt("C1", "Data") }, pane.job)).rejects.toThrow("in the way");
  });
});

describe("values in place", () => {
  const freeze = (address, confirm = neverAsked) =>
    freezeInPlace(pane, address && areaAt(address, "Data"), confirm, pane.job);
  beforeEach(() => pane.enter("C1", TALLY));

  test("keep what the result showed, and what refers to it with # goes on working", async () => {
    pane.enter("F1", "=ROWS(C1#)");
    pane.enter("H1", "=SIFT.CHUNK(Data!$C$1#, 6)");
    pane.names.push({ name: "Counts", sheet: null, formula: "=Data!$C$1#" });
    expect(await freeze("C1")).toBe(1);
    pane.setValue("A2", "plum");
    expect([pane.formulaAt("C1"), pane.values("C1:D3")]).toEqual([undefined, TALLIED]);
    expect([pane.formulaAt("F1"), pane.values("F1")]).toEqual(["=ROWS(C1:D3)", [[3]]]);
    expect(pane.formulaAt("H1")).toBe("=SIFT.CHUNK(Data!$C$1:$D$3, 6)");
    expect(pane.names[0].formula).toBe("=Data!$C$1:$D$3");
  });

  test("are followed through a name for their first cell, and refused under a # that can move", async () => {
    pane.names.push({ name: "Start", sheet: null, formula: "=Data!$C$1" });
    const formulas = ["=ROWS(Start#)", '=ROWS(INDIRECT("C1#"))'];
    jest.spyOn(pane, "noteChange").mockImplementation(() => {});
    formulas.forEach((formula, row) => sheet.set(row, 6, { formula, value: 3 }));
    await expect(freeze("C1")).rejects.toThrow("Data!G2 uses # after a reference that can change");
    pane.setValue("G2", null);
    await freeze("C1");
    expect(pane.formulaAt("G1")).toBe("=ROWS(Data!$C$1:$D$3)");
  });

  test("can be made of every result, one of which follows from another", async () => {
    pane.enter("H1", "=SIFT.CHUNK(C1#, 6)");
    expect(await freeze(null)).toBe(2);
    expect(await addresses()).toEqual([]);
    expect(pane.values("H1:M1")).toEqual([TALLIED.flat()]);
  });

  test.each([
    ["is busy", () => showInstead(areaAt("C1", "Data"), error("#BUSY!")), "Still being calculated: Data!C1."],
    ["is unknown", () => showInstead(areaAt("D2", "Data"), error("#NAME?")), "Showing #NAME?: Data!D2."],
    ["is out of date", () => showInstead(areaAt("D2", "Data"), 9), "Asked: Out of date: Data!C1:D3."],
    ["is protected", () => (sheet.isProtected = true), "Data!C1:D3 is on a protected sheet"],
    ["is filtered", () => sheet.hiddenRows.add(1), "Data!C1:D3 has hidden or filtered rows"],
  ])("are not made of a result that %s", async (_, spoil, message) => {
    spoil();
    await expect(freeze("C1")).rejects.toThrow(message);
    expect(pane.formulaAt("C1")).toBe(TALLY);
  });

  test("are taken back if a formula that refers to them cannot be changed", async () => {
    pane.names.push({ name: "Counts", sheet: null, formula: "=Data!$C$1#" });
    const locked = pane.newSheet([], "Locked");
    pane.enter("A1", "=ROWS(Data!C1#)");
    locked.isProtected = true;
    await expect(freeze("C1")).rejects.toThrow("protected");
    expect([await addresses(), pane.names[0].formula]).toEqual([["Data!C1:D3"], "=Data!$C$1#"]);
  });

  test("are refused for a result that has gone since it was listed", async () => {
    pane.insertColumns("A");
    await expect(freeze("C1")).rejects.toThrow("moved or deleted");
  });
});

describe("a copy for sharing", () => {
  const share = () => makeSharedCopy(pane, async (bytes) => freezeFile(bytes), neverAsked, pane.job);
  beforeEach(() => {
    pane.enter("C1", TALLY);
    pane.storedFile = { name: "Budget.xlsx", bytes: new Uint8Array(xlsxByHand()), warnings: [] };
  });

  test("is the host's file with values, and the workbook is not changed", async () => {
    const edit = jest.spyOn(pane, "edit");
    const { name, bytes, isOpen } = await share();
    expect([name, isOpen]).toEqual(["Budget (values).xlsx", false]);
    expect(strFromU8(unzipSync(bytes)["xl/worksheets/sheet2.xml"])).not.toContain("SIFT");
    expect(edit).not.toHaveBeenCalled();
  });

  test("is refused with the addresses of the results that are missing", async () => {
    for (const row of times(12, (at) => 2 * at + 10)) sheet.set(row, 0, { formula: TALLY, value: error("#BUSY!") });
    await expect(share()).rejects.toThrow(/Still being calculated: Data!A11, Data!A13, .* and 2 more\./);
  });

  test("is refused if the host's file lacks a result that the workbook has", async () => {
    pane.enter("F1", TALLY);
    await expect(share()).rejects.toThrow("lacks its latest changes");
  });

  test("is not made where the host gives no file", async () => {
    pane.storedFile = null;
    expect(await share()).toBeNull();
  });
});
