import { eventually, useBrowser } from "../support/browser";
import { PaneDriver } from "../support/pane";

const site = useBrowser();
let driver;

beforeAll(async () => {
  driver = await PaneDriver.open(site);
});
afterEach(() => expect(driver.page.problems).toEqual([]));

async function sortWizardOn(rows) {
  await driver.newSheet(rows);
  await driver.select("A1");
  await driver.openWizard("Sort");
  await driver.preview();
}

const alert = () => driver.pane.getByRole("alert").textContent();
const sheetCount = () => driver.onSheet(() => window.univerAPI.getActiveWorkbook().getNumSheets());
const undo = () => driver.onSheet(() => window.univerAPI.undo());

test.each([
  [
    "Cancel",
    [
      [2, "", "", "", ""],
      [1, "", "mine", "", ""],
    ],
  ],
  [
    "Replace them",
    [
      [2, "", 1, "", ""],
      [1, "", 2, "", ""],
    ],
  ],
  [
    "Keep them, insert further right",
    [
      [2, "", "", "", 1],
      [1, "", "mine", "", 2],
    ],
  ],
])("a filled cell is asked about, and the answer is %s", async (answer, cells) => {
  await sortWizardOn([[2], [1, null, "mine"]]);
  await driver.button("Insert").click();
  await driver.pane
    .getByRole("alertdialog", { name: /^C1:C2 has filled cells/ })
    .getByRole("button", { name: answer })
    .click();
  await driver.pane.getByText(/^(Inserted at|Cancelled)/).waitFor();
  expect(await driver.values("A1:E2")).toEqual(cells);
});

test("an insert is one undo step, a new sheet included", async () => {
  await sortWizardOn([[{ number: 2, format: "0.0" }], [1]]);
  await driver.insert("Live formula");
  await undo();
  await eventually(async () =>
    expect(await driver.values("A1:C2")).toEqual([
      [2, "", ""],
      [1, "", ""],
    ]),
  );
  const sheets = await sheetCount();
  await driver.insert("Plain values", "On a new sheet");
  await undo();
  expect(await sheetCount()).toBe(sheets);
});

test("Ctrl+Z straight after Insert takes the result back, with its looks", async () => {
  await sortWizardOn([["A heading that needs a wide column"], [2], [1]]);
  const before = await driver.looksAt("C1");
  await driver.insert();
  await driver.page.keyboard.press("Control+z");
  await eventually(async () => expect(await driver.values("C1:C3")).toEqual([[""], [""], [""]]));
  expect(await driver.looksAt("C1")).toEqual(before);
});

test("a protected sheet is explained, and a new sheet still works", async () => {
  await sortWizardOn([[2], [1]]);
  await driver.onSheet((sheet) => sheet.getWorksheetPermission().protect());
  await driver.button("Insert").click();
  expect(await alert()).toContain("Unprotect it");
  expect(await driver.values(await driver.insert("Plain values", "On a new sheet"))).toEqual([[1], [2]]);
});

test("an empty selection and a function's error are explained", async () => {
  await driver.newSheet([["1.5"], ["2,5"]]);
  await driver.select("F9");
  await driver.openWizard("Sort");
  expect(await alert()).toContain("The selection is empty");
  await driver.select("A1");
  await driver.button("Use selection").click();
  await eventually(async () => expect(await alert()).toContain("different decimal marks"));
  expect(await driver.button("Insert").isDisabled()).toBe(true);
});

test("an example from the reference is tried on a new sheet", async () => {
  await driver.chooseHelp("All functions");
  await driver.pane.getByRole("button", { name: /^GROUPSUM/ }).click();
  await driver.button("Try it on a new sheet").click();
  expect(await driver.values(await driver.inserted())).toEqual([
    ["Region", "Sales"],
    ["East", 1210.5],
    ["West", 5],
  ]);
});

test("200,000 rows are read and written with progress, and a cancelled insert leaves nothing", async () => {
  await driver.onSheet(() => {
    const cellData = Object.fromEntries(
      Array.from({ length: 200_000 }, (_, row) => [row, { 0: { v: 200_000 - row, t: 2 } }]),
    );
    window.univerAPI
      .getActiveWorkbook()
      .insertSheet("Big", { sheet: { cellData, rowCount: 200_000, columnCount: 5 } })
      .activate();
  });
  await driver.select("A1");
  await driver.openWizard("Sort");
  await driver.pane.getByText("200,000 rows in, 200,000 out.").waitFor();

  await driver.answer({ "Insert as": "Plain values" });
  await driver.button("Insert").click();
  await driver.page.waitForFunction(() => {
    const pane = document.getElementById("pane").contentDocument;
    if (!pane.body.textContent.includes("Writing") || !(pane.querySelector("[role=progressbar]").ariaValueNow > 0.05))
      return false;
    return !Array.from(pane.querySelectorAll("button"))
      .find((button) => button.textContent === "Cancel")
      .click();
  });
  expect(await alert()).toContain("Cancelled");
  expect(await driver.values("C1:C1")).toEqual([[""]]);

  expect(await driver.insert("Plain values")).toBe("C1:C200000");
  expect(await driver.values("C199999:C200000")).toEqual([[199_999], [200_000]]);
});

test("the self-test adds its sheet only when asked to, and passes", async () => {
  const sheets = await sheetCount();
  await driver.chooseHelp("Self-test");
  await driver.button("Run the self-test").click();
  await driver.button("Cancel").click();
  expect(await sheetCount()).toBe(sheets);
  const report = await driver.selfTest();
  expect(report.match(/^Fail.*/gm)).toBeNull();
  expect(report.match(/^Pass/gm).length).toBeGreaterThan(9);
  expect(await sheetCount()).toBe(sheets + 1);
  expect(await driver.axeViolations()).toEqual([]);
});
