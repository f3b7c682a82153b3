import { groupBy, sortBy } from "lodash";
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
import { eventually, useBrowser } from "../support/browser";
import { inEachHost } from "../support/pane";

const site = useBrowser();
const ORDERS = orderFacts();
const total = (orders, figure = "sales") => sum(orders.map((order) => order[figure]));
const close = (rows) =>
  rows.map((row) => row.map((cell) => (typeof cell === "number" ? expect.closeTo(cell, 6) : cell)));
const withPlainRegions = (rows) =>
  rows.map((row) =>
    row.map((cell) => (/^(NORTH|SOUTH|EAST) $/.test(cell) ? cell[0] + cell.slice(1, -1).toLowerCase() : cell)),
  );

inEachHost(site, (host) => {
  const reviewed = (value) =>
    host().pane.getByRole("region", { name: "Review" }).getByRole("listitem", { name: value, exact: true });
  async function decide(value, decision) {
    const button = reviewed(value).getByRole("button", { name: decision });
    await button.click();
    await button.and(host().pane.locator("[aria-pressed=true]")).waitFor();
  }

  test("1. sales per month, with several values and summaries, subtotals and shares", async () => {
    const driver = host();
    await driver.start(orderExport(), "B5", "Group and summarise");
    await driver.answer({ "Group by": "Region", Values: "Profit", Summary: "Average", Subtotals: true, Shares: true });
    const figures = (orders) => [
      ...["sales", "profit"].flatMap((figure) => [total(orders, figure), total(orders, figure) / orders.length]),
      total(orders) / total(ORDERS),
    ];
    const months = groupBy(sortBy(ORDERS, "date"), ({ date }) => isoDay(date).slice(0, 7));
    const expected = Object.entries(months).flatMap(([month, orders]) => [
      ...Object.entries(groupBy(sortBy(orders, "region"), "region")).map(([region, part]) => [
        month,
        region,
        ...figures(part),
      ]),
      [month, "Total", ...figures(orders)],
    ]);
    const header = [
      "Order Date",
      "Region",
      "Sum of Sales",
      "Average of Sales",
      "Sum of Profit",
      "Average of Profit",
      "Percent",
    ];
    expect(withPlainRegions(await driver.values(await driver.insert()))).toEqual([header, ...close(expected)]);
  });

  test("2. the top three products of each region by their summed sales, and 8. the same reopened for the top one", async () => {
    const driver = host();
    const topOfEach = (count) =>
      Object.entries(groupBy(sortBy(ORDERS, "region"), "region")).flatMap(([region, orders]) => {
        const products = Object.entries(groupBy(orders, "product")).map(([product, part]) => [
          region,
          product,
          total(part),
        ]);
        return sortBy(products, ([, , sales]) => -sales).slice(0, count);
      });
    await driver.start(orderExport(), "A5", "Highest and lowest");
    await driver.answer({ "Added up for each": "Product", "Within each": "Region" });
    expect(await driver.insert()).toBe("AA2:AC11");
    expect(withPlainRegions(await driver.values("AA3:AC11"))).toEqual(close(topOfEach(3)));

    await driver.reopen("AB7");
    await driver.answer({ "How many": "1" });
    expect(await driver.insert()).toBe("AA2:AC5");
    expect(withPlainRegions(await driver.values("AA3:AC6"))).toEqual([...close(topOfEach(1)), ["", "", ""]]);
  });

  test("3. columns from another list on fuzzy keys, with decisions that the result honours", async () => {
    const driver = host();
    const managersBy = async (address) => {
      const rows = await driver.values(address);
      return Object.fromEntries(
        orderExport()
          .slice(2, -1)
          .map((order, at) => [order[3], rows[at + 1][1]]),
      );
    };
    await driver.newSheet(CUSTOMER_LIST);
    await driver.start(orderExport(), "D5", "Look up", "Orders to match");
    await driver.pane.getByRole("button", { name: "Try similar spellings" }).click();
    const first = driver.pane.getByRole("region", { name: "Review" }).getByRole("listitem").first();
    expect(await first.innerText()).toMatch(
      /^Apex Dental\s+Match: Apex Dental York \(0\.7\d\)\s+Runner-up: Apex Dental Leeds \(0\.\d\d\).*Not used/s,
    );
    await decide("Apex Dental", "Runner-up");
    await decide("Northwind Mfg", "Reject");
    const address = await driver.insert();
    expect(await managersBy(address)).toMatchObject({
      "Apex Dental": "Ed",
      "Northwind Mfg": "",
      "Northwind Manufacturing": "Di",
      "Kiln Bakry Ltd": "Ana",
      "Lantern House": "",
    });

    await driver.reopen("AA9");
    await reviewed("Northwind Mfg").getByRole("button", { name: "Reject", pressed: true }).waitFor();
    await driver.showSheet("Decisions");
    expect(await driver.values("A1:B3")).toEqual([
      ["Customer", "Same as Customer"],
      ["Apex Dental", "Apex Dental Leeds"],
      ["Northwind Mfg", ""],
    ]);
  });

  test("3. the price in force on each order's date", async () => {
    const driver = host();
    const prices = ["Desk", "Chair", "Lamp", "Shelf", "Rug"].flatMap((product, at) => [
      [product.toUpperCase(), day(46_000), money(at)],
      [product, "2026-02-15", money(100 + at)],
    ]);
    await driver.newSheet([["Product", "From", "List price"], ...prices]);
    await driver.start(orderExport(), "M5", "Look up");
    await driver.answer({ Match: "As of: the latest on or before" });
    const priceOf = ({ product, date }) =>
      prices.findIndex(([name]) => name === product.toUpperCase()) / 2 + (isoDay(date) >= "2026-02-15" ? 100 : 0);
    expect(await driver.values(await driver.insert())).toEqual([
      ["List price"],
      ...ORDERS.map((order) => [priceOf(order)]),
    ]);
  });

  test("4. near-duplicates in one list, reviewed and merged", async () => {
    const driver = host();
    await driver.start(CONTACTS, "A2", "Duplicates");
    await driver.answer({ Find: "Similar spellings" });
    await decide("Marc Jones", "Accept");
    await decide("Hanna Holt", "Reject");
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
    expect((await driver.values(await driver.insert())).flat()).toEqual(names);
    await driver.answer({ Result: "The data without its near-duplicates" });
    const kept = await driver.values(await driver.insert("Live formula", "On a new sheet"));
    expect(kept.map(([name]) => name)).toEqual([...new Set(names)]);
  });

  test("5. what changed between two versions of a table", async () => {
    const driver = host();
    const later = orderExport([
      ...ORDERS.slice(0, 89).with(4, { ...ORDERS[4], rating: 9, date: ORDERS[4].date + 1 }),
      { ...ORDERS[0], id: 20_000 },
    ]);
    await driver.newSheet(later);
    await driver.start(orderExport(), "A5", "Compare");
    expect(await driver.notices()).toContain("3 cells changed, 1 row removed and 1 added.");
    const { date, rating } = ORDERS[4];
    expect(await driver.texts(await driver.insert())).toEqual([
      ["Order ID", "Change", "Column", "Before", "After"],
      ["10005", "changed", "Order Date", isoDay(date), isoDay(date + 1)],
      ["10005", "changed", "Ship Date", isoDay(date + 2), isoDay(date + 3)],
      ["10005", "changed", "Rating", String(rating), "9"],
      ["10090", "removed", "", "", ""],
      ["20000", "added", "", "", ""],
    ]);
  });

  test("6. multi-select answers counted, and split to rows", async () => {
    const driver = host();
    await driver.start(orderExport(), "V5", "Tally");
    const counts = Object.entries(groupBy(ORDERS.flatMap(({ tags }) => tags))).map(([tag, all]) => [tag, all.length]);
    expect(await driver.values(await driver.insert())).toEqual([
      ["Tags", "Count"],
      ...sortBy(counts, ([, count]) => -count),
    ]);
    expect(await driver.pane.getByRole("list", { name: "Bar chart of the counts" }).getByRole("listitem").count()).toBe(
      counts.length,
    );

    await driver.select("V5");
    await driver.openWizard("Reshape");
    const rows = await driver.values(await driver.insert("Live formula", "On a new sheet"));
    expect(rows.slice(1).map((row) => [row[0], row[21]])).toEqual(
      ORDERS.flatMap(({ id, tags }) => (tags.length > 0 ? tags : [""]).map((tag) => [id, tag])),
    );
  });

  test("7. a bank statement checked and cleaned, then summed by month without its subtotals", async () => {
    const driver = host();
    const statement = "Statement";
    await driver.start(BANK_STATEMENT, "B3", "Check and clean", statement);
    const alert = await driver.pane.getByRole("alert").textContent();
    expect(alert).toContain("A3 (Date)");
    expect(alert).not.toMatch(/locale|option|row \d/);
    await driver.pane
      .getByRole("listitem")
      .filter({ hasText: "stray spaces" })
      .getByRole("button", { name: "Go to" })
      .click();
    await eventually(async () => expect(await driver.selectedAddress()).toBe("B4"));
    await driver.answer({ "Numbers and dates are written as": "1,234.5 and day first" });
    expect(await driver.texts(await driver.insert("Live formula", "On a new sheet"))).toEqual([
      ["Date", "Payee", "Amount"],
      ["2026-01-02", "Grocer", "-20.5"],
      ["2026-01-05", "Salary", "1500"],
      ["2026-01-09", "Grocer", "-30"],
      ["2026-02-03", "Rent", "-700"],
      ["2026-02-06", "Grocer", "-12.25"],
    ]);

    await driver.showSheet(statement);
    await driver.select("A3");
    await driver.openWizard("Group and summarise");
    await driver.answer({ "Numbers and dates are written as": "1,234.5 and day first" });
    expect(await driver.notices()).toContain("3 total rows and 1 repeated header are left out.");
    const formula = await driver.formula();
    const address = await driver.insert();
    expect(await driver.values(address)).toEqual([
      ["Date", "Amount"],
      ["2026-01", 1449.5],
      ["2026-02", -712.25],
    ]);
    await driver.reopen(address);
    expect(await driver.formula()).toBe(formula);
  });

  test("7. rows filtered by conditions", async () => {
    const driver = host();
    await driver.start(orderExport(), "J3", "Filter");
    await driver.answer({ "Column 2": "Sales", "Value 2": "$500" });
    const rows = await driver.values(await driver.insert());
    expect(rows.slice(1).map(([id]) => id)).toEqual(
      ORDERS.filter(({ region, sales }) => region === ORDERS[0].region && sales >= 500).map(({ id }) => id),
    );
  });
});
