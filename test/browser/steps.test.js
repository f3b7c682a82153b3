import { groupBy, maxBy, sortBy, times } from "lodash";
import { addressOf } from "../../src/workbook/area";
import { day, isoDay, ORDER_HEADINGS, orderExport, orderFacts, sum } from "../support/analystTables";
import { eventually, useBrowser } from "../support/browser";
import {
  EVERY_STEP,
  LATER_SALES,
  MANAGERS,
  OTHER_SALES,
  SALES,
  SALES_HEADINGS,
  SALES_TOTAL,
} from "../support/everyStep";
import { freshRun } from "../support/freshRun";
import { MemoryPane } from "../support/memoryPane";
import { inEachHost } from "../support/pane";

const site = useBrowser();
const ALL_ORDERS = orderFacts(93).map((order, at) => ({ ...order, isPaid: at % 11 > 0 }));
const [TITLE, , ...ALL_ROWS] = orderExport(ALL_ORDERS);
const ORDERS = ALL_ORDERS.slice(0, 90);
const ROOMS = { Desk: "Office", Chair: "Office", Lamp: "Lighting", Shelf: "Storage", Rug: "Living" };
const salesOf = (orders) => sum(orders.map(({ sales }) => sales));
const close = (number) => expect.closeTo(number, 6);

/** The values of an area of that size from A1 on, and of the row under it, which is left off if it is empty. */
async function valuesFromA1(driver, rows, columns) {
  const values = await driver.values(addressOf({ top: 0, left: 0, rows: rows + 1, columns }));
  return values.at(-1).every((cell) => cell === "") ? values.slice(0, -1) : values;
}

inEachHost(
  site,
  (host) => {
    async function expectReport(sheet, expected, arranged = (rows) => rows) {
      await host().showSheet(sheet);
      const [rows, columns] = [expected.length, expected[0].length];
      await eventually(async () => expect(arranged(await valuesFromA1(host(), rows, columns))).toEqual(expected));
    }

    /** Next month: three orders above the Total, which goes stale, and a new column. */
    async function addOrders(sheet) {
      await Promise.all([
        host().showSheet(sheet),
        host().insertRows(93, 3),
        host().type("A93", ALL_ROWS.slice(90, 93)),
        host().insertColumns("C", 1),
        host().type("C2", [["Clerk"], ["Kim"]]),
      ]);
    }

    test("paid orders by region and month, with a looked-up category", async () => {
      const reportOf = (orders) => {
        const paid = orders.filter(({ isPaid }) => isPaid);
        const groups = groupBy(paid, ({ region, date, product }) => [region, isoDay(date).slice(0, 7), ROOMS[product]]);
        const rows = Object.entries(groups).map(([key, group]) => [...key.split(","), close(salesOf(group))]);
        return [["Region", "Month of Order Date", "Room", "Sales"], ...inOrder(rows)];
      };
      const inOrder = (rows) => sortBy(rows, (row) => row.slice(0, 3).join());
      const arranged = ([header, ...rows]) => [header, ...inOrder(rows)];
      await host().newSheet([["Product", "Room"], ...Object.entries(ROOMS)], "Rooms");
      await host().start(orderExport(ORDERS), "A1", "Filter", "Orders");
      await host().answer({ Column: "Status", "Values of Status": ["Paid"] });
      await host().addStep("Look up and join");
      await host().addStep("Group and summarise");
      await host().answer({ "Group by": ["Region", "Order Date", "Room"], "Dates by": "Month", Values: ["Sales"] });
      const steps = [
        "Keep rows where Status is Paid 90 → 81",
        expect.stringMatching(/Room.*81 → 81$/),
        expect.stringMatching(`^Sum of Sales by .*81 → ${reportOf(ORDERS).length - 1}$`),
      ];
      await eventually(async () => expect(await host().steps()).toEqual(steps));
      await host().insert();
      await expectReport("Report", reportOf(ORDERS), arranged);

      await addOrders("Orders");
      await expectReport("Report", reportOf(ALL_ORDERS), arranged);
      await host().reopen("B3");
      await eventually(async () => expect((await host().steps())[0]).toBe("Keep rows where Status is Paid 93 → 84"));
      expect(await host().pane.getByText("would write the formula differently").count()).toBe(0);
    });

    test("each customer's latest order, with its share of their total", async () => {
      // Misspelt names are another job, so they are corrected in this export.
      const spelled = orderExport(ORDERS).map((row, at) =>
        ORDERS[at - 2] ? row.with(3, ORDERS[at - 2].customer) : row,
      );
      const reportOf = (orders) => {
        const rows = Object.values(groupBy(orders, "customer")).flatMap((own) => {
          const latest = own.filter(({ date }) => date === maxBy(own, "date").date);
          return latest.map(({ id, customer, sales }) => [id, customer, close(sales / salesOf(own))]);
        });
        return [["Order ID", "Customer", "Share"], ...sortBy(rows, 0)];
      };
      const arranged = ([header, ...rows]) => [header, ...sortBy(rows, 0)];
      await host().start(spelled, "R3", "Add a column", "Latest");
      await host().answer({ Add: "A share or other figure of its group", "Within each": ["Customer"], Name: "Share" });
      await host().addStep("Highest and lowest");
      await host().answer({ "Rank by": "Order Date", "Within each": ["Customer"], "How many": "1" });
      await host().addStep("Choose columns");
      await host().answer({ Columns: ["Order ID", "Customer", "Share"] });
      await host().insert();
      await expectReport("Report 2", reportOf(ORDERS), arranged);

      await addOrders("Latest");
      await expectReport("Report 2", reportOf(ALL_ORDERS), arranged);
    });
  },
  { withOldExcel: false },
);

inEachHost(
  site,
  (host) => {
    test("three monthly sheets stacked, cleaned and merged by e-mail", async () => {
      const [email, phone] = ["Email", "Phone"].map((heading) => ORDER_HEADINGS.indexOf(heading));
      const rows = ALL_ROWS.slice(0, 90).map((row, at) =>
        row
          .with(email, at % 3 ? `buyer${at % 40}@example.com` : ` Buyer${at % 40}@Example.com`)
          .with(phone, at < 40 ? null : row[phone]),
      );
      await host().newSheet([ORDER_HEADINGS.toReversed(), ...rows.slice(30, 60).map((row) => row.toReversed())], "Feb");
      await host().newSheet([TITLE, ORDER_HEADINGS, ...rows.slice(60)], "Mar");
      await host().start([ORDER_HEADINGS, ...rows.slice(0, 30)], "E2", "Stack sheets", "Jan");
      await host().addStep("Check and clean");
      await host().addStep("Duplicates");
      await host().answer({ "In the columns": ["Email"], Show: "Repeats merged into one row" });
      await host().addStep("Choose columns");
      await host().answer({ Columns: ["Email", "Phone", "Source"] });
      await host().insert();
      const merged = async () => {
        await host().showSheet("Report");
        const values = (await host().values("A2:C60")).filter(([address]) => address !== "");
        return values.map(([address, number]) => [address.toLowerCase(), number]);
      };
      // Each buyer's first order has no phone number, and their second has.
      const expected = times(40, (at) => [`buyer${at}@example.com`, rows[at + 40][phone]]);
      await eventually(async () => expect(await merged()).toEqual(expected));

      await host().showSheet("Mar");
      await host().type("A33", [rows[45].with(email, "new@example.com").with(1, day(46_110))]);
      await eventually(async () => expect(await merged()).toEqual([...expected, ["new@example.com", rows[45][phone]]]));
    });

    test("the formula of every step follows rows above the Total and at the end, and a new column", async () => {
      const memory = new MemoryPane();
      const both = (act) => Promise.all([memory, host()].map(act));
      await both((each) => each.newSheet(MANAGERS, "Managers"));
      await both((each) => each.newSheet(OTHER_SALES, "More"));
      await both((each) => each.newSheet([SALES_HEADINGS, ...SALES, SALES_TOTAL], "Sales"));
      const sessions = [];
      const formulas = [];
      for (const step of Object.values(EVERY_STEP)) {
        memory.showSheet("Sales");
        await memory.open("A2", ...step);
        memory.session.choose(0);
        sessions.push(memory.session);
        formulas.push(memory.formulaAt(await memory.insert()));
      }
      // A result that lines up with the data has as many rows as the range, so they are far apart.
      const placeOf = (at) => ({ top: 210 * (at % 5), left: 22 * Math.floor(at / 5) });
      const results = times(1060, () => []);
      formulas.forEach((f, at) => (results[placeOf(at).top][placeOf(at).left] = { f }));
      await host().newSheet(
        results.map((row) => Array.from(row, (cell) => cell ?? null)),
        "Results",
      );

      // Made at once, the changes cost the stand-in one calculation and not five.
      await both((each) =>
        Promise.all([
          each.showSheet("Sales"),
          each.insertRows(7, 1),
          each.type("A7", [LATER_SALES[0]]),
          each.type("A9", [LATER_SALES[1]]),
          each.insertColumns("D", 1),
          each.type("D1", [["Rep"], ["Kim"]]),
        ]),
      );
      await host().showSheet("Results");
      for (const [at, name] of Object.keys(EVERY_STEP).entries()) {
        const fresh = await freshRun(memory, sessions[at], "Sales");
        const expected = [...fresh, fresh[0].map(() => "")].map((row) =>
          row.map((cell) => (typeof cell === "number" ? close(cell) : cell)),
        );
        const area = addressOf({ ...placeOf(at), rows: expected.length, columns: expected[0].length });
        await eventually(async () => expect([name, await host().values(area)]).toEqual([name, expected]), 10);
      }
    });
  },
  { withOldExcel: false },
);
