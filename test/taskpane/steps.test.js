import { rowCountsOf } from "../../src/steps/chain/chainRunner";
import { adviceOnForm } from "../../src/taskpane/insert/formAdvice";
import { makeTable, tableAreaOf } from "../../src/taskpane/source/makeTable";
import { addressOf, areaAt } from "../../src/workbook/area";
import { LATER_SALES, MANAGERS, SALES, SALES_HEADINGS, SALES_TOTAL } from "../support/everyStep";
import { MemoryPane } from "../support/memoryPane";
import { times } from "../support/ranges";

let pane;
beforeEach(() => {
  pane = new MemoryPane();
  pane.newSheet([SALES_HEADINGS, ...SALES], "Sales");
});

async function threeSteps() {
  await pane.open("A2", "filter", { Column: "Region", "Values of Region": ["East", "West"] });
  await pane.addStep("addColumn", { Name: "Amount" });
  await pane.addStep("group", { "Group by": ["Region"], Values: ["Amount"] });
}

describe("a chain", () => {
  beforeEach(threeSteps);

  test("is one LET with columns by name, and each step has its words and its rows in and out", async () => {
    expect(await pane.formula()).toMatchInlineSnapshot(`
     "=LET(
       step_1, SIFT.FILTERBY(A1:G200, {"Region";"East";"West"}),
       step_2, SIFT.ADDCOLS(step_1, LET(x, SIFT.TONUMBER(SIFT.PICKCOLS(step_1, "Qty", , "values"), "noheaders"), y, SIFT.TONUMBER(SIFT.PICKCOLS(step_1, "Price", , "values"), "noheaders"), IF((x="")+(y=""), "", x*y)), "Amount"),
       SIFT.SUMMARY(step_2, "Region", "Amount"))"
    `);
    expect(await pane.words()).toMatchInlineSnapshot(`
     [
       "Keep rows where Region is East or West",
       "Add Amount: Qty × Price",
       "Sum of Amount by Region",
     ]
    `);
    expect(pane.session.state.states.map(rowCountsOf).join(" ")).toBe("5,4 4,4 4,2");
    expect((await pane.preview()).slice(1)).toEqual([
      ["East", 40],
      ["West", 85],
    ]);
  });

  test("works out only the edited step and those after it", async () => {
    const outcomes = async () => (await pane.session.calculated()).states.map(({ outcome }) => outcome);
    const before = await outcomes();
    pane.session.choose(1);
    await pane.answer({ Operation: "+ plus" });
    expect((await outcomes()).map((outcome, at) => outcome === before[at])).toEqual([true, false, false]);
  });

  test("shows a step's own message when it is moved above the column that it needs, and inserts nothing", async () => {
    pane.session.move(1);
    const { states } = await pane.session.calculated();
    expect(states.map(({ problem, input }) => problem ?? Boolean(input))).toEqual([
      true,
      expect.stringContaining("Amount"),
      false,
    ]);
    await expect(pane.insert()).rejects.toMatchObject({ kind: "unfinished" });
    pane.session.move(2);
    expect((await pane.preview())[1]).toEqual(["East", 40]);
  });

  test("does the same without a step that was removed", async () => {
    pane.session.choose(0);
    pane.session.remove();
    pane.session.choose(1);
    expect((await pane.preview()).slice(1).map(([region]) => region)).toEqual(["East", "West", "North"]);
  });

  test("keeps what a step has guessed when the steps before it change", async () => {
    await pane.addStep("sort");
    const words = (await pane.words())[3];
    pane.session.choose(2);
    await pane.answer({ "Group by": ["Customer", "Region"], Values: ["Price", "Amount", "Qty"] });
    expect((await pane.words())[3]).toBe(words);
  });

  test("goes in as a block of cells for each step, each following the one before", async () => {
    const cell = await pane.insert("blocks");
    expect(addressOf(cell)).toBe("V1");
    expect(pane.formulaAt("V1")).toBe('=SIFT.SUMMARY(K1#, "Region", "Amount")');
    expect(pane.resultAt("K1")[0].at(-1)).toBe("Amount");
  });

  test("is edited in its place, and the rows of the old result are cleared", async () => {
    const cell = await pane.insert();
    await pane.reopen({ ...cell, top: 2 });
    pane.session.choose(0);
    await pane.answer({ "Values of Region": ["North"] });
    expect(await pane.insert("formula", "earlier")).toEqual(cell);
    expect(pane.values("A2:B3")).toEqual([
      ["North", 40],
      ["", ""],
    ]);
  });

  test("is not inserted if the data has changed since its preview", async () => {
    await pane.preview();
    pane.type("D2", [[3]]);
    await expect(pane.insert()).rejects.toMatchObject({ kind: "changed" });
    expect(pane.resultAt(await pane.insert())[1]).toEqual(["East", 50]);
  });

  test("can be carried on from its result", async () => {
    const cell = await pane.insert();
    await pane.open(cell, "extremes", { "How many": "1" });
    expect(await pane.formula()).toContain("(A1#,");
    pane.session = await pane.session.afterStepsAt(cell, pane.job);
    expect(await pane.words()).toHaveLength(4);
    expect(pane.resultAt(await pane.insert("formula", "earlier")).slice(1)).toEqual([["West", 85]]);
  });
});

describe("the range of plain cells", () => {
  const rangeOf = async (cell = "A2") => {
    await pane.open(cell, "sort");
    return (await pane.formula()).match(/[A-Z]+\d+:[A-Z]+\d+/)[0];
  };

  test("has room for as many rows again, and at least 100", async () => {
    expect(await rangeOf()).toBe("A1:G200");
    pane.newSheet([["N", "M"], ...times(450, (at) => [at, "x"])]);
    expect(await rangeOf()).toBe("A1:B1000");
  });

  test("stops short of the next block, and of its own result", async () => {
    pane.type("C40", [["Notes"]]);
    expect(await rangeOf()).toBe("A1:G39");
    await pane.select("A20");
    expect(pane.formulaAt(await pane.insert("formula", "cell"))).toContain("(A1:G19,");
  });

  test("has no room where the user chose some of the rows", async () => {
    expect(await rangeOf("A1:G4")).toBe("A1:G4");
  });

  test("stays within what Excel on the web calculates", async () => {
    pane = new MemoryPane({ isWeb: true });
    pane.newSheet([times(25, (at) => `H${at}x`), ...times(300, (row) => times(25, (at) => row * at))]);
    expect(await rangeOf()).toBe("A1:Y400");
    expect(adviceOnForm(pane.host, "=1", [(await pane.step()).plan])).toBeNull();
    pane.type(
      "A302",
      times(100, () => times(25, (at) => at)),
    );
    await rangeOf();
    expect(adviceOnForm(pane.host, "=1", [(await pane.step()).plan]).prefersValues).toBe(true);
  });

  test("can be made a table, without its title and its total", async () => {
    pane.newSheet([["Sales"], SALES_HEADINGS, ...SALES, SALES_TOTAL]);
    const { input } = await pane.open("A3", "sort");
    await pane.session.replace(input, () => makeTable(pane, tableAreaOf(input), pane.job), pane.job);
    expect(pane.dataAddress()).toBe("A2:G7");
    expect(await pane.formula()).toContain("(Table1[[#Headers],[#Data]],");
  });

  test("takes in rows that are typed in its room while the pane is open", async () => {
    await pane.open("A1:G6", "sort");
    pane.type("A9", LATER_SALES);
    await expect(pane.insert()).rejects.toMatchObject({ kind: "changed" });
    expect(pane.dataAddress()).toBe("A1:G10");
  });

  test("is asked about where a result beside it would grow into filled cells", async () => {
    pane.newSheet(MANAGERS, "Managers");
    pane.showSheet("Sales");
    pane.type("I50", [["mine"]]);
    await pane.open("B2", "lookUp");
    await expect(pane.insert("formula", "beside")).rejects.toThrow("filledCells");
  });
});

test.each([
  ["right above the header", [["Sales"]], "A1:G7"],
  ["a row apart", [["Sales"], []], "A3:G8"],
  ["with a subtitle apart", [["Sales"], [], ["Made on", "Monday"], []], "A5:G10"],
])("a title %s leads to the data under it", async (_, titles, address) => {
  pane.newSheet([...titles, SALES_HEADINGS, ...SALES]);
  await pane.open("A1", "group");
  expect(pane.dataAddress()).toBe(address);
  expect((await pane.preview())[0][0]).toBe("Customer");
});

describe("the other table", () => {
  const guessed = () => pane.session.state.sheet.sources.slice(1).map(({ area }) => area.sheet);

  test("is found among any number of sheets", async () => {
    pane.newSheet(MANAGERS, "Managers");
    times(20, (at) => pane.newSheet([["Note"], [at]]));
    pane.showSheet("Sales");
    await pane.open("B2", "lookUp");
    expect(guessed()).toEqual(["Managers"]);
  });

  test.each(["lookUp", "compare", "stack"])("of %s is not the first one", async (kind) => {
    const { plan } = await pane.open("B2", kind);
    expect([plan, pane.session.state.steps[0].tables]).toEqual([undefined, []]);
  });

  test("of a stack is every sheet with like headings, and one can be dropped or picked", async () => {
    for (const name of ["Feb", "Mar"]) pane.newSheet([SALES_HEADINGS.toReversed(), SALES[0].toReversed()], name);
    pane.newSheet(MANAGERS, "Managers");
    pane.showSheet("Sales");
    await pane.open("A2", "stack");
    expect(guessed()).toEqual(["Feb", "Mar"]);
    pane.session.dropTable(0);
    await pane.select(areaAt("A1", "Managers"));
    await pane.session.pickTable(1, pane.job);
    expect(await pane.words()).toEqual(["Stack Sales, Mar and Managers"]);
  });
});

test.each([
  ["=SIFT.GROUPSUM(B1:B6, D1:D6)", "group"],
  ['=SIFT.GROUPAGG(HSTACK(A1:A6, B1:B6), D1:D6, "average")', "group"],
  ['=SIFT.SORTMIXED(A1:G6, "Qty")', "sort"],
  ['=SIFT.SORTMIXED(B1:D6, "Qty")', "sort"],
  ['=SIFT.TALLY(B1:B6, "headers")', "tally"],
  ["=SIFT.UNPIVOT(A1:E6, 3)", "reshape"],
  ['=SIFT.DEDUPE(A1:G6, "Customer")', "duplicates"],
])("%s, as an earlier release wrote it, reopens with the same result", async (formula, kind) => {
  pane.type("B5", [["West"]]);
  pane.enter("J1", formula);
  const { steps, isFaithful } = await pane.reopen("J1");
  expect([steps.map((step) => step.kind), isFaithful]).toEqual([[kind], true]);
  expect((await pane.preview()).slice(1)).toEqual(pane.resultAt("J1").slice(1));
});

test("a formula with an option that no field has is reopened with a warning", async () => {
  pane.enter("J1", `=SIFT.SORTMIXED(A1:G6, "Qty", , "ifempty='none'")`);
  expect((await pane.reopen("J1")).isFaithful).toBe(false);
});

test("a filter value of any length makes a formula that works and reopens", async () => {
  const long = `"${"x".repeat(300)}"`;
  pane.type("B3", [[long]]);
  await pane.open("A2", "filter", { Column: "Region", "Values of Region": [long, "North"] });
  const cell = await pane.insert();
  expect(pane.formulaAt(cell)).not.toMatch(/x{256}/);
  expect(pane.resultAt(cell).map((row) => row[1])).toEqual(["Region", long, "North"]);
  expect((await pane.reopen(cell)).steps[0].answers["Values of Region"]).toEqual([long, "North"]);
});
