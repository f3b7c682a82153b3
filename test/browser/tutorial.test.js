/** Follows docs/tutorial.md in one playground. With RETAKE_PICTURES=1 it also writes the tutorial's pictures. */
import { readFileSync } from "node:fs";
import { marked } from "marked";
import { onOneLine } from "../../src/playground/sheet/engineSpelling";
import { eventually, useBrowser } from "../support/browser";
import { PaneDriver } from "../support/pane";

const TUTORIAL = readFileSync("docs/tutorial.md", "utf8");
const BLOCKS = marked.lexer(TUTORIAL);
const [FORMULA, APRIL_ROWS] = BLOCKS.filter(({ type }) => type === "code").map(({ text }) => text);
const [REPORT, END_OF_APRIL_REPORT] = BLOCKS.filter(({ type }) => type === "table").map(({ header, rows }) =>
  [header, ...rows].map((row) => row.map(({ text }) => text)),
);
const APRIL_REPORT = [...REPORT.slice(0, -1), ...END_OF_APRIL_REPORT.slice(1)];

const site = useBrowser();
const usedLabels = new Set();
let driver;

beforeAll(async () => {
  const permissions = ["clipboard-read", "clipboard-write"];
  driver = await PaneDriver.open(site, { viewport: { width: 1100, height: 740 }, permissions });
});
afterEach(() => expect(driver.page.problems.splice(0)).toEqual([]));

/** Notes a label that is about to be looked for on the screen. */
function label(name) {
  usedLabels.add(name);
  return name;
}

async function addStep(title) {
  label("Then…");
  await driver.addStep(label(title));
}

const chosenIn = (field) => driver.field(field).locator("option:checked").textContent();

function expectOrdersLeft(count) {
  expect(TUTORIAL).toContain(` ${count} orders`);
  return eventually(async () => expect(await driver.counts()).toMatch(` in, ${count} out.`));
}

async function expectReport(rows) {
  await driver.showSheet("Report");
  const emptyRow = rows[0].map(() => "");
  await eventually(async () => expect(await driver.texts(`A1:D${rows.length + 1}`)).toEqual([...rows, emptyRow]));
}

async function picture(name, clip) {
  expect(TUTORIAL).toContain(`(tutorial/${name}.png)`);
  if (!process.env.RETAKE_PICTURES) return;
  await driver.page.mouse.move(0, 0);
  // The grid is a canvas, which does not say when it has been drawn.
  await driver.page.waitForTimeout(1000);
  await driver.page.screenshot({ path: `docs/tutorial/${name}.png`, clip });
}

test("1. Open the export", async () => {
  label("Open");
  await driver.openFile("orders.csv", readFileSync("docs/tutorial/orders.csv"));
  expect(await driver.texts("A8:A11")).toEqual([["A-106"], ["A-106"], ["A-107"], ["Order"]]);
  expect(await driver.texts("A16:A17")).toEqual([["Total"], [""]]);
  // These two bars would crowd the pictures.
  for (const bar of ["#status", "#text-choices"]) await driver.page.locator(bar).getByRole("button").click();
});

test("2. Clean it", async () => {
  await driver.select("A3");
  await driver.openWizard(label("Check and clean"));
  await expectOrdersLeft(12);
  const [, ...orders] = await driver.preview();
  expect(new Set(orders.flatMap((order) => order.slice(2, 4)))).toEqual(
    new Set(["North", "South", "Paid", "Cancelled"]),
  );
  await driver.pane.getByText("Go to C5").waitFor();
  await picture("clean", { x: 0, y: 41, width: 1100, height: 535 });
});

test("3. Remove the repeated order", async () => {
  await addStep("Duplicates");
  await eventually(async () => expect((await driver.preview()).map(([id]) => id)).toEqual(["Order", "A-106", "A-106"]));
  await driver.answer({ [label("Show")]: label("The first row of each") });
  await expectOrdersLeft(11);
});

test("4. Keep the paid orders", async () => {
  await addStep("Filter");
  await driver.answer({ [label("Column")]: "Status", "Values of Status": ["Paid"] });
  await expectOrdersLeft(9);
});

test("5. Sum by month", async () => {
  await addStep("Group and summarise");
  await eventually(async () => expect((await driver.steps()).at(-1)).toMatch("Sum of Amount by Region"));
  await driver.answer({ [label("Group by")]: ["Date"] });
  expect(await chosenIn(label("Dates by"))).toBe(label("Month"));
  await driver.answer({ [label("Pivot across")]: "Region", [label("Total row")]: true });
  await driver.expectPreview(REPORT);
  expect([await chosenIn("Insert as"), await chosenIn("Where")]).toEqual(["Live formula", "On a new sheet"].map(label));
  await driver.button(label("Insert")).click();
  await driver.inserted();
  await expectReport(REPORT);
  expect(await driver.formulaAt("A1")).toBe(onOneLine(FORMULA));
  await picture("report");
});

test("6. Add next month's rows", async () => {
  await driver.showSheet("orders");
  await driver.paste("A17", { "text/plain": APRIL_ROWS });
  await eventually(async () => expect(await driver.texts("A19")).toEqual([["A-114"]]));
  await expectReport(APRIL_REPORT);

  await driver.button(label("Back")).click();
  await driver.select("C4");
  await driver.button(label("Edit the selected result")).click();
  await eventually(async () => expect(await driver.steps()).toHaveLength(4));
});

test("7. Make a copy to send", async () => {
  await driver.button("Back").click();
  await driver.button(label("This workbook")).click();
  const makeCopy = driver.button(label("Make a copy for sharing"));
  await driver.pane.getByText("Keep rows where Status is Paid").waitFor();
  await picture("share", { x: 0, y: 41, width: 1100, height: 352 });
  const [copy] = await Promise.all([driver.page.waitForEvent("download"), makeCopy.click()]);
  expect(copy.suggestedFilename()).toMatch(/ \(values\)\.xlsx$/);
  expect(await driver.formulaAt("A1")).toBe(onOneLine(FORMULA));
  label("Save");
  await driver.save();

  await driver.openFile("copy.xlsx", readFileSync(await copy.path()));
  await expectReport(APRIL_REPORT);
  expect(await driver.formulaAt("A1")).toBe("");
  await driver.showSheet("orders");
  expect(await driver.texts("A19")).toEqual([["A-114"]]);
});

test("the labels in bold are those that were used", () => {
  const bold = Array.from(TUTORIAL.matchAll(/\*\*(.+?)\*\*/g), ([, name]) => name);
  expect(new Set(bold)).toEqual(usedLabels);
});
