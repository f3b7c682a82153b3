import { day, orderExport, orderFacts, sum } from "../support/analystTables";
import { times } from "../support/ranges";
import { inPlayground } from "./browser";
import { printHeader, printRow, whole } from "./measure";

const ROWS = [
  ["Id", "Day", "Region", "Product", "Quantity", "Sales"],
  ...times(50_000, (row) => [
    `A${row}`,
    day(45_000 + (row % 700)),
    `Region ${row % 9}`,
    `Item ${(row * 7919) % 4000}`,
    row % 30,
    ((row * 31) % 99_991) / 100,
  ]),
];

/** For the sheet to finish taking in a large table. */
const SETTLE_MS = 5000;

/** A wizard, the cell that it opens from, and the field that is then changed. */
const CHANGES = [
  ["Group and summarise", "B2", { "Dates by": "Week" }],
  ["Group and summarise", "C2", { "Group by": "Product" }],
  ["Highest and lowest", "F2", { "Added up for each": "Product" }],
  ["Sort", "F2", { "Sort by": "Product" }],
  ["Filter", "C2", { Condition: "is not" }],
  ["Duplicates", "C2", { "In the columns": "Product" }],
  ["Check and clean", "C2", { "Give each value its most common spelling": false }],
];

export async function measurePane(wanted) {
  printHeader("The preview of 50,000 × 6 rows", ["Wizard", "Field changed", "ms"]);
  await inPlayground(async (driver) => {
    await driver.newSheet(ROWS);
    for (const [title, cell, answers] of CHANGES.filter(([title]) => wanted(title))) {
      await driver.select(cell);
      await driver.openWizard(title);
      await driver.notices();
      const start = performance.now();
      await driver.answer(answers);
      await driver.counts();
      printRow([title, Object.keys(answers)[0], whole(performance.now() - start)]);
    }
    if (wanted("Four steps")) await measureSteps(driver);
    if (wanted("By example")) await measureByExample(driver);
  });
}

/** An edit of the first step makes all four be worked out again, and one of the last only that. */
async function measureSteps(driver) {
  await driver.select("C2");
  await driver.openWizard("Filter");
  await driver.answer({ Condition: "is not" });
  for (const title of ["Add a column", "Highest and lowest", "Group and summarise"]) {
    await driver.addStep(title);
    if (title.startsWith("Highest")) await driver.answer({ "How many": "5000" });
  }
  const edits = [
    [3, { "Group by": "Product" }],
    [0, { Value: "Region 3" }],
  ];
  for (const [step, answers] of edits) {
    await driver.pane.getByRole("list", { name: "Steps" }).getByRole("button").nth(step).click();
    await driver.notices();
    const start = performance.now();
    await driver.answer(answers);
    await driver.pane.getByRole("button", { name: "Insert", exact: true, disabled: false }).waitFor();
    printRow([`Four steps, step ${step + 1}`, Object.keys(answers)[0], whole(performance.now() - start)]);
  }
}

/** The pane shares its thread with the playground's sheet, so a freeze of either counts. */
async function measureByExample(driver) {
  printHeader("Show the result you want, on 50,000 × 25 rows", ["Action", "ms", "Longest freeze, ms"]);
  const orders = orderFacts(50_000);
  const salesOf = (name) => sum(orders.filter(({ product }) => product === name).map(({ sales }) => sales));
  const products = [...new Set(orders.map(({ product }) => product))].slice(0, 3);
  await driver.goToStart();
  await driver.newSheet(orderExport(orders));
  await driver.type("AB2", [["Product", "Sales"], ...products.map((name) => [name, salesOf(name)])]);
  await driver.select("AB3");
  const enabled = (name) => driver.pane.getByRole("button", { name, exact: true, disabled: false }).waitFor();
  const actions = [
    ["Open the page", () => driver.openWizard("Show the result"), "Find the steps"],
    ["Find the steps", () => driver.button("Find the steps").click(), "Choose suggestion 1"],
    ["Choose a suggestion", () => driver.button("Choose suggestion 1").click(), "Insert"],
  ];
  await driver.page.waitForTimeout(SETTLE_MS);
  await driver.page.evaluate(noteFreezes);
  for (const [name, act, awaited] of actions) {
    await driver.page.evaluate(() => (window.longestFreeze = 0));
    const start = performance.now();
    await act();
    await enabled(awaited);
    printRow([name, whole(performance.now() - start), whole(await driver.page.evaluate(() => window.longestFreeze))]);
  }
}

function noteFreezes() {
  let last = performance.now();
  setInterval(() => {
    window.longestFreeze = Math.max(window.longestFreeze, performance.now() - last);
    last = performance.now();
  }, 5);
}
