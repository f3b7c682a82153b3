import { WIZARDS } from "../../src/steps/kinds";
import { day } from "../support/analystTables";
import { useBrowser } from "../support/browser";
import { inEachHost, PaneDriver } from "../support/pane";
import { AWKWARD_TEXTS } from "../support/workbookContract";

const site = useBrowser();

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
    { "Group by": ["Region", 'The "Item"'], Summary: ["Count"] },
    'Region|The "Item"|Count of Total; East|item10|1; west|item2|1; EAST|item2|1',
  ],
  [
    "Group and summarise",
    SALES,
    { "Pivot across": "Day", "Dates by": "Day" },
    "Region|2026-01-05|2026-01-06; East||$17.50; west|$12.50|",
  ],
  ["Tally", SALES, { Shares: true }, "Region|Count|Percent; East|2|66.7%; west|1|33.3%"],
  ["Tally", SALES, { Count: "Total", "Bin edges": "10" }, "From|To|Count; |$10.00|1; $10.00||2"],
  [
    "Highest and lowest",
    SALES,
    { "How many": "1" },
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
  ["Compare", TWO_TABLES, {}, "Name|Qty; Harbour Cafe|2"],
  [
    "Compare",
    [
      ["Old", "New"],
      ["a", "b"],
      ["b", "c"],
    ],
    { "Key in the first": ["New"], "Key in the second": ["Old"] },
    "New; c",
  ],
  [
    "Look up and join",
    TWO_TABLES,
    { Result: "Join: all rows of the main table", "Where there is no match, show": `"it's new"` },
    `Name|Qty|Since; Kiln Bakery|1|2026-01-05; Harbour Cafe|2|"it's new"`,
  ],
  [
    "Look up and join",
    TWO_TABLES,
    { Match: "Similar spellings" },
    "name|Since|Score; KILN BAKERY|2026-01-05|1.00; The Harbour Café|2026-01-08|0.99",
  ],
  [
    "Duplicates",
    [["Firm"], ["Acme Inc."], ["Globex"], ["ACME Incorporated"]],
    { Find: "Similar spellings", Result: "The data without its near-duplicates" },
    "Firm; Acme Inc.; Globex",
  ],
  [
    "Filter",
    SALES,
    {
      Column: "Total",
      Value: "10",
      "Column 2": "Region",
      "Condition 2": "begins with",
      "Value 2": "e",
      "Columns to show": ["Day"],
    },
    "Day; 2026-01-06",
  ],
  [
    "Filter",
    [["T"], ["a*"], ["ab"], ["<c"]],
    { Value: "a*", "Column 2": "T", "Value 2": "<c", "Keep rows that meet": "Any condition" },
    "T; a*; <c",
  ],
  [
    "Check and clean",
    [
      ["Day", "N"],
      ["14/03/2024", "1,200"],
      ["2/1/2024", "n/a"],
    ],
    {},
    "Day|N; 2024-03-14|1200; 2024-01-02|",
  ],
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

inEachHost(site, (host) => {
  test.each(RUNS.map(([title, rows, answers, result]) => [title, answers, rows, table(result)]))(
    "%s with %j: the preview, the formula, the values and the reopened wizard agree",
    async (title, answers, rows, expected) => {
      const driver = host();
      const trimmed = (texts) => texts.map((row) => row.map((text) => text.trim()));
      await driver.start(rows, rows.length > 1 ? "A2" : "A1", title, `Ana's ${++PaneDriver.sheets}`);
      await driver.answer(answers);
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
      expect(await driver.values(await driver.insert("Plain values", "On a new sheet"))).toEqual(spilled);
    },
  );

  test("a wrong guess at the header can be corrected, and is recalled", async () => {
    const driver = host();
    await driver.start([["plum"], ["fig"], ["lime"]], "A1", "Sort");
    await driver.expectPreview([["plum"], ["fig"], ["lime"]]);
    await driver.answer({ Header: "None" });
    await driver.expectPreview([["fig"], ["lime"], ["plum"]]);
    await driver.reopen(await driver.insert("Live formula"));
    await driver.expectPreview([["fig"], ["lime"], ["plum"]]);
  });

  test("a second table is taken from the selection, and the formula may go on a third sheet", async () => {
    const driver = host();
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

  test.each(["Live formula", "Plain values"])("text stays text in the preview and as %s", async (form) => {
    const driver = host();
    const rows = [AWKWARD_TEXTS, AWKWARD_TEXTS];
    await driver.start(rows, "A1", "Duplicates");
    await driver.expectPreview(rows);
    expect(await driver.values(await driver.insert(form, "On a new sheet"))).toEqual(rows);
  });
});
