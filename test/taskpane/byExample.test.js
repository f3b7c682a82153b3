import { ChainRunner } from "../../src/steps/chain/chainRunner";
import { ExampleSession } from "../../src/taskpane/byExample/exampleSession";
import { firstDifference, withLikeHeaders } from "../../src/taskpane/byExample/firstDifference";
import { offersOf } from "../../src/taskpane/byExample/offers";
import { Session } from "../../src/taskpane/editor/session";
import { suitsResult } from "../../src/taskpane/insert/insertSteps";
import { addressOf, fullAddressOf } from "../../src/workbook/area";
import { CUSTOMER_LIST, money, orderExport } from "../support/analystTables";
import { MemoryPane } from "../support/memoryPane";
import { times } from "../support/ranges";

const SALES = [
  ["Shop", "Item", "Sales"],
  ["Ely", "Desk", money(10)],
  ["Rye", "Lamp", money(20)],
  ["ely ", "Lamp", money(5)],
  ["York", "Desk", money(7)],
];
const TYPED = [
  ["Shop", "Sales"],
  ["Ely", 15],
];
const TOTALS = [...TYPED, ["Rye", 20], ["York", 7]];
const step = (kind, answers = {}) => ({ kind, answers, tables: [] });

let pane;
let session;
let questions;
/** Stands in for the search, so that these tests hold whatever it ranks first. */
let answer;

async function suggestion({ sources }, steps) {
  const chain = { steps, sources, decisions: [] };
  return { chain, states: await new ChainRunner().run(chain, pane.job.signal) };
}

beforeEach(() => {
  pane = new MemoryPane();
  pane.newSheet(SALES, "Sales");
  questions = [];
  answer = async (question) => ({ suggestions: [await suggestion(question, [step("group")])] });
});

async function open(selection) {
  session = new ExampleSession(pane, async (question) => {
    questions.push(question);
    return structuredClone(offersOf(await answer(question), question));
  });
  await pane.select(selection);
  await session.follow(pane.job.signal);
  await session.open(pane.job);
}

async function withSelection(selection, action) {
  await pane.select(selection);
  await session[action](pane.job);
}

async function chooseFirst() {
  await session.find(pane.job);
  pane.session = new Session(pane, await session.chainOf(session.state.found.offers[0], pane.job));
}

const roles = () => ["data", "example"].map((role) => session.state[role] && addressOf(session.state[role].area));

describe("which cells are which", () => {
  test.each([
    ["beside the data", "E1", "B2", "E1:F2"],
    ["beside the data, and selected", "E1", "F2", "E1:F2"],
    ["under the data", "A8", "B2", "A8:B9"],
    ["under the data, and selected", "A8", "A9", "A8:B9"],
    ["far away, and selected as a range", "AZ300", "AZ300:BA301", "AZ300:BA301"],
    ["with the empty cell under it selected, as Enter leaves it", "E1", "F3", "E1:F2"],
  ])("an example %s", async (_, at, selection, address) => {
    await pane.type(at, TYPED);
    await open(selection);
    expect(roles()).toEqual(["A1:C5", address]);
  });

  test("a note, an unrelated block and a result are no examples", async () => {
    await pane.type("E1", [["Shop"], [], ["Checked by"], ["Ana"]]);
    await pane.enter("H1", '=SIFT.SUMMARY(A1:C5, "Item", "Sales")');
    await open("A1");
    expect(roles()).toEqual(["A1:C5", null]);
    await expect(session.find(pane.job)).rejects.toThrow(/^Type the first rows/);
  });

  test("an example that is typed later is the selected one, on any sheet, and is read raw", async () => {
    const typed = [
      [null, "Desk", "Lamp"],
      ["Ely", 10, 5],
      ["Total", 10, 5],
    ];
    await open("A1");
    pane.newSheet(typed, "Wanted");
    await withSelection("A1", "find");
    expect(fullAddressOf(session.state.example.area)).toBe("Wanted!A1:C3");
    await session.find(pane.job);
    expect(questions.map(({ wanted }) => wanted)).toEqual([typed, typed]);
    expect(Object.keys(questions[0])).toEqual(["sources", "wanted", "isSecondOptional"]);
  });

  test("each search reads both afresh, also after rows were inserted", async () => {
    await pane.type("E1", TYPED);
    await open("A1");
    await pane.insertRows(1, 2);
    await pane.type("A8", [["Rye", "Desk", 1]]);
    await pane.type("E5", [["Rye", 21]]);
    await session.find(pane.job);
    expect(roles()).toEqual(["A3:C8", "E3:F5"]);
    expect(questions[0].wanted).toEqual([...TYPED, ["Rye", 21]]);
  });

  test("a part of a block that was selected stays as it is, and another block replaces it", async () => {
    await pane.type("E1", TOTALS);
    await open("A1");
    await withSelection("E1:F2", "pickExample");
    await withSelection("F4", "find");
    expect(roles()).toEqual(["A1:C5", "E1:F2"]);
    await pane.type("J1", TYPED);
    await withSelection("J2", "find");
    expect(roles()).toEqual(["A1:C5", "J1:K2"]);
  });

  test("the example may not lie in the data, nor come to touch it", async () => {
    await pane.type("A7", TYPED);
    await open("A1");
    await expect(withSelection("A1:B2", "pickExample")).rejects.toThrow(/apart from the data/);
    await pane.type("A6", [["Rye", "Desk", 1]]);
    await expect(session.find(pane.job)).rejects.toThrow(/apart from the data/);
    expect(questions).toEqual([]);
  });

  test("a second table is guessed only if a column can be looked up in it, and can be changed", async () => {
    pane.newSheet(CUSTOMER_LIST, "Customers");
    pane.newSheet(orderExport(), "Last quarter");
    pane.showSheet("Sales");
    await open("A1");
    expect(session.state.second).toBeNull();
    await expect(session.pickSecond(pane.job)).rejects.toThrow(/the data itself/);
    pane.newSheet(orderExport(), "Orders");
    await withSelection("D5", "pickData");
    expect(fullAddressOf(session.state.second.area)).toBe("Customers!A1:D7");
    pane.showSheet("Sales");
    await withSelection("A1", "pickSecond");
    expect(fullAddressOf(session.state.second.area)).toBe("Sales!A1:C5");
    session.dropSecond();
    expect(session.state.second).toBeNull();
  });
});

test("the search is told whether the second table was only guessed", async () => {
  pane.newSheet(CUSTOMER_LIST, "Customers");
  pane.newSheet(orderExport(), "Orders");
  await open("D5");
  await pane.type("AB2", [["Customer"], ["Harbour Cafe"]]);
  await withSelection("AB2", "find");
  pane.showSheet("Customers");
  await withSelection("A1", "pickSecond");
  await session.find(pane.job);
  expect(questions.map(({ sources, isSecondOptional }) => [sources.length, isSecondOptional])).toEqual([
    [2, true],
    [2, false],
  ]);
});

describe("what is offered", () => {
  const textsOf = (cells) => cells?.map(({ text }) => text) ?? null;

  test("each offer shows its first rows in their formats, and the row on which they first differ", async () => {
    pane.newSheet([["Id", "Sales"], ...times(300, (at) => [`A${at}`, money(at === 250 ? 0 : at + 1)])]);
    await pane.type("D1", [["Id"], ["A0"]]);
    const sorted = step("sort");
    answer = async (question) => {
      const all = await suggestion(question, [sorted]);
      const [state] = all.states;
      const cut = { ...all, states: [{ ...state, outcome: { result: state.outcome.result.slice(0, 251) } }] };
      return { suggestions: [all, cut, all] };
    };
    await open("A1");
    await session.find(pane.job);
    const { offers, difference } = session.state.found;
    expect(difference).toEqual({ row: 250, column: null });
    expect(offers.map(({ rowCount, sameAs, rows }) => [rowCount, sameAs, textsOf(rows.at(-1).cells)])).toEqual([
      [300, null, ["A250", "$0.00"]],
      [250, null, null],
      [300, 0, ["A250", "$0.00"]],
    ]);
    expect(offers[0].rows.map(({ at }) => at)).toEqual([0, 1, 2, 3, 4, 250]);
  });

  test("a result without a header is compared from the row under another's header", () => {
    const results = [
      { plan: { hasHeader: true }, cells: TYPED },
      { plan: { hasHeader: false }, cells: TYPED },
      { plan: { hasHeader: false }, cells: TYPED.slice(1) },
    ];
    expect(withLikeHeaders(results).map(({ plan }) => plan.hasHeader)).toEqual([true, true, false]);
  });

  test("rounding, and what only looks the same, is no difference", () => {
    const rows = [[0.3, "7", null]];
    expect(firstDifference([rows, [[0.1 + 0.2, 7, ""]]])).toBeNull();
    expect(firstDifference([rows, rows, [[0.3, "8", null]]])).toEqual({ row: 0, column: 1 });
  });

  test("the cell to blame has its address and its text, and the nearest steps theirs", async () => {
    await pane.type("E2", [TYPED[0], ["Ely", money(51)]]);
    answer = async (question) => ({
      suggestions: [],
      unexplained: { row: 1, column: 1, found: 15, nearest: await suggestion(question, [step("group")]) },
    });
    await open("A1");
    await session.find(pane.job);
    const { blamed, blame } = session.state.found;
    expect([addressOf(blamed.cell), blamed.text, blame.found]).toEqual(["F3", "$51.00", "$15.00"]);
    expect(blame.nearest.words).toEqual(["Sum of Sales by Shop"]);
  });

  test("a chain that starts from the second table opens on it, read as the search read it", async () => {
    await pane.type("E1", TYPED);
    await open("A1");
    pane.newSheet(CUSTOMER_LIST, "Customers");
    await withSelection("A1", "pickSecond");
    answer = async ({ sources: [data, second] }) => ({
      suggestions: [
        await suggestion({ sources: [{ ...second, choices: { keepsTotals: true } }, data] }, [step("sort")]),
      ],
    });
    await chooseFirst();
    expect(session.state.found.offers[0].readings).toEqual(["Counts total rows and footers as data."]);
    const [first, other] = pane.session.state.sheet.sources;
    expect([first.area.sheet, first.choices.keepsTotals, other.area.sheet]).toEqual(["Customers", true, "Sales"]);
  });
});

describe("inserting", () => {
  const suitsIt = async () => suitsResult(session.state.example.area, [(await pane.step()).plan]);

  test("the result replaces all of the example without a question, and only when that is chosen", async () => {
    await pane.type("E1", [[...TYPED[0], "Note"], TYPED[1]]);
    await open("A1");
    await chooseFirst();
    expect(await suitsIt()).toBe(true);
    await expect(pane.insert("formula", "beside")).rejects.toThrow("asks about filledCells");
    expect(pane.resultAt(await pane.insert("formula", "example"))).toEqual(TOTALS);
    expect(pane.values("G1")).toEqual([[""]]);
  });

  test("other cells in the way are asked about, and an example that has changed is not replaced", async () => {
    await pane.type("E1", [...TYPED, [], ["mine"]]);
    await open("A1");
    await chooseFirst();
    await expect(pane.insert("formula", "example")).rejects.toThrow("asks about filledCells");
    await pane.type("E1", [["Keep this"]]);
    await expect(pane.insert("formula", "example")).rejects.toThrow(/example has changed/);
    expect(pane.values("E1")).toEqual([["Keep this"]]);
  });

  test.each(["sheet", "example"])(
    "an example typed in the spare rows is no data for a result in the %s",
    async (place) => {
      await open("A1");
      await pane.type("A9", TYPED);
      await chooseFirst();
      expect(roles()).toEqual(["A1:C5", "A9:B10"]);
      expect(await suitsIt()).toBe(false);
      expect(pane.resultAt(await pane.insert("formula", place))).toEqual(TOTALS);
    },
  );

  test("data that changes between the search and the choice is taken as it is then", async () => {
    await pane.type("E1", TYPED);
    await open("A1");
    await session.find(pane.job);
    await pane.type("C5", [[8]]);
    pane.session = new Session(pane, await session.chainOf(session.state.found.offers[0], pane.job));
    expect((await pane.preview()).at(-1)).toEqual(["York", 8]);
  });
});
