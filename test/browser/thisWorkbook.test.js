import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { eventually, useBrowser } from "../support/browser";
import { ExcelDriver, PaneDriver } from "../support/pane";
import { xlsxByHand } from "../support/xlsxByHand";

const site = useBrowser();
const SALES = [
  ["Shop", "Sales"],
  ["Quay", 5],
  ["Hill", 7],
  ["quay ", "3"],
];
const TOTALS = [
  ["Shop", "Sales"],
  ["Quay", 8],
  ["Hill", 7],
];
let driver;

const card = (address) => driver.pane.locator("ul[aria-label=Results] > li[aria-busy=false]", { hasText: address });
const textOfParts = (bytes) => Object.values(unzipSync(bytes)).map((part) => strFromU8(part));

/** Leaves a live result at D1:E3 of Shops, and a formula that refers to it at H1. */
async function insertTotals() {
  await driver.start(SALES, "A2", "Group and summarise", "Shops");
  await driver.insert("Live formula", "Beside the data");
  await driver.enter("H1", "=ROWS(D1#)");
  await eventually(async () => expect(await driver.values("H1")).toEqual([[3]]));
  await openPage();
}

async function openPage() {
  await driver.goToStart();
  await driver.button("This workbook").click();
}

async function downloaded(button) {
  const [download] = await Promise.all([driver.page.waitForEvent("download"), driver.button(button).click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

async function expectFrozen() {
  await driver.pane.getByText(/^Turned .* into values\.$/).waitFor();
  await driver.setValue("B2", 50);
  expect(await driver.values("D1:E3")).toEqual(TOTALS);
  expect(await driver.formulaAt("H1")).toBe("=ROWS(D1:E3)");
}

afterEach(() => expect(driver.page.problems).toEqual([]));

describe("in the playground", () => {
  beforeAll(async () => {
    driver = await PaneDriver.open(site);
    await insertTotals();
  });

  test("a result is listed with its step, and can be visited and edited", async () => {
    expect(await card("Shops!D1:E3").innerText()).toContain("Sum of Sales by Shop");
    await driver.showSheet("Sort");
    await driver.button("Go to: Shops!D1:E3").click();
    await eventually(async () => expect(await driver.selectedAddress()).toBe("D1"));
    await driver.button("Edit: Shops!D1:E3").click();
    await driver.expectPreview(TOTALS.map((row) => row.map(String)));
    await openPage();
  });

  test("the copy has no trace of Sheetsift and the same figures; values in place keep names and formulas", async () => {
    await driver.page.evaluate(
      () => void window.univerAPI.getActiveWorkbook().insertDefinedName("Totals", "=Shops!$D$1#"),
    );
    const { name, bytes } = await downloaded("Make a copy for sharing");
    expect(name).toBe("Sheetsift playground (values).xlsx");
    expect(textOfParts(bytes).join()).not.toMatch(/xldudf|<f[^>]*>[^<]*SIFT/);
    expect(await driver.formulaAt("D1")).toContain("SIFT.");

    await driver.button("Turn into values: Shops!D1:E3").click();
    await driver.button("Turn into values").click();
    await expectFrozen();
    expect(await driver.page.evaluate(() => window.workbook.definedNames())).toEqual([
      { name: "Totals", sheet: null, formula: "=Shops!$D$1:$E$3" },
    ]);

    driver.page.once("dialog", (dialog) => dialog.accept());
    expect(await driver.openFile(name, bytes)).toBe(`Opened ${name}.`);
    await driver.showSheet("Shops");
    expect([await driver.values("D1:E3"), await driver.values("H1")]).toEqual([TOTALS, [[3]]]);
    await openPage();
    await driver.pane.getByText("No cell has a Sheetsift formula").waitFor();
  });
});

describe("in the stand-in for Excel", () => {
  beforeAll(async () => {
    driver = await ExcelDriver.open(site);
  });
  beforeEach(async () => {
    driver.reset();
    await insertTotals();
    await card("Shops!D1:E3").waitFor();
  });

  test("the list has hidden sheets and errors, and sends no write", async () => {
    const shops = driver.active;
    driver.newSheet([], "Notes").isHidden = true;
    await driver.enter("A1", '=SIFT.TALLY(Shops!A1:A4, "hedaers")');
    driver.active = shops;
    driver.requests = [];
    await driver.button("Refresh").click();
    expect(await card("Notes!A1").innerText()).toMatch(/Hidden sheet\s+Count the values of Shop\s+Shows #VALUE! in A1/);
    expect(driver.writes).toEqual([]);
  });

  test("a copy of Excel's file is opened", async () => {
    driver.storedFile = xlsxByHand();
    await driver.button("Make a copy for sharing").click();
    await driver.pane.getByText("The copy is opening").waitFor();
    expect(driver.openedFiles.map((bytes) => textOfParts(bytes).join().includes("SIFT"))).toEqual([false]);
  });

  test("a copy that Excel cannot open is offered as a download", async () => {
    driver.storedFile = xlsxByHand();
    driver.fail("CreateAndOpenWorkbook", "GeneralException");
    await driver.button("Make a copy for sharing").click();
    await driver.pane.getByText("could not open it").waitFor();
    expect((await downloaded("Download the copy")).name).toBe("Report (values).xlsx");
  });

  test("with no file, values in place are offered after a warning", async () => {
    driver.names.push({ name: "Totals", sheet: "Shops", formula: "=Shops!$D$1#" });
    await driver.button("Make a copy for sharing").click();
    expect(await driver.pane.getByRole("alertdialog").innerText()).toContain("will no longer follow the data");
    expect(driver.formulaAt("D1")).toContain("SIFT.");
    await driver.button("Turn all into values here").click();
    await expectFrozen();
    expect(driver.names[0].formula).toBe("=Shops!$D$1:$E$3");
  });
});
