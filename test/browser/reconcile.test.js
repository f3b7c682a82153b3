import { reconcile as SAMPLE } from "../../src/playground/samples/reconcile";
import { day } from "../support/analystTables";
import { eventually, useBrowser } from "../support/browser";
import { inEachHost } from "../support/pane";

const site = useBrowser();
const BOOK = SAMPLE.tables.A1.map((row, at) => (at === 0 ? row : row.with(0, day(row[0]))));

inEachHost(
  site,
  (host) => {
    test("a month is reconciled: the summary, a link to a doubtful row, and a result coloured by status", async () => {
      await host().newSheet(SAMPLE.tables.E1, "Bank");
      await host().start(BOOK, "B3", "Reconcile", "Book");
      // The playground has a sample of the same month, which would be the guess there.
      await host().counts();
      await host().showSheet("Bank");
      await host().select("A2");
      await host()
        .pane.getByRole("group", { name: "The other" })
        .getByRole("button", { name: "Use selection" })
        .click();
      await host().pane.getByRole("row", { name: "Difference 67.60" }).waitFor();
      expect(await host().axeViolations()).toEqual([]);
      await host().button("Bank!C8").click();
      await eventually(async () => expect(await host().selectedAddress()).toBe("C8"));

      await host().insert();
      await eventually(async () => expect(await host().values("A2:A3")).toEqual([["matched"], ["batch"]]));
      expect([await host().tintAt("E2"), await host().tintAt("E3"), await host().tintAt("E40")]).toEqual([
        "#dff6dd",
        "#dcecfa",
        null,
      ]);
    });
  },
  { withOldExcel: false },
);
