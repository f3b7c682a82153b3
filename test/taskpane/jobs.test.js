import { groupBy, sortBy } from "lodash";
import { addressOf } from "../../src/workbook/area";
import {
  BANK_STATEMENT,
  CONTACTS,
  CUSTOMER_LIST,
  day,
  isoDay,
  money,
  orderExport,
  orderFacts,
  sum,
} from "../support/analystTables";
import { MemoryPane } from "../support/memoryPane";

const ORDERS = orderFacts();
const total = (orders, figure = "sales") => sum(orders.map((order) => order[figure]));
const close = (rows) =>
  rows.map((row) => row.map((cell) => (typeof cell === "number" ? expect.closeTo(cell, 6) : cell)));

describe.each([
  ["plain", false],
  ["guarded", true],
])("with %s ranges", (_, isLimited) => {
  let pane;
  beforeEach(() => {
    pane = new MemoryPane({ isLimited });
  });

  test("1. sales per month, with several values and summaries, subtotals and shares", async () => {
    await pane.start(orderExport(), "B5", "group");
    await pane.answer({
      "Group by": ["Order Date", "Region"],
      Values: ["Sales", "Profit"],
      Summary: ["Sum", "Average"],
      Subtotals: true,
      Shares: true,
    });
    const figures = (orders) => [
      ...["sales", "profit"].flatMap((figure) => [total(orders, figure), total(orders, figure) / orders.length]),
      total(orders) / total(ORDERS),
    ];
    // By default months are in order, and other groups are as in the data.
    const firstSeen = ({ region }) => ORDERS.findIndex((order) => order.region === region);
    const months = groupBy(sortBy(ORDERS, "date"), ({ date }) => isoDay(date).slice(0, 7));
    const expected = Object.entries(months).flatMap(([month, orders]) => [
      ...Object.entries(groupBy(sortBy(orders, firstSeen), "region")).map(([region, part]) => [
        month,
        region,
        ...figures(part),
      ]),
      [month, "Total", ...figures(orders)],
    ]);
    const header = [
      "Month of Order Date",
      "Region",
      "Sum of Sales",
      "Average of Sales",
      "Sum of Profit",
      "Average of Profit",
      "Percent",
    ];
    expect(pane.values(await pane.insertedArea())).toEqual([header, ...close(expected)]);
  });

  test("2. the top three products of each region by their summed sales, and 8. the same reopened for the top one", async () => {
    const topOfEach = (count) =>
      Object.entries(groupBy(sortBy(ORDERS, "region"), "region")).flatMap(([region, orders]) => {
        const products = Object.entries(groupBy(orders, "product")).map(([product, part]) => [
          region,
          product,
          total(part),
        ]);
        return sortBy(products, ([, , sales]) => -sales).slice(0, count);
      });
    await pane.start(orderExport(), "A5", "extremes");
    await pane.answer({ "Added up for each": "Product", "Within each": ["Region"] });
    expect(addressOf(await pane.insertedArea())).toBe("AA2:AC11");
    expect(pane.values("AA3:AC11")).toEqual(close(topOfEach(3)));

    await pane.reopen("AB7");
    await pane.answer({ "How many": "1" });
    expect(addressOf(await pane.insertedArea("formula", "earlier"))).toBe("AA2:AC5");
    expect(pane.values("AA3:AC6")).toEqual([...close(topOfEach(1)), ["", "", ""]]);
  });

  test("3. columns from another list on fuzzy keys, with decisions that the result honours", async () => {
    const managersBy = (address) => {
      const rows = pane.values(address);
      return Object.fromEntries(
        orderExport()
          .slice(2, -1)
          .map((order, at) => [order[3], rows[at + 1][1]]),
      );
    };
    pane.newSheet(CUSTOMER_LIST);
    await pane.start(orderExport(), "D5", "lookUp");
    await pane.applyRemedy("Try similar spellings");
    // Nearest the threshold first. The two dentists are equally close, so they are in the list's order.
    const items = await pane.reviewItems();
    expect(items).toMatchObject([
      { value: ["Kiln Bakry Ltd"], match: { row: ["KILN BAKERY"] }, isTaken: true },
      { value: ["Northwind Mfg"], match: { row: ["Northwind Manufacturing"] }, isTaken: true },
      {
        value: ["Apex Dental"],
        match: { row: ["Apex Dental Leeds"] },
        runnerUp: { row: ["Apex Dental York"] },
        isTaken: false,
      },
    ]);
    expect(items[2].runnerUp.score).toBe(items[2].match.score);
    await pane.decide("Apex Dental", "Runner-up");
    await pane.decide("Northwind Mfg", "Reject");
    const address = await pane.insertedArea();
    expect(managersBy(address)).toMatchObject({
      "Apex Dental": "Flo",
      "Northwind Mfg": "",
      "Northwind Manufacturing": "Di",
      "Kiln Bakry Ltd": "Ana",
      "Lantern House": "",
    });

    await pane.reopen("AA9");
    expect(await pane.preview()).toEqual(pane.values(address));
    pane.showSheet("Decisions");
    expect(pane.values("A1:B3")).toEqual([
      ["Customer", "Same as Customer"],
      ["Apex Dental", "Apex Dental York"],
      ["Northwind Mfg", ""],
    ]);
  });

  test("3. the price in force on each order's date", async () => {
    const prices = ["Desk", "Chair", "Lamp", "Shelf", "Rug"].flatMap((product, at) => [
      [product.toUpperCase(), day(46_000), money(at)],
      [product, "2026-02-15", money(100 + at)],
    ]);
    pane.newSheet([["Product", "From", "List price"], ...prices]);
    await pane.start(orderExport(), "M5", "lookUp");
    await pane.answer({ Match: "As of: the latest on or before" });
    const priceOf = ({ product, date }) =>
      prices.findIndex(([name]) => name === product.toUpperCase()) / 2 + (isoDay(date) >= "2026-02-15" ? 100 : 0);
    expect(pane.values(await pane.insertedArea())).toEqual([
      ["List price"],
      ...ORDERS.map((order) => [priceOf(order)]),
      // Beside the Total row.
      [""],
    ]);
  });

  test("4. near-duplicates in one list, reviewed and merged", async () => {
    await pane.start(CONTACTS, "A2", "duplicates");
    await pane.answer({ Find: "Similar spellings" });
    await pane.decide("Marc Jones", "Accept");
    await pane.decide("Hanna Holt", "Reject");
    const names = [
      "Name",
      "Jonathan Smith",
      "Wei Li",
      "Jonathan Smith",
      "Mark Jones",
      "Mark Jones",
      "Anna Holt",
      "Hanna Holt",
      "Jonathan Smith",
    ];
    expect(pane.values(await pane.insertedArea()).flat()).toEqual(names);
    await pane.answer({ Result: "The first row of each" });
    const kept = pane.values(await pane.insertedArea("formula", "sheet"));
    expect(kept.map(([name]) => name)).toEqual([...new Set(names)]);
  });

  test("5. what changed between two versions of a table", async () => {
    const later = orderExport([
      ...ORDERS.slice(0, 89).with(4, { ...ORDERS[4], rating: 9, date: ORDERS[4].date + 1 }),
      { ...ORDERS[0], id: 20_000 },
    ]);
    pane.newSheet(later);
    await pane.start(orderExport(), "A5", "compare");
    expect(await pane.notices()).toContain("3 cells changed, 1 row removed and 1 added.");
    const { date, rating } = ORDERS[4];
    expect(pane.texts(await pane.insertedArea())).toEqual([
      ["Order ID", "Change", "Column", "Before", "After"],
      ["10005", "changed", "Order Date", isoDay(date), isoDay(date + 1)],
      ["10005", "changed", "Ship Date", isoDay(date + 2), isoDay(date + 3)],
      ["10005", "changed", "Rating", String(rating), "9"],
      ["10090", "removed", "", "", ""],
      ["20000", "added", "", "", ""],
    ]);
  });

  test("6. multi-select answers counted, and split to rows", async () => {
    await pane.start(orderExport(), "V5", "tally");
    const counts = Object.entries(groupBy(ORDERS.flatMap(({ tags }) => tags))).map(([tag, all]) => [tag, all.length]);
    expect(pane.values(await pane.insertedArea())).toEqual([
      ["Tags", "Count"],
      ...sortBy(counts, ([, count]) => -count),
    ]);

    await pane.open("V5", "reshape");
    const rows = pane.values(await pane.insertedArea("formula", "sheet"));
    expect(rows.slice(1).map((row) => [row[0], row[21]])).toEqual(
      ORDERS.flatMap(({ id, tags }) => (tags.length > 0 ? tags : [""]).map((tag) => [id, tag])),
    );
  });

  test("7. a bank statement checked and cleaned, then summed by month without its subtotals", async () => {
    const statement = "Statement";
    await pane.start(BANK_STATEMENT, "B3", "clean", {}, statement);
    const { text } = (await pane.step()).outcome.error;
    expect(text).toContain("A3 (Date)");
    expect(text).not.toMatch(/locale|option|row \d/);
    expect(addressOf((await pane.allNotices()).find((notice) => notice.text.includes("stray spaces")).cell)).toBe("B4");
    await pane.answer({ "Numbers and dates are written as": "1,234.5 and day first" });
    expect(pane.texts(await pane.insertedArea("formula", "sheet"))).toEqual([
      ["Date", "Payee", "Amount"],
      ["2026-01-02", "Grocer", "-20.5"],
      ["2026-01-05", "Salary", "1500"],
      ["2026-01-09", "Grocer", "-30"],
      ["2026-02-03", "Rent", "-700"],
      ["2026-02-06", "Grocer", "-12.25"],
    ]);

    pane.showSheet(statement);
    await pane.open("A3", "group");
    await pane.answer({ "Numbers and dates are written as": "1,234.5 and day first" });
    expect(await pane.notices()).toContain("3 total rows and 1 repeated header are left out.");
    const formula = await pane.formula();
    const address = await pane.insertedArea();
    expect(pane.values(address)).toEqual([
      ["Month of Date", "Amount"],
      ["2026-01", 1449.5],
      ["2026-02", -712.25],
    ]);
    await pane.reopen(address);
    expect(await pane.formula()).toBe(formula);
  });

  test("7. rows filtered by conditions", async () => {
    await pane.start(orderExport(), "J3", "filter");
    await pane.answer({ "Column 2": "Sales", "Value 2": "$500" });
    const rows = pane.values(await pane.insertedArea());
    expect(rows.slice(1).map(([id]) => id)).toEqual(
      ORDERS.filter(({ region, sales }) => region === ORDERS[0].region && sales >= 500).map(({ id }) => id),
    );
  });
});
