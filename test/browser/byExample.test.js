import { eventually, useBrowser } from "../support/browser";
import { inEachHost, PaneDriver } from "../support/pane";

const site = useBrowser();
const TITLE = "Show the result you want";
const SALES = [
  ["Shop", "Item", "Sales"],
  ["Ely", "Desk", 120],
  ["Rye", "Lamp", "$35.50"],
  ["ely ", "Lamp", 45],
  ["York", "Desk", 310],
  ["RYE", "Chair", 80],
  ["Hull", "Chair", 64],
  ["York", "Lamp", 18],
];
const TYPED = [
  ["Shop", "Sales"],
  ["Ely", 165],
  ["Rye", 115.5],
  ["York", 328],
];

const card = (driver, name) => driver.pane.getByRole("region", { name, exact: true });
const wordsOn = (driver, name) => card(driver, name).getByRole("listitem").allTextContents();

async function showExample(driver, rows, typed, at = "E1") {
  await driver.start(rows, "A2", TITLE);
  await driver.pane.getByRole("button", { name: "Find the steps", disabled: false }).waitFor();
  await driver.type(at, typed);
  await driver.select(at);
}

inEachHost(
  site,
  (host) => {
    test("a typed example becomes a live formula in its place, which follows the data", async () => {
      const driver = host();
      await showExample(driver, SALES, TYPED);
      await driver.button("Find the steps").click();
      await driver.button("Choose suggestion 1").click();
      await driver.preview();
      await driver.button("Back").click();
      expect(await wordsOn(driver, "Suggestion 1")).toEqual(["Sum of Sales by Shop"]);
      await driver.button("Choose suggestion 1").click();
      await driver.pane.getByText("The result replaces your example in E1:F4.").waitFor();
      expect(await driver.insert()).toBe("E1:F5");
      expect(await driver.formulaAt("E1")).toMatch(/^=SIFT\.SUMMARY\(/);
      await driver.type("A9", [["hull", "Desk", 100]]);
      await eventually(async () => expect(await driver.values("E1:F5")).toEqual([...TYPED, ["Hull", 164]]));
    });
  },
  { withOldExcel: false },
);

describe("in the playground", () => {
  let driver;
  beforeAll(async () => {
    driver = await PaneDriver.open(site);
  });
  afterEach(() => expect(driver.page.problems).toEqual([]));

  test("the sample sheet works as its line says", async () => {
    await driver.showSheet("By example");
    await driver.select("F4");
    await driver.openWizard(TITLE);
    await driver.button("Find the steps").click();
    await driver.button("Choose suggestion 1").click();
    await driver.insert();
    expect(await driver.values("F7:G8")).toEqual([
      ["Finance", 525],
      ["Legal", 450],
    ]);
  });

  test("a typo is pointed at, and the nearest steps are offered", async () => {
    await showExample(driver, SALES, TYPED.with(2, ["Rye", 151.5]));
    await driver.button("Find the steps").click();
    expect(await driver.pane.getByText(/^No steps explain/).textContent()).toMatch(/F3, which holds “151.5”.*“115.5”/);
    await driver.button("F3").click();
    await eventually(async () => expect(await driver.selectedAddress()).toBe("F3"));
    await driver.button("Choose the nearest steps").click();
    expect((await driver.preview())[2]).toEqual(["Rye", "115.5"]);
  });

  test("an example under the data is not offered as more of it", async () => {
    await showExample(driver, SALES, TYPED, "A11");
    await driver.button("Find the steps").click();
    await driver.button("Choose suggestion 1").click();
    expect((await driver.notices()).filter((text) => text.includes("more data"))).toEqual([]);
    expect(await driver.insert()).toBe("E1:F5");
    expect(await driver.values("E2:F2")).toEqual([["Ely", 165]]);
  });

  test("suggestions that differ mark the first row on which they do, and typing down to it settles it", async () => {
    const once = ["Ely", "Rye", "York", "Hull", "Bath", "Kew", "Diss"].map((shop, at) => [shop, 10 + ((at * 5) % 7)]);
    const rows = [["Shop", "Sales"], ...once, ["Looe", 3], ["Looe", 4]];
    await showExample(driver, rows, rows.slice(0, 4));
    await driver.button("Find the steps").click();
    await driver.pane.getByText(/first differ in row 8 of the result, under “Sales”/).waitFor();
    const marked = await driver.pane.getByRole("row", { name: /^► 8 Looe/ }).allTextContents();
    expect(marked).toHaveLength(await driver.pane.getByRole("button", { name: /^Choose/ }).count());
    expect(new Set(marked).size).toBeGreaterThan(1);
    expect(await driver.axeViolations()).toEqual([]);
    await driver.type("E5", [...once.slice(3), ["Looe", 7]]);
    await driver.button("Find the steps").click();
    await eventually(async () => expect(await wordsOn(driver, "Suggestion 1")).toEqual(["Sum of Sales by Shop"]), 8);
  });

  test("Cancel ends the search's worker, and the next search starts another", async () => {
    await showExample(driver, SALES, TYPED);
    // A search of this table is over before Cancel can be chosen, unless its worker is kept busy.
    const worker = await eventually(() => {
      const [only, ...others] = driver.page.workers();
      expect([only === undefined, others]).toEqual([false, []]);
      return only;
    });
    await worker.evaluate("setTimeout(() => { for (;;); })");
    await driver.button("Find the steps").click();
    await driver.pane.getByText("Looking for the steps…").waitFor();
    const closed = new Promise((resolve) => worker.once("close", resolve));
    await driver.button("Cancel").click();
    expect(await driver.pane.getByRole("alert").textContent()).toMatch(/^Cancelled/);
    await closed;
    await driver.button("Find the steps").click();
    await driver.button("Choose suggestion 1").waitFor();
  });
});
