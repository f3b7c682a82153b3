import { wizardOf } from "../../src/steps/kinds";
import { COMMANDS } from "../../src/taskpane/commands/commands";
import { eventually, useBrowser } from "../support/browser";
import { ExcelDriver } from "../support/pane";

const site = useBrowser();
const ROWS = [
  ["Fruit", null, null, "Size"],
  ["pear", null, null, 3],
  ["fig", null, null, 1],
];
const SORTED_FRUIT = [["Fruit"], ["fig"], ["pear"]];
const SORTED_SIZES = [["Size"], ["1"], ["3"]];
let excel;

async function choose(functionName, address) {
  excel.select(address);
  expect(await excel.page.evaluate((name) => window.runCommand(name), functionName)).toBe(0);
}
const expectHeading = (title) =>
  eventually(async () =>
    expect(await excel.pane.getByRole("heading", { level: 2 }).allTextContents()).toEqual([title]),
  );
const timesShown = () => excel.requests.filter(({ names }) => names.includes("SetAppRuntimeState")).length;
const question = () => excel.pane.getByRole("alertdialog");
afterEach(() => expect(excel.page.problems).toEqual([]));

describe("a menu item", () => {
  beforeAll(async () => {
    excel = await ExcelDriver.open(site);
  });
  beforeEach(async () => {
    await excel.goToStart();
    excel.reset(ROWS);
  });

  test("shows the pane with its job open, and writes nothing", async () => {
    const jobs = Object.entries(COMMANDS).filter(([, command]) => wizardOf(command));
    for (const [functionName, kind] of jobs) {
      await choose(functionName, "A1");
      await expectHeading(wizardOf(kind).title);
    }
    expect(timesShown()).toBe(jobs.length);
    expect(excel.writes.filter(({ names }) => !names.includes("SetAppRuntimeState"))).toEqual([]);
  });

  test("opens Show the result you want on the selection", async () => {
    await choose("openByExample", "A1");
    await expectHeading("Show the result you want");
    await excel.pane.getByRole("group", { name: "Data" }).getByText("A1:A3").waitFor();
  });

  test("opens This workbook", async () => {
    await choose("openWorkbook", "A1");
    await expectHeading("This workbook");
  });

  test("starts the open job afresh on the new selection", async () => {
    await choose("openSort", "A1");
    await excel.expectPreview(SORTED_FRUIT);
    await choose("openSort", "D2");
    await excel.expectPreview(SORTED_SIZES);
  });

  test("completes, and opens its job, when Excel does not show the pane", async () => {
    excel.fail("SetAppRuntimeState", "GeneralException");
    await choose("openSort", "A1");
    await excel.expectPreview(SORTED_FRUIT);
    expect(timesShown()).toBe(1);
  });

  test("asks before it discards steps that have not been inserted", async () => {
    await choose("openTally", "A1");
    await excel.addStep("Filter");
    await choose("openSort", "D1");
    await question().waitFor();
    expect(await excel.axeViolations()).toEqual([]);
    await excel.button("Keep them").click();
    expect([await question().count(), (await excel.steps()).length]).toEqual([0, 2]);

    await choose("openSort", "D1");
    await excel.button("Discard and go on").click();
    await excel.expectPreview(SORTED_SIZES);
    expect(await excel.steps()).toEqual([]);
  });

  test("does not ask once the steps are inserted, and can reopen them", async () => {
    await choose("openTally", "A1");
    await excel.addStep("Sort");
    await excel.insert("Live formula", "On a new sheet");
    const steps = await excel.steps();
    await choose("openFilter", "A1");
    await expectHeading("Filter");
    await choose("openResult", "A2");
    await eventually(async () => expect(await excel.steps()).toEqual(steps));
  });

  test("says so when the cell to edit holds no result", async () => {
    await choose("openResult", "A1");
    expect(await excel.pane.getByRole("alert").textContent()).toMatch(/formula/);
  });
});

test("a menu item that is chosen before the pane has loaded opens its job when it has", async () => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const slowSite = {
    async newPage(options) {
      const page = await site.newPage(options);
      await page.route(/chunks\/pane/, (route) => released.then(() => route.fallback()));
      // The held script may hold back the page's load event too.
      const goto = page.goto.bind(page);
      page.goto = (url) => goto(url, { waitUntil: "domcontentloaded" });
      return page;
    },
  };
  excel = await new ExcelDriver().open(slowSite);
  excel.reset(ROWS);
  await choose("openSort", "D1");
  expect(await excel.pane.locator("#root").textContent()).toContain("Loading Sheetsift");
  release();
  await excel.expectPreview(SORTED_SIZES);
});
