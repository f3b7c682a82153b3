import { day } from "../support/analystTables";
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
