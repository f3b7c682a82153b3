import { eventually, useBrowser } from "../support/browser";
import { PaneDriver } from "../support/pane";

const site = useBrowser();

test("the bar shows how a text file was read, and each choice replaces its sheet", async () => {
  const driver = await PaneDriver.open(site, { locale: "ru-RU" });
  const { page } = driver;
  const bar = page.getByRole("region", { name: "How the file was read" });
  const shows = (values) => eventually(async () => expect(await driver.values("A2:B2")).toEqual([values]), 8);
  const names = () =>
    page.evaluate(() =>
      window.univerAPI
        .getActiveWorkbook()
        .getSheets()
        .map((sheet) => sheet.getSheetName()),
    );
  const choose = async (name, label) => {
    await bar.getByLabel(name).selectOption({ label });
    await page.locator("#status:not(.working)").waitFor();
  };

  // Not through openFile, which deletes the file that the bar reads again.
  const buffer = Buffer.from("Word;Day\n\xc4\xe0;1/11/2026\nNo;2/12/2026", "latin1");
  await page.locator("#file").setInputFiles({ name: "days.csv", mimeType: "text/csv", buffer });
  await driver.statusAbout("Opened days.csv");
  const before = await names();
  await shows(["Да", "1/11/2026"]);
  expect(await bar.getByLabel("Separator").inputValue()).toBe(";");
  expect(await bar.getByLabel("Encoding").inputValue()).toBe("windows-1251");
  await choose("Date order", "Day first (31/12)");
  await shows(["Да", 46327]);
  await choose("Encoding", "Windows-1252 (Western)");
  await shows(["Äà", 46327]);

  await choose("Encoding", "UTF-8");
  expect(await page.locator("#status p").textContent()).toContain("was not read again");
  expect(await bar.getByLabel("Encoding").inputValue()).toBe("windows-1252");
  await choose("Separator", "None");
  expect(await driver.values("A2")).toEqual([["Äà;1/11/2026"]]);
  expect(await names()).toEqual(before);

  await driver.showSheet(before[0]);
  await bar.waitFor({ state: "hidden" });
  expect(page.problems).toEqual([]);
});
