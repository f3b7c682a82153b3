import { reconcile as SAMPLE } from "../../src/playground/samples/reconcile";
import { Evaluation } from "../../src/steps/evaluation/evaluation";
import { addressOf } from "../../src/workbook/area";
import { day } from "../support/analystTables";
import { MemoryPane } from "../support/memoryPane";

const BOOK = SAMPLE.tables.A1.map((row, at) => (at === 0 ? row : row.with(0, day(row[0]))));
const BANK = SAMPLE.tables.E1;
let pane;
beforeEach(() => {
  pane = new MemoryPane();
});

async function overview() {
  const { plan, outcome } = await pane.step();
  return plan.overview(outcome.result, (expression) => new Evaluation([], pane.job.signal).cellsOf(expression));
}

test.each(["B3", "F3"])("from %s it finds the ledger beside it, and the columns of both", async (cell) => {
  pane.newSheet(BOOK);
  pane.type("E1", BANK);
  const { fields } = await pane.open(cell, "reconcile");
  const book = ["Amount", "", "Date", ["Cash book"]];
  const bank = ["Paid in", "Paid out", "Date", ["Bank statement"]];
  expect(fields.slice(0, 8).map(({ value }) => value)).toEqual(cell === "B3" ? [...book, ...bank] : [...bank, ...book]);
});

describe("with the statement on another sheet, under a title and other headings", () => {
  beforeEach(async () => {
    pane.newSheet([["Kontoauszug"], [], ["Tag", "Buchung", "Soll", "Haben"], ...BANK.slice(1)], "Bank");
    pane.newSheet(
      [
        ["Date", "Amount"],
        [day(46_000), 1],
        [day(46_001), 3],
      ],
      "Other",
    );
    pane.newSheet(BOOK, "Book");
    await pane.open("B3", "reconcile");
  });

  test("the summary has both balances, and what each status explains", async () => {
    expect((await overview()).figures.map(({ label, amount }) => `${label} ${amount}`)).toEqual([
      "Balance of Book -1,385.06",
      "Balance of Bank -1,452.66",
      "Difference 67.60",
      "Matched (7) 0.00",
      "In batches (3) 0.00",
      "To check (1) -18.00",
      "Reversed (1) 0.00",
      "Only in Book (2) 77.10",
      "Only in Bank (1) 8.50",
    ]);
  });

  test("the rows that need a person have their cells", async () => {
    const cells = (await overview()).openItems.map(({ rows }) =>
      rows.map(({ cell }) => cell.sheet + addressOf(cell)).join(),
    );
    expect(cells).toEqual(["BookC11,BankC10", "BookC19", "BookC18", "BankC16"]);
  });

  test("it can be followed by a step, reopens, and takes in the next rows", async () => {
    await pane.addStep("filter", { Column: "Status", "Values of Status": ["left only"] });
    const cell = await pane.insert();
    expect(pane.resultAt(cell)).toHaveLength(3);
    expect((await pane.reopen(cell)).isFaithful).toBe(true);
    pane.showSheet("Bank");
    pane.type("A17", [["01/04/2026", "CHQ 100414", "287.90"]]);
    expect(pane.resultAt(cell).map((row) => row[4])).toEqual(["Cash book", "Cash banked, slip 5072"]);
  });
});
