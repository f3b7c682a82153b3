import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { eventually, useBrowser } from "../support/browser";
import { PaneDriver } from "../support/pane";
import { xlsxByHand } from "../support/xlsxByHand";

const site = useBrowser();
let driver;
let dialogs;

beforeAll(async () => {
  driver = await PaneDriver.open(site, { locale: "en-GB", permissions: ["clipboard-read", "clipboard-write"] });
  driver.page.on("dialog", (dialog) => {
    dialogs.push(dialog.message());
    return dialog.accept();
  });
});
beforeEach(() => (dialogs = []));
afterEach(() => expect(driver.page.problems.splice(0)).toEqual([]));

const shows = (address, values) => eventually(async () => expect(await driver.values(address)).toEqual(values), 8);
const asksBeforeLeaving = () =>
  driver.page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));

/** What `xlsxByHand` holds, in either date system. */
async function expectHandMadeWorkbook() {
  await driver.showSheet("Sales data");
  await eventually(
    async () =>
      expect(await driver.texts("A2:G3")).toEqual([
        ["007", "2026-01-05", "1,200.50", "2401", "", "#DIV/0!", "#N/A"],
        ["=1+1", "2026-01-04", "3.00", "6", "", "TRUE", "1452:00:00"],
      ]),
    8,
  );
  const cells = await driver.page.evaluate(() =>
    window.workbook.read({ sheet: "Sales data", top: 1, left: 5, rows: 1, columns: 2 }),
  );
  expect(cells).toEqual([[{ type: "Error", basicValue: "#DIV/0!" }, "#N/A"]]);
  expect((await driver.looksAt("C2")).isBold).toBe(true);
  expect(await driver.onSheet((sheet) => sheet.getMergedRanges().map((range) => range.getA1Notation()))).toEqual([
    "F1:G1",
  ]);
  expect(await driver.formulaAt("D3")).toBe("=C3*2");
  await driver.showSheet("Results");
  await shows("A1:C2", [
    [2407, 3, 42],
    [2, 1200.5, ""],
  ]);
  expect(await driver.formulaAt("B1")).toBe("=SIFT.SORTMIXED(Sales[Amount])");
}

test("the libraries for files load only when a file is opened", async () => {
  const requested = [];
  driver.page.context().on("request", (request) => requested.push(request.url()));
  expect(readFileSync("dist/playground.js", "utf8")).not.toMatch(/MissingQuotes|XLDAPR/);
  await driver.openFile("first.csv", "a,b\n1,2");
  expect(requested.filter((url) => /xlsx/.test(url))).toEqual([]);
  expect(await asksBeforeLeaving()).toBe(false);
});

test("a CSV file becomes a sheet that a wizard works on, and its text stays text", async () => {
  await driver.openFile(
    "orders.csv",
    "Zip;Day;Amount;Note\r\n02134;25.01.2026;1.200,00;=1+1\r\n02134;01.02.2026;1.200;1-2\r\n",
  );
  expect(await driver.values("A2:D3")).toEqual([
    ["02134", 46047, 1200, "=1+1"],
    ["02134", 46054, 1200, "1-2"],
  ]);
  await driver.select("A2");
  await driver.openWizard("Group");
  expect(await driver.values(await driver.insert())).toEqual([
    ["Zip", "Amount"],
    ["02134", 2400],
  ]);
  expect(await asksBeforeLeaving()).toBe(true);
});

test("a file that is dropped on the page is opened", async () => {
  await driver.page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["a\tb\n007\t2"], "dropped.tsv"));
    document
      .querySelector("canvas")
      .dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  });
  await driver.statusAbout("dropped.tsv");
  expect(await driver.values("A2:B2")).toEqual([["007", 2]]);
});

test.each([
  [{ "text/plain": "1/11/2026\t02134\n1/25/2026\t1-2\n" }],
  [{ "text/plain": "1/11/2026,02134\n1/25/2026,1-2" }],
  [{ "text/html": "<table><tr><td>1/11/2026</td><td>02134</td></tr><tr><td>1/25/2026</td><td>1-2</td></tr></table>" }],
])("pasted %j is typed a column at a time, as one undo step", async (contents) => {
  await driver.newSheet();
  await driver.paste("B2", contents);
  await shows("B2:C3", [
    [46033, "02134"],
    [46047, "1-2"],
  ]);
  await driver.page.keyboard.press("ControlOrMeta+Z");
  await shows("B2:C2", [["", ""]]);
});

test("one pasted formula is a formula, and its result is copied whole", async () => {
  await driver.newSheet([["a"], ["b"], ["A"]]);
  await driver.paste("C1", { "text/plain": "=SIFT.TALLY(A1:A3)" });
  await shows("C1:D2", [
    ["a", 2],
    ["b", 1],
  ]);
  await driver.type("C1:D2", "");
  await driver.page.keyboard.press("ControlOrMeta+C");
  await eventually(
    async () => expect(await driver.page.evaluate(() => navigator.clipboard.readText())).toBe("a\t2\nb\t1"),
    5,
  );
});

test("a date that is keyed in follows the browser's locale, and keeps its day when it is edited", async () => {
  await driver.newSheet();
  await driver.enter("A1", "1/11/2026");
  await driver.enter("A2", "1/25/2026");
  await shows("A1:A2", [[46327], ["1/25/2026"]]);
  await driver.type("A1", "");
  await driver.page.keyboard.press("F2");
  await driver.page.keyboard.press("Backspace", { delay: 100 });
  await driver.page.keyboard.type("2");
  await driver.page.keyboard.press("Enter");
  await shows("A1", [[46328]]);
});

test.each([false, true])("a workbook (1904: %s) keeps what it holds, and so does its saved copy", async (is1904) => {
  await driver.setValue("H9", "unsaved");
  const status = await driver.openFile(
    `by hand ${is1904}.xlsx`,
    xlsxByHand({ is1904, parts: { "xl/charts/chart1.xml": "<c/>", "xl/vbaProject.bin": "x" } }),
  );
  expect(dialogs).toEqual([expect.stringContaining("unsaved changes")]);
  expect(status).toMatch(/kept in a saved copy: charts, macros\. 1 formula cannot be calculated here/);
  await expectHandMadeWorkbook();

  await driver.showSheet("Sales data");
  await driver.select("B2");
  await driver.openWizard("Sort");
  const address = await driver.insert("Live formula", "On a new sheet");
  const sorted = await driver.texts(address);
  expect(sorted.map((row) => row[1])).toEqual(["Day", "2026-01-04", "2026-01-05"]);

  const saved = await driver.save();
  await driver.statusAbout("Saved");
  expect(await asksBeforeLeaving()).toBe(false);
  expect(strFromU8(unzipSync(saved)["xl/worksheets/sheet2.xml"])).toMatch(
    /ref="B1:B2">_xldudf_SIFT_SORTMIXED\(Sales\[Amount\]\)<\/f><v>3<.*r="B2"[^>]*><v>1200.5</,
  );
  await driver.openFile(`again ${is1904}.xlsx`, saved);
  await expectHandMadeWorkbook();
  await driver.showSheet("Sort");
  await eventually(async () => expect(await driver.texts(address)).toEqual(sorted), 8);
});

test("a stored result stands until its data is edited, and is then marked if the engine cannot be trusted", async () => {
  const formula = (at, source, value) => `<c r="${at}"><f>${source}</f><v>${value}</v></c>`;
  const cells = [formula("C1", "A1*2", 7), formula("D1", "NOSUCH(A1)", 8), formula("E1", "B1+1", 2)].join("");
  const sheet = `<worksheet><sheetData><row r="1"><c r="A1"><v>3</v></c><c r="B1"><v>1</v></c>${cells}</row></sheetData></worksheet>`;
  const status = await driver.openFile("stored.xlsx", xlsxByHand({ parts: { "xl/worksheets/sheet2.xml": sheet } }));
  expect(status).toContain("2 formulas cannot be calculated here");
  await driver.showSheet("Results");
  await driver.setValue("B1", 5);
  await shows("C1:E1", [[7, 8, 6]]);
  const savedPart = async (name) => strFromU8(unzipSync(await driver.save())[name]);
  expect(await savedPart("xl/workbook.xml")).not.toContain("fullCalcOnLoad");

  await driver.setValue("A1", 4);
  await shows("C1:D1", [[8, "#NAME?"]]);
  await driver.select("C1");
  await driver.page.getByText("Do not rely on this result").waitFor();
  expect(await savedPart("xl/worksheets/sheet2.xml")).toContain('<f>A1*2</f></c><c r="D1"><f>NOSUCH(A1)</f></c>');
  expect(await savedPart("xl/workbook.xml")).toContain('fullCalcOnLoad="1"');
});

test.each(["1.1", "1.2"])(
  "a copy that release %s saved opens whole, and its table follows inserted rows",
  async (release) => {
    await driver.openFile(`release ${release}.xlsx`, readFileSync(`test/files/saved-by-${release}.xlsx`));
    await expectHandMadeWorkbook();
    await driver.showSheet("Sort");
    await driver.reopen("B2");
    expect(await driver.field("Sort by").inputValue()).toBe("Day");

    await driver.showSheet("Sales data");
    await driver.insertRows(3, 1);
    await driver.setValue("C3", 10);
    await driver.showSheet("Results");
    await shows("A1", [[2427]]);
  },
);

test("an old .xls file gives its values", async () => {
  expect(await driver.openFile("old.xls", readFileSync("test/files/excel-97.xls"))).toContain("only the values");
  expect(await driver.texts("A2:C2")).toEqual([["007", "2026-01-05", "1.5"]]);
});

test("an .xls file with empty cells and 1904 dates keeps each value in its place", async () => {
  await driver.openFile("gaps.xls", readFileSync("test/files/excel-97-gaps.xls"));
  expect(await driver.texts("A1:C4")).toEqual([
    ["", "", ""],
    ["", "a", ""],
    ["", "", ""],
    ["2026-01-05", "", "06:00:00"],
  ]);
});

test("a wizard takes a table without the notes that touch it", async () => {
  await driver.openFile("noted.xlsx", xlsxByHand());
  // A row typed under a table becomes part of it, so this note stands at its corner.
  await driver.setValue("E4", "Checked in May");
  await driver.select("B2");
  await driver.openWizard("Sort");
  expect(await driver.counts()).toBe("2 rows in, 2 out.");
});

test("a name that two sheets each define means each sheet's own, in the saved copy too", async () => {
  let file = xlsxByHand({ hasLocalNames: true });
  for (const name of ["rates.xlsx", "rates again.xlsx"]) {
    await driver.openFile(name, file);
    await driver.showSheet("Sales data");
    await shows("A5", [[30]]);
    await driver.showSheet("Results");
    await shows("A3", [[20]]);
    file = await driver.save();
  }
});

function encryptedXls() {
  const bytes = readFileSync("test/files/excel-97.xls");
  bytes.writeUInt16LE(0x2f, bytes.indexOf(Buffer.from([0x09, 0x08, 0x10, 0x00, 0x00, 0x06, 0x05, 0x00])) + 20);
  return bytes;
}

function claimingToUnpackTo(size) {
  const bytes = xlsxByHand();
  bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\x01\x02") + 24);
  return bytes;
}

test.each([
  ["encrypted.xlsx", () => readFileSync("test/files/encrypted.xlsx"), "password"],
  ["encrypted.xls", encryptedXls, "password"],
  ["cut short.xlsx", () => xlsxByHand().subarray(0, 900), "damaged"],
  ["cut short.xls", () => readFileSync("test/files/excel-97.xls").subarray(0, 700), "damaged"],
  ["packed.xlsx", () => xlsxByHand({ parts: { "xl/large.xml": " ".repeat(201_000_000) } }), "limit of 200 MB"],
  ["understated.xlsx", () => claimingToUnpackTo(20), "damaged"],
  ["large.csv", () => Buffer.alloc(50_000_001, "a"), "limit of 50 MB"],
])("%s is refused with its cause, and the open workbook stays", async (name, make, cause) => {
  const before = await driver.values("A1:C2");
  expect(await driver.openFile(name, make())).toMatch(new RegExp(`was not opened\\. .*${cause}`));
  expect(await driver.values("A1:C2")).toEqual(before);
});

test("nothing is stored in the browser", async () => {
  const { cookies, origins } = await driver.page.context().storageState({ indexedDB: true });
  const stored = origins.flatMap(({ localStorage, indexedDB = [] }) => [
    ...localStorage,
    ...indexedDB.flatMap(({ stores }) => stores.flatMap(({ records }) => records)),
  ]);
  expect([cookies, stored, await driver.page.evaluate(() => sessionStorage.length)]).toEqual([[], [], 0]);
});
