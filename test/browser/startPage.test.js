import { eventually, useBrowser } from "../support/browser";
import { ExcelDriver, inEachHost } from "../support/pane";

const site = useBrowser();
const welcomeOf = (driver) => driver.pane.getByRole("region", { name: "Welcome" });

async function reload(driver) {
  await driver.page.reload();
  await driver.pane.getByRole("searchbox").waitFor();
}

inEachHost(
  site,
  (host) => {
    test("a first visit gets a first result in two clicks, and is welcomed once", async () => {
      const driver = host();
      await driver.button("Try it on sample data").click();
      await driver.preview();
      await driver.button("Insert").click();
      const [headings, ...totals] = await driver.values(await driver.inserted());
      expect(headings).toEqual(["Region", "Amount"]);
      expect(totals.map(([region]) => region)).toEqual(["North", "South", "East", "West"]);
      expect(totals.reduce((sum, [, amount]) => sum + amount, 0)).toBeCloseTo(9098.85);
      await driver.goToStart();
      expect(await welcomeOf(driver).count()).toBe(0);
      await reload(driver);
      expect(await welcomeOf(driver).count()).toBe(0);
    });
  },
  { withOldExcel: false },
);

describe("the start page", () => {
  let excel;
  beforeEach(async () => {
    excel = await ExcelDriver.open(site);
  });
  afterEach(async () => {
    expect(excel.page.problems).toEqual([]);
    await excel.page.close();
  });

  const expectFocusOn = (locator) =>
    eventually(async () => expect(await locator.and(excel.pane.locator(":focus")).count()).toBe(1), 5);
  const entry = (start) => excel.pane.getByRole("button", { name: new RegExp(`^${start}`) });

  test("remembers a dismissed welcome, and does without storage", async () => {
    await excel.button("Dismiss the welcome").click();
    await expectFocusOn(excel.pane.getByRole("searchbox"));
    await reload(excel);
    expect(await welcomeOf(excel).count()).toBe(0);

    await excel.page.addInitScript(() => {
      for (const name of ["getItem", "setItem"]) {
        const method = Storage.prototype[name];
        Storage.prototype[name] = function (key, value) {
          if (key.startsWith("sheetsift")) throw new Error("Storage is blocked.");
          return method.call(this, key, value);
        };
      }
    });
    await reload(excel);
    await excel.button("Dismiss the welcome").click();
    await excel.openWizard("Sort");
    await excel.goToStart();
    expect(await welcomeOf(excel).count()).toBe(0);
  });

  test("adds sample data beside any earlier copy, and says so when it cannot", async () => {
    excel.reset([["mine"]], "Sample orders");
    excel.isReadOnly = true;
    await excel.chooseHelp("Sample data");
    await excel.pane.getByRole("alert").waitFor();
    expect(await welcomeOf(excel).count()).toBe(1);
    excel.isReadOnly = false;
    await excel.chooseHelp("Sample data");
    await excel.preview();
    expect(excel.sheets.size).toBe(2);
    expect(excel.valuesIn("A1", excel.sheets.get("Sample orders"))).toEqual([["mine"]]);
    expect(excel.texts("B2")).toEqual([["2026-01-05"]]);
  });

  test("finds jobs and then functions, and suggests words when it finds neither", async () => {
    const searchBox = excel.pane.getByRole("searchbox");
    await excel.openWizard("Sort");
    await excel.button("Back").click();
    await expectFocusOn(entry("Sort"));
    await searchBox.fill("zebra");
    await excel.pane.getByText("Nothing matches “zebra”").waitFor();
    await excel.button("vlookup").click();
    await entry("LOOKUPBY").click();
    await excel.pane.getByRole("group", { name: "Result of LOOKUPBY example 1" }).waitFor();
    expect(await excel.pane.getByRole("heading", { level: 2 }).allTextContents()).toEqual(["Jobs", "Functions"]);
    expect(await entry("Look up").count()).toBe(1);
    await searchBox.clear();
    await entry("Sort").waitFor();
    await expectFocusOn(searchBox);
  });

  test("has a Help menu that works by keyboard", async () => {
    const { keyboard } = excel.page;
    const item = (name) => excel.pane.getByRole("menuitem", { name });
    await excel.button("Help").press("Enter");
    await expectFocusOn(item("All functions"));
    expect(await excel.axeViolations()).toEqual([]);
    await keyboard.press("ArrowUp");
    await expectFocusOn(item("Full reference"));
    await keyboard.press("Escape");
    await expectFocusOn(excel.button("Help"));
    await keyboard.press("Enter");
    await expectFocusOn(item("All functions"));
    for (const key of ["ArrowDown", "ArrowDown", "Enter"]) await keyboard.press(key);
    await expectFocusOn(excel.pane.getByRole("heading", { name: "Self-test" }));
    await keyboard.press("Shift+Tab");
    await keyboard.press("Enter");
    await expectFocusOn(excel.button("Help"));
  });
});
