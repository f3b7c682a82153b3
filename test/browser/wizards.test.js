import { day, money } from "../support/analystTables";
import { useBrowser } from "../support/browser";
import { inEachHost, PaneDriver } from "../support/pane";
import { AWKWARD_TEXTS } from "../support/workbookContract";

// Every wizard's results are tested with no browser, in test/taskpane/wizards.test.js.

const site = useBrowser();

const SALES = [
  ["Sales report"],
  ["Region", "Day", 'The "Item"', "Total"],
  ["East", day(46028), "item10", money(5)],
  ["west", day(46027), "item2", "$12.50"],
  ["EAST ", day(46028), "item2", money(12.5)],
];

inEachHost(site, (host) => {
  test("the preview, the formula, the values and the reopened wizard agree", async () => {
    const driver = host();
    const title = "Group and summarise";
    const expected = [
      ["Region", "2026-01-05", "2026-01-06"],
      ["East", "", "$17.50"],
      ["west", "$12.50", ""],
    ];
    const trimmed = (texts) => texts.map((row) => row.map((text) => text.trim()));
    await driver.start(SALES, "A2", title, `Ana's ${++PaneDriver.sheets}`);
    await driver.answer({ "Pivot across": "Day", "Dates by": "Day" });
    await driver.expectPreview(expected);

    const shownFormula = await driver.formula();
    const beside = await driver.insert("Live formula", "Beside the data");
    expect(await driver.formulaAt(beside)).toBe(shownFormula);
    expect(trimmed(await driver.texts(beside))).toEqual(expected);
    const spilled = await driver.values(beside);

    await driver.reopen(beside.split(":").at(-1));
    await driver.expectPreview(expected);
    expect([await driver.pane.getByRole("heading", { level: 2 }).textContent(), await driver.formula()]).toEqual([
      title,
      shownFormula,
    ]);
    expect(await driver.field("Where").inputValue()).toBe("earlier");
    expect(await driver.values(await driver.insert("Plain values", "On a new sheet"))).toEqual(spilled);
  });

  test.each(["Live formula", "Plain values"])("text stays text in the preview and as %s", async (form) => {
    const driver = host();
    const rows = [AWKWARD_TEXTS, AWKWARD_TEXTS];
    await driver.start(rows, "A1", "Duplicates");
    await driver.expectPreview(rows);
    expect(await driver.values(await driver.insert(form, "On a new sheet"))).toEqual(rows);
  });
});

describe("the controls", () => {
  let driver;
  beforeAll(async () => {
    driver = await PaneDriver.open(site);
  });
  afterEach(() => expect(driver.page.problems).toEqual([]));

  test("a wrong guess at the header can be corrected, and is recalled", async () => {
    await driver.start([["plum"], ["fig"], ["lime"]], "A1", "Sort");
    await driver.expectPreview([["plum"], ["fig"], ["lime"]]);
    await driver.answer({ Header: "None" });
    await driver.expectPreview([["fig"], ["lime"], ["plum"]]);
    await driver.reopen(await driver.insert("Live formula"));
    await driver.expectPreview([["fig"], ["lime"], ["plum"]]);
  });

  test("a second table is taken from the selection, and the formula may go on a third sheet", async () => {
    await driver.start(
      [
        ["Part", "Thing"],
        [1, "desk"],
      ],
      "A1",
      "Look up",
    );
    await driver.pane.getByRole("group", { name: "Main table" }).getByText("A1:B2").waitFor();
    await driver.newSheet([
      ["Cost", "No."],
      [250, "1"],
    ]);
    await driver.select("A1");
    await driver.pane.getByRole("group", { name: "Lookup table" }).getByRole("button").click();
    expect(await driver.values(await driver.insert("Live formula", "On a new sheet"))).toEqual([["Cost"], [250]]);
  });
});
