import { WIZARDS } from "../../src/taskpane/wizards";
import { eventually, useBrowser } from "../support/browser";
import { ExcelDriver, PaneDriver } from "../support/pane";
import { AWKWARD_TEXTS } from "../support/workbookContract";

const site = useBrowser();
const HOSTS = {
  "the playground": () => PaneDriver.open(site),
  "a stand-in for a new Excel": () => ExcelDriver.open(site),
  "a stand-in for an old Excel": () => ExcelDriver.open(site, { edition: "old" }),
};

const day = (number) => ({ number, format: "yyyy-mm-dd" });
const money = (number) => ({ number, format: "$0.00" });
const table = (text) => text.split(";").map((row) => row.split("|").map((cell) => cell.trim()));

const SALES = [
  ["Sales report"],
  ["Region", "Day", 'The "Item"', "Total"],
  ["East", day(46028), "item10", money(5)],
  ["west", day(46027), "item2", "$12.50"],
  ["EAST ", day(46028), "item2", money(12.5)],
];
const TWO_TABLES = [
  ["Name", "Qty", null, "Since", "name"],
  ["Kiln Bakery", 1, null, day(46027), "KILN BAKERY"],
  ["Harbour Cafe", 2, null, day(46030), "The Harbour Café"],
];

const RUNS = [
  [
    "Sort",
    SALES,
    { "Sort by": 'The "Item"', "Then by": "Day", "Then order": "Highest first (Z to A)" },
    'Region|Day|The "Item"|Total; EAST|2026-01-06|item2|$12.50; west|2026-01-05|item2|$12.50; East|2026-01-06|item10|$5.00',
  ],
  ["Group and summarise", SALES, {}, "Region|Total; East|$17.50; west|$12.50"],
  [
    "Group and summarise",
    SALES,
    { 'The "Item"': true, Summary: "Count" },
    'Region|The "Item"|Total; East|item10|1; west|item2|1; EAST|item2|1',
  ],
  [
    "Group and summarise",
    SALES,
    { "Pivot across": "Day", Order: "By key" },
    "Region|2026-01-05|2026-01-06; East||$17.50; west|$12.50|",
  ],
  ["Tally", SALES, { "Add percentages": true }, "Region|Count|Percent; East|2|66.7%; west|1|33.3%"],
  ["Tally", SALES, { Count: "Total", "Bin edges for Total": "10" }, "From|To|Count; |$10.00|1; $10.00||2"],
  [
    "Highest and lowest",
    SALES,
    {},
    'Region|Day|The "Item"|Total; west|2026-01-05|item2|$12.50; EAST|2026-01-06|item2|$12.50',
  ],
  [
    "Duplicates",
    [
      ["a", 1],
      ["b", 2],
      ["A", "1"],
    ],
    {},
    "a|1; A|1",
  ],
  ["Compare two lists", TWO_TABLES, {}, "Name|Qty; Harbour Cafe|2"],
  [
    "Compare two lists",
    [
      ["Old", "New"],
      ["a", "b"],
      ["b", "c"],
    ],
    { Show: "Only in the second" },
    "New; c",
  ],
  [
    "Join",
    TWO_TABLES,
    { "Where there is no match, show": `"it's new"` },
    `Name|Qty|Since; Kiln Bakery|1|2026-01-05; Harbour Cafe|2|"it's new"`,
  ],
  ["Fuzzy match", TWO_TABLES, {}, "name|Score|Position; KILN BAKERY|1.00|2; The Harbour Café|0.99|3"],
  [
    "Reshape",
    [
      ["Shop", "Jan", "Feb"],
      ["Leeds", money(4), money(6)],
    ],
    {},
    "Shop|Attribute|Value; Leeds|Jan|$4.00; Leeds|Feb|$6.00",
  ],
  [
    "Reshape",
    [
      ["K", "V"],
      ["a", 1],
      [null, 2],
      ["b", 3],
    ],
    {},
    "K|V; a|1; a|2; b|3",
  ],
  [
    "Reshape",
    [
      ["a", 1],
      ["b", 2],
      ["a", 3],
    ],
    {},
    "a|b; 1|2; 3|",
  ],
  [
    "Reshape",
    [
      ["a", 1],
      ["b", 1],
    ],
    { Change: "Invert: values become keys" },
    "1|a|b",
  ],
  ["JSON to table", [['{"r":[{"id":"007","at":{"x":1}}]}']], { "Path to the records": "r" }, "id|at.x; 007|1"],
];

test("every wizard is driven here", () => {
  expect(new Set(RUNS.map(([title]) => title))).toEqual(new Set(WIZARDS.map(({ title }) => title)));
});

describe.each(Object.keys(HOSTS))("in %s", (host) => {
  let driver;
  beforeAll(async () => {
    driver = await HOSTS[host]();
  });
  afterEach(() => expect(driver.page.problems).toEqual([]));
  afterAll(() => driver.page.close());

  test.each(RUNS.map(([title, rows, answers, result]) => [title, answers, rows, table(result)]))(
    "%s with %j: the preview, the formula's result and the values agree",
    async (title, answers, rows, expected) => {
      const trimmed = (texts) => texts.map((row) => row.map((text) => text.trim()));
      await driver.newSheet(rows, `Ana's ${++PaneDriver.sheets}`);
      await driver.select(rows.length > 1 ? "B2" : "A1");
      await driver.openWizard(title);
      await driver.answer(answers);
      await eventually(async () => expect(trimmed(await driver.preview())).toEqual(expected), 5);

      const shownFormula = await driver.formula();
      const beside = await driver.insert("Live formula");
      expect(await driver.formulaAt(beside)).toBe(shownFormula);
      expect(trimmed(await driver.texts(beside))).toEqual(expected);
      const spilled = await driver.values(beside);
      expect(await driver.values(await driver.insert("Plain values", "On a new sheet"))).toEqual(spilled);
      expect(trimmed(await driver.texts(await driver.insert("Live formula", "On a new sheet")))).toEqual(expected);
    },
  );

  test("the preview points out what it noticed, and a tally has its chart", async () => {
    await driver.newSheet(SALES);
    await driver.select("A:D");
    await driver.openWizard("Group and summarise");
    await eventually(async () =>
      expect(await driver.notices()).toEqual(["2 spellings of East merged", "1 number stored as text in Total"]),
    );
    await driver.openWizard("Tally");
    const bars = driver.pane.getByRole("list", { name: "Bar chart of the counts" }).getByRole("listitem");
    await eventually(async () => expect(await bars.allTextContents()).toEqual(["East2", "west1"]));
  });

  test("a wrong guess at the header can be corrected", async () => {
    await driver.newSheet([["plum"], ["fig"], ["lime"]]);
    await driver.select("A1");
    await driver.openWizard("Sort");
    await eventually(async () => expect(await driver.preview()).toEqual([["plum"], ["fig"], ["lime"]]));
    await driver.answer({ Header: "None" });
    await eventually(async () => expect(await driver.preview()).toEqual([["fig"], ["lime"], ["plum"]]));
  });

  test("a second table is taken from the selection, on any sheet", async () => {
    await driver.newSheet([
      ["Id", "Item"],
      [1, "desk"],
    ]);
    await driver.select("A1");
    await driver.openWizard("Join");
    await driver.pane.getByRole("group", { name: "Main table" }).getByText("A1:B2").waitFor();
    await driver.newSheet([
      ["Price", "ID"],
      [250, "1"],
    ]);
    await driver.select("A1");
    await driver.pane.getByRole("group", { name: "Lookup table" }).getByRole("button").click();
    expect(await driver.values(await driver.insert("Live formula"))).toEqual([
      ["Id", "Item", "Price"],
      [1, "desk", 250],
    ]);
  });

  test.each(["Live formula", "Plain values"])("text stays text in the preview and as %s", async (form) => {
    const rows = [AWKWARD_TEXTS, AWKWARD_TEXTS];
    await driver.newSheet(rows);
    await driver.select("A1");
    await driver.openWizard("Duplicates");
    await eventually(async () => expect(await driver.preview()).toEqual(rows));
    expect(await driver.values(await driver.insert(form, "On a new sheet"))).toEqual(rows);
  });
});
