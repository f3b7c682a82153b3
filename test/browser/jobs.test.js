import { BANK_STATEMENT, CONTACTS, CUSTOMER_LIST, orderExport } from "../support/analystTables";
import { eventually, useBrowser } from "../support/browser";
import { inEachHost } from "../support/pane";

// The controls that the analyst's jobs need. Their results are tested in test/taskpane/jobs.test.js.

const site = useBrowser();

inEachHost(
  site,
  (host) => {
    const reviewed = (value) =>
      host().pane.getByRole("region", { name: "Review" }).getByRole("listitem", { name: value, exact: true });
    async function decide(value, decision) {
      const button = reviewed(value).getByRole("button", { name: decision });
      await button.click();
      await button.and(host().pane.locator("[aria-pressed=true]")).waitFor();
    }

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
      expect(await reviewed("Apex Dental").innerText()).toMatch(
        /^Apex Dental\s+Match: Apex Dental Leeds \((0\.\d\d)\)\s+Runner-up: Apex Dental York \(\1\).*Not used/s,
      );
      await decide("Apex Dental", "Runner-up");
      await decide("Northwind Mfg", "Reject");
      const address = await driver.insert();
      expect(await managersBy(address)).toMatchObject({
        "Apex Dental": "Flo",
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
        ["Apex Dental", "Apex Dental York"],
        ["Northwind Mfg", ""],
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
    });

    test("6. a tally has a bar for each answer", async () => {
      const driver = host();
      await driver.start([["Tags"], ["gift; rush"], ["rush"], ["bulk; rush; gift"]], "A2", "Tally");
      await driver.preview();
      expect(
        await driver.pane.getByRole("list", { name: "Bar chart of the counts" }).getByRole("listitem").count(),
      ).toBe(3);
    });

    test("7. a bank statement's notices lead to their cells, and its error offers the field that settles it", async () => {
      const driver = host();
      await driver.start(BANK_STATEMENT, "B3", "Check and clean");
      expect(await driver.pane.getByRole("alert").textContent()).toContain("A3 (Date)");
      await driver.pane
        .getByRole("listitem")
        .filter({ hasText: "stray spaces" })
        .getByRole("button", { name: "Go to" })
        .click();
      await eventually(async () => expect(await driver.selectedAddress()).toBe("B4"));
      await driver.answer({ "Numbers and dates are written as": "1,234.5 and day first" });
      expect((await driver.preview())[1]).toEqual(["2026-01-02", "Grocer", "-20.5"]);
    });
  },
  { withOldExcel: false },
);
