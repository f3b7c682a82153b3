import { times } from "../support/ranges";
import { inPlayground } from "./browser";
import { printHeader, printRow, whole } from "./measure";

const HEADER = "Id,Day,Customer,Region,Product,Quantity,Price,Amount,Postcode,Note";
const line = (row) =>
  [
    row,
    `${1 + (row % 28)}/${1 + (row % 12)}/2025`,
    `Customer ${(row * 7919) % 20_000}`,
    `Region ${row % 9}`,
    `Item ${row % 400}`,
    row % 30,
    `$${row % 500}.25`,
    `"${1 + (row % 9)},${100 + (row % 900)}.50"`,
    `0${1000 + (row % 9000)}`,
    `Note ${row}`,
  ].join();

/** Notes the longest time for which the page could not run a timer. */
function watchForFreezes() {
  let last = performance.now();
  window.longestFreeze = 0;
  setInterval(() => {
    window.longestFreeze = Math.max(window.longestFreeze, performance.now() - last);
    last = performance.now();
  }, 10);
}

export async function measureFiles() {
  printHeader("Files of 100,000 × 10 cells in the playground", ["Step", "ms", "Longest freeze, ms"]);
  await inPlayground(async (driver) => {
    const { page } = driver;
    await page.evaluate(watchForFreezes);
    async function measure(title, step) {
      await page.evaluate(() => (window.longestFreeze = 0));
      const start = performance.now();
      const result = await step();
      const ms = performance.now() - start;
      // Drawing the sheet comes after the step's own end.
      await page.waitForTimeout(2000);
      printRow([title, whole(ms), whole(await page.evaluate(() => window.longestFreeze))]);
      return result;
    }
    const open = async (name, content) => {
      const status = await driver.openFile(name, content);
      if (!status.startsWith("Opened")) throw new Error(status);
    };
    await measure("Open a CSV file", () => open("big.csv", [HEADER, ...times(100_000, line)].join("\n")));
    const saved = await measure("Save", () => driver.save());
    await measure("Open an xlsx file", () => open("big.xlsx", saved));
  });
}
