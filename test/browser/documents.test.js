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

test.each(["README.md", "docs/recipes.md"].flatMap(workedFormulas))("$formula", async ({ formula, rows, result }) => {
  await playground.newSheet(rows);
  await playground.setFormula("K1", formula);
  await playground.expectSpill("K1", result);
});

const examples = JSON.parse(readFileSync("dist/reference.json", "utf8")).functions.flatMap((entry) => entry.examples);

test("every example of the reference gives its result in the playground", async () => {
  await playground.newSheet();
  for (const { formula, result } of examples) {
    await playground.setFormula("A1", formula);
    await playground.expectSpill("A1", result);
  }
});
