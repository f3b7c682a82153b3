import { eventually, useBrowser } from "../support/browser";
import { PaneDriver } from "../support/pane";

const site = useBrowser();
let playground;

beforeAll(async () => {
  playground = await PaneDriver.open(site);
});
afterEach(() => expect(playground.page.problems).toEqual([]));

const shows = (address, values) => eventually(async () => expect(await playground.values(address)).toEqual(values));

test("every sample's formulas have spilled without an error", async () => {
  const samples = await playground.page.evaluate(() =>
    Object.values(window.univerAPI.getActiveWorkbook().save().sheets).map(({ name, cellData }) => ({
      name,
      results: Object.values(cellData).flatMap((row) =>
        Object.values(row).flatMap((cell) => (cell.f ? [cell.v ?? "#none"] : [])),
      ),
    })),
  );
  expect(samples.filter(({ results }) => results.length > 0).length).toBeGreaterThanOrEqual(4);
  for (const { name, results } of samples) {
    await playground.showSheet(name);
    expect(
      [...results, ...(await playground.values("A1:Z40")).flat()].filter((value) => /^#[A-Z]/i.test(value)),
    ).toEqual([]);
  }
  await playground.showSheet("Group");
  await shows("A18:B23", [
    ["Region", "Sales"],
    ["West", 2995.5],
    ["East", 2624.9],
    ["North", 1895],
    ["South", 1855.35],
    ["Total", 9370.75],
  ]);
});

test("a typed formula spills, and follows a change to its source", async () => {
  await playground.newSheet([
    ["East", 1],
    ["west", 2],
    ["EAST ", "3"],
  ]);
  await playground.enter("D1", "=SIFT.GROUPSUM(A1:A9,B1:B9)");
  await shows("D1:E3", [
    ["East", 4],
    ["west", 2],
    ["", ""],
  ]);
  await playground.enter("A3", "North");
  await shows("D1:E3", [
    ["East", 1],
    ["west", 2],
    ["North", 3],
  ]);
});

test("autocomplete offers the functions and explains their arguments", async () => {
  await playground.newSheet();
  await playground.type("A1", "=SIFT.GROUPS");
  await playground.page.getByText("Returns each key with the sum of its values.").waitFor();
  await playground.page.keyboard.press("Tab");
  await eventually(async () =>
    expect(await playground.page.locator("body").innerText()).toContain("The column or columns to group by."),
  );
  await playground.page.keyboard.press("Escape");
  await playground.page.evaluate(() => window.univerAPI.getActiveWorkbook().abortEditingAsync());
});

test("blanks, errors, logicals and numeric text arrive as in Excel", async () => {
  await playground.newSheet([["12"], [12], [null], [0], [{ f: "=1/0" }], [true], ["007"]]);
  await playground.setFormula("C1", '=SIFT.TALLY(A1:A7,"exact blanks")');
  await shows("C1:C7", [["12"], [12], [""], [0], ["#DIV/0!"], [true], ["007"]]);
});

test("selecting an error shows its message", async () => {
  await playground.newSheet([
    ["a", 1],
    ["b", "tbd"],
  ]);
  await playground.setFormula("D1", "=SIFT.GROUPSUM(A1:A2,B1:B2)");
  await playground.setFormula("G1", '=SIFT.TALLY(A1:A2,"hedaers")');
  await shows("E2:E2", [["#VALUE!"]]);
  const message = () => playground.page.locator("#message").innerText();
  await playground.select("E2");
  await eventually(async () => expect(await message()).toContain('row 2 of values, "tbd"'));
  await playground.select("G1");
  await eventually(async () => expect(await message()).toContain("did you mean headers"));
});

test.each(["Group", "Check", "Sort", "Tally", "Compare", "Payments", "Reshape", "Text", "Suppliers"])(
  "the first Insert on the sample sheet %s has room",
  async (name) => {
    await playground.showSheet(name);
    await playground.select(name === "Check" ? "A5" : "A1");
    await playground.openWizard("Sort");
    expect((await playground.notices()).join()).not.toContain("more data");
    expect(await playground.insert()).toMatch(/^[C-F][14]:/);
  },
);

test("the page names the product, shows the way into Excel, and follows the dark theme as a whole", async () => {
  const { page, pane } = playground;
  await page.getByRole("heading", { name: "Sheetsift" }).waitFor();
  await page.getByRole("button", { name: "Use it in Excel" }).click();
  await page.getByRole("link", { name: "manifest.xml" }).waitFor();
  await page.keyboard.press("Escape");

  await page.emulateMedia({ colorScheme: "dark" });
  const brightnessOf = (part) =>
    part.evaluate((element) => Number(getComputedStyle(element).backgroundColor.match(/\d+/)[0]));
  for (const part of [
    page.locator("body"),
    page.locator("#message"),
    page.locator("#sheet [data-u-comp=workbench-layout]"),
    pane.locator(".fui-FluentProvider").first(),
  ]) {
    await eventually(async () => expect(await brightnessOf(part)).toBeLessThan(70), 5);
  }
  await page.emulateMedia({ colorScheme: "light" });
});

test("the pane's reference can be searched", async () => {
  const { pane } = playground;
  await playground.goToStart();
  await pane.getByRole("searchbox").fill("highest ties");
  await pane.getByRole("button", { name: /^MINMAXBY/ }).click();
  expect(await pane.getByRole("group", { name: "Result of MINMAXBY example 1" }).innerText()).toMatch(
    /Ben\s+94\s+Cy\s+94/,
  );
  expect(await pane.getByRole("button", { name: /^GROUPSUM/ }).count()).toBe(0);
});
