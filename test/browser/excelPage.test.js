import { readdirSync, readFileSync } from "node:fs";
import { eventually, useBrowser } from "../support/browser";
import { StandInExcel } from "../support/excel/standIn";
import { column, error } from "../support/ranges";
import { withoutMessages } from "../support/sift";
import { readCall } from "../support/workedFormulas";

const site = useBrowser();
const searchBox = (excel) => excel.pane.getByRole("searchbox");

describe("functions, through Microsoft's Excel client", () => {
  let excel;
  beforeAll(async () => {
    excel = await new StandInExcel().open(site);
  });
  afterEach(() => expect(excel.page.problems).toEqual([]));

  test("every example in the reference gives its result", async () => {
    const examples = JSON.parse(readFileSync("dist/reference.json", "utf8")).functions.flatMap(
      (entry) => entry.examples,
    );
    const results = await Promise.all(
      examples.map(async ({ sheet, formula }) => {
        const { name, args } = readCall(formula, sheet);
        return { sheet, formula, result: withoutMessages(await excel.call(name, args)) };
      }),
    );
    expect(results).toEqual(examples);
  });

  test.each(["#REF!", "#NAME?", "#SPILL!", "#CALC!"])(
    "%s in the data comes back as an error that names it",
    async (code) => {
      const [, [last]] = await excel.call("SORTMIXED", [column([error(code), 1])]);
      expect(last).toMatchObject({ basicValue: "#VALUE!", message: expect.stringContaining(code) });
    },
  );

  test("large results that are ready together all arrive, as does one that nearly fills a request", async () => {
    const sizes = [350_000, 350_000, 3, 560_000];
    const results = await Promise.all(sizes.map((size) => excel.call("EXPANDRANGES", [[[`1-${size}`]]])));
    expect(results.map((rows) => rows.length)).toEqual(sizes);
    expect(await excel.call("EXPANDRANGES", [[["1-600000"]]])).toMatchObject({
      message: expect.stringContaining("5 MB"),
    });
  });
});

test("a chunk that does not load is explained, the functions still work, and the pane can be loaded again", async () => {
  expect(readdirSync("dist/chunks").filter((name) => !/\.[\da-f]{8}\./.test(name))).toEqual([]);
  const excel = new StandInExcel();
  excel.missingFiles = /chunks\/pane/;
  await excel.open(site);
  expect(await excel.pane.getByRole("alert").textContent()).toContain("did not load");
  expect(await excel.call("TALLY", [[["x"]]])).toEqual([["x", 1]]);
  excel.missingFiles = null;
  await excel.pane.getByRole("button", { name: "Load again" }).click();
  await searchBox(excel).waitFor();
});

test("in a host that Office.js does not know, its question about trust is shown", async () => {
  const excel = await new StandInExcel({ origin: "https://sheets.example.test" }).open(site);
  await eventually(async () => expect(await excel.pane.locator("body").innerText()).toContain("trusted domain"));
  expect(excel.page.problems.filter((problem) => /Content Security Policy/.test(problem))).toEqual([]);
});

test("the pane takes Office's dark theme", async () => {
  const excel = new StandInExcel();
  const themedSite = {
    async newPage(options) {
      const page = await site.newPage(options);
      await page.addInitScript(() =>
        addEventListener("DOMContentLoaded", () =>
          window.Office?.onReady(() =>
            Object.defineProperty(window.Office.context, "officeTheme", { value: { bodyBackgroundColor: "#262626" } }),
          ),
        ),
      );
      return page;
    },
  };
  await excel.open(themedSite);
  expect(await excel.pane.locator("main").evaluate((main) => getComputedStyle(main).colorScheme)).toBe("dark");
});
