import { WIZARDS } from "../../src/steps/kinds";
import { bottomOf, rightOf } from "../../src/workbook/area";
import { day } from "../support/analystTables";
import { MemoryPane } from "../support/memoryPane";
import { AWKWARD_TEXTS } from "../support/workbookContract";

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
    'Region|The "Item"|Count of Total; East|item10|1; west|item2|1; East|item2|1',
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
    { "Matching column": ["New"], "Matches in the second": ["Old"] },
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
    "name|Since|Score; KILN BAKERY|2026-01-05|1.000; The Harbour Café|2026-01-08|0.995",
  ],
  [
    "Duplicates",
    [["Firm"], ["Acme Inc."], ["Globex"], ["ACME Incorporated"]],
    { Find: "Similar spellings", Result: "The first row of each" },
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
    {
      Condition: "is",
      Value: "a*",
      "Column 2": "T",
      "Condition 2": "is",
      "Value 2": "<c",
      "Keep rows that meet": "Any condition",
    },
    "T; a*; <c",
  ],
  ["Filter", [["T"], ["a*"], ["ab"], ["<c"]], { "Values of T": ["a*", "<c"] }, "T; a*; <c"],
  [
    "Choose columns",
    SALES,
    { Columns: ["Total", "Day"], Rename: ["Day"], "New name for Day": "When" },
    "Total|When; $5.00|2026-01-06; $12.50|2026-01-05; $12.50|2026-01-06",
  ],
  [
    "Add a column",
    [
      ["Item", "Qty", "Price"],
      ["a", 2, 3],
      ["b", 4, 5],
    ],
    { Name: "Amount" },
    "Item|Qty|Price|Amount; a|2|3|6; b|4|5|20",
  ],
  [
    "Stack sheets",
    [
      ["Item", "Qty", null, "Qty", "Item"],
      ["a", 1, null, 2, "b"],
    ],
    { "Add a column that says where each row is from": false },
    "Item|Qty; a|1; b|2",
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
    { Change: "Swap labels and values" },
    "1|a|b",
  ],
  [
    "Reconcile",
    [
      ["Text", "Amount", null, "Memo", "Paid"],
      ["Rent", 900, null, "RENT", 900],
      ["Fee", 5],
    ],
    { "Give only the summary": true },
    "Status|Left rows|Right rows|Difference; matched|1|1|0.00; left only|1|0|5.00",
  ],
  ["JSON to table", [['{"r":[{"id":"007","at":{"x":1}}]}']], { "Path to the records": "r" }, "id|at.x; 007|1"],
];

const trimmed = (texts) => texts.map((row) => row.map((text) => text.trim()));
const lastCellOf = (area) => ({ ...area, top: bottomOf(area) - 1, left: rightOf(area) - 1, rows: 1, columns: 1 });

test("every wizard is driven here", () => {
  expect(new Set(RUNS.map(([title]) => title))).toEqual(new Set(WIZARDS.map(({ title }) => title)));
});

describe.each([
  ["plain", false],
  ["guarded", true],
])("with %s ranges", (_, isLimited) => {
  let pane;
  beforeEach(() => {
    pane = new MemoryPane({ isLimited });
  });

  test.each(RUNS.map(([title, rows, answers, result]) => [title, answers, rows, table(result)]))(
    "%s with %j: the preview, the formula, the values and the reopened wizard agree",
    async (title, answers, rows, expected) => {
      const { kind } = WIZARDS.find((wizard) => wizard.title === title);
      await pane.start(rows, rows.length > 1 ? "A2" : "A1", kind, answers, "Ana's 1");
      expect(trimmed(await pane.previewTexts())).toEqual(expected);

      const shownFormula = await pane.formula();
      const beside = await pane.insertedArea();
      expect(pane.formulaAt(beside)).toBe(shownFormula);
      expect(trimmed(pane.texts(beside))).toEqual(expected);
      const spilled = pane.values(beside);
      expect(pane.resultAt(beside).slice(beside.rows).flat().join("")).toBe("");

      const { steps, isFaithful } = await pane.reopen(lastCellOf(beside));
      expect(trimmed(await pane.previewTexts())).toEqual(expected);
      expect([steps.map((step) => step.kind), isFaithful, await pane.formula()]).toEqual([[kind], true, shownFormula]);
      expect(pane.values(await pane.insertedArea("values", "sheet"))).toEqual(spilled);
    },
  );

  test.each(["formula", "values"])("text stays text in the preview and as %s", async (form) => {
    const rows = [AWKWARD_TEXTS, AWKWARD_TEXTS];
    await pane.start(rows, "A1", "duplicates");
    expect(await pane.previewTexts()).toEqual(rows);
    expect(pane.values(await pane.insertedArea(form, "sheet"))).toEqual(rows);
  });
});
