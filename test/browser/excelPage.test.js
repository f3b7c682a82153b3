import { readFileSync } from "node:fs";
import { useBrowser } from "../support/browser";

const site = useBrowser();
const OFFICE_JS = "https://appsforoffice.microsoft.com/lib/1/hosted/office.js";

/** Stands in for office.js, with a sheet of 20,000 numbers selected in Excel on the web. It gets ready when told to. */
function officeStandIn() {
  history.pushState = history.replaceState = null;
  window.associated = [];
  window.CustomFunctions = { associate: (id) => window.associated.push(id) };
  const officeTheme = { bodyBackgroundColor: "#262626" };
  window.Office = {
    onReady: (callback) => (window.getReady = callback),
    context: { platform: "OfficeOnline", officeTheme, requirements: { isSetSupported: () => false } },
  };
  const rangeOf = (rowCount) => {
    const filled = (cell) => Array.from({ length: rowCount }, () => [cell]);
    const contents = { values: filled(7), valueTypes: filled("Double"), numberFormat: filled("General") };
    const range = { rowIndex: 0, columnIndex: 0, rowCount, columnCount: 1, ...contents, load: () => range };
    return range;
  };
  const getRange = (address) => rangeOf(address.match(/\d+/g).reduce((first, last) => last - first + 1));
  const sheet = { name: "Data", load() {}, getRange, getUsedRangeOrNullObject: () => rangeOf(20_000) };
  const workbook = {
    getSelectedRange: () => rangeOf(20_000),
    worksheets: { getItem: () => sheet, getActiveWorksheet: () => sheet },
  };
  window.Excel = { run: async (_, batch) => batch({ workbook, sync: async () => {} }) };
}

test("the functions are associated before any of the pane loads, and the pane then works on Excel", async () => {
  const page = await site.open("taskpane.html", { outside: { [OFFICE_JS]: `(${officeStandIn})()` } });
  const { functions } = JSON.parse(readFileSync("dist/functions.json", "utf8"));
  expect((await page.evaluate(() => window.associated)).sort()).toEqual(functions.map(({ id }) => id).sort());
  expect(
    await page.evaluate(() => performance.getEntriesByType("resource").filter(({ name }) => name.includes("chunks"))),
  ).toEqual([]);

  await page.evaluate(() => window.getReady());
  await page.getByRole("button", { name: /^Sort/ }).click();
  await page.getByText("The start of 20,000 rows").waitFor();
  await page.getByText("Values are recommended").waitFor();
  expect(await page.getByLabel("Insert as").inputValue()).toBe("values");
  expect(await page.locator("main").evaluate((main) => getComputedStyle(main).colorScheme)).toBe("dark");
  expect(await page.evaluate(() => window.associated.length)).toBe(functions.length);
  expect(page.problems).toEqual([]);
});

test("Microsoft's own office.js starts under the page's security policy", async () => {
  const files = ["office.js", "o15apptofilemappingtable.js"];
  const copyOf = (file) => readFileSync(require.resolve(`@microsoft/office-js/dist/${file}`), "utf8");
  const page = await site.open("taskpane.html", {
    outside: Object.fromEntries(files.map((file) => [new URL(file, OFFICE_JS), copyOf(file)])),
  });
  await page.getByRole("tab", { name: "Wizards" }).waitFor();
  expect(page.problems).toEqual([]);
});
