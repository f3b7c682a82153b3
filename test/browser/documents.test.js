import { readFileSync } from "node:fs";
import { useBrowser } from "../support/browser";
import { Playground } from "../support/playground";
import { workedFormulas } from "../support/workedFormulas";

const site = useBrowser();
let playground;

beforeAll(async () => {
  playground = await Playground.open(site);
});

test("every recipe has a formula that is tested here", () => {
  expect(workedFormulas("docs/recipes.md")).toHaveLength(
    readFileSync("docs/recipes.md", "utf8").match(/^### /gm).length,
  );
});

test("the README's export, opened as a file, gives the README's answer", async () => {
  const [, exported, formula, table] = /```csv\n(.*?)```\n\n`(.*?)` spills:\n\n(.*?)\n\n/s.exec(
    readFileSync("README.md", "utf8"),
  );
  const [header, , ...rows] = table.split("\n").map((line) => line.slice(2, -2).split(" | "));
  await playground.openFile("statement.csv", exported);
  await playground.setFormula("K1", formula);
  await playground.expectSpill("K1", [header, ...rows.map(([payee, amount]) => [payee, Number(amount)])]);
});

test.each(["README.md", "docs/recipes.md"].flatMap(workedFormulas))("$formula", async ({ formula, rows, result }) => {
  await playground.newSheet(rows);
  await playground.setFormula("K1", formula);
  await playground.expectSpill("K1", result);
});

const examples = JSON.parse(readFileSync("dist/reference.json", "utf8")).functions.flatMap((entry) => entry.examples);

test("every example of the reference gives its result in the playground", async () => {
  for (const { sheet, formula, result } of examples) {
    await playground.newSheet(sheet);
    await playground.setFormula("K1", formula);
    await playground.expectSpill("K1", result);
  }
});

test("the reference page opens with its chooser, has a sidebar that searches, and ends with the rules", async () => {
  const page = await site.open("reference.html");
  const headings = await page.getByRole("heading", { level: 2 }).allTextContents();
  expect([headings[0], headings.at(-1)]).toEqual(["Which function?", "Shared rules"]);
  await page.getByRole("searchbox").fill("remove duplicates");
  await page
    .getByRole("status")
    .getByText(/of \d+ functions/)
    .waitFor();
  await page.keyboard.press("Enter");
  expect(await page.locator(":target").textContent()).toBe("DEDUPE");
  await page.evaluate(readFileSync(require.resolve("axe-core/axe.min.js"), "utf8"));
  expect((await page.evaluate(() => window.axe.run())).violations.map(({ id }) => id)).toEqual([]);
  expect(page.problems).toEqual([]);
});
