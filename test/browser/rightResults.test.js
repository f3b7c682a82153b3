import { day, money } from "../support/analystTables";
import { useBrowser } from "../support/browser";
import { inEachHost } from "../support/pane";

const site = useBrowser();
const SALES = [
  ["Shop", "Sales"],
  ["Ely", 1],
  ["Rye", 2],
  ["Ely", 4],
];
const sums = (ely, rye) => [
  ["Shop", "Sales"],
  ["Ely", String(ely)],
  ["Rye", String(rye)],
];

inEachHost(
  site,
  (host) => {
    const click = (name) => host().button(name).click();

    test("the preview follows changed cells, inserted rows and added rows", async () => {
      const driver = host();
      await driver.start(SALES, "A2", "Group");
      await driver.expectPreview(sums(5, 2));
      await driver.setValue("B2", 10);
      await driver.expectPreview(sums(14, 2));
      await driver.insertRows(1, 5);
      await driver.insertRows(8, 1);
      await driver.setValue("A11", "Rye");
      await driver.setValue("B11", 30);
      await driver.expectPreview(sums(14, 32));
      expect(await driver.formula()).toEqual(expect.stringMatching(/^=SIFT\.SUMMARY\(A6:B2\d\d, "Shop", "Sales"\)$/));
      expect(await driver.insert()).toBe("D6:E8");
    });

    test("JSON rows that cannot line up with their cells go on a new sheet", async () => {
      const driver = host();
      await driver.start([['{"a":1}'], ['{"a":2}']], "A1", "JSON");
      await driver.preview();
      expect(await driver.field("Where").inputValue()).toBe("sheet");
      await driver.answer({ Where: "Beside the data" });
      await click("Insert");
      expect(await driver.pane.getByRole("alert").textContent()).toContain("would not line up");
    });

    test.each(["Plain values", "Live formula"])("replacing an earlier result in %s leaves none of it", async (form) => {
      const driver = host();
      await driver.start(SALES, "A2", "Sort");
      await driver.insert(form);
      await driver.select("A2");
      await driver.openWizard("Tally");
      await driver.preview();
      await click("Insert");
      await driver.pane
        .getByRole("alertdialog", { name: /^D1:E4 has filled/ })
        .getByRole("button", { name: "Replace them" })
        .click();
      await driver.inserted();
      expect(await driver.values("D1:E4")).toEqual([
        ["Shop", "Count"],
        ["Ely", 2],
        ["Rye", 1],
        ["", ""],
      ]);
    });

    test("a notice's link changes which rows count", async () => {
      const driver = host();
      await driver.start([...SALES, ["Total", 7]], "A2", "Group");
      expect([await driver.notices(), await driver.counts()]).toEqual([
        ["1 total row is left out."],
        "3 rows in, 2 out.",
      ]);
      await click("Include it");
      await driver.expectPreview([...sums(5, 2), ["Total", "7"]]);

      await driver.start([...SALES, [], ["Rye", 10], [], ["Ely", 20], [], ["A footnote"]], "A2", "Group");
      await click("Use A1:B8");
      await driver.expectPreview(sums(25, 12));
    });

    test("an unreadable value is named by its cell, and can be ignored", async () => {
      const driver = host();
      await driver.start([["Report"], ...SALES, ["Rye", "tbd"]], "A3", "Group");
      expect((await driver.notices())[0]).toBe('In B6 (Sales), "tbd" is not a number. Correct it, or ignore it.');
      await driver.field("Ignore errors and unreadable values").click();
      await driver.expectPreview(sums(5, 2));
    });

    test("a result has bold headers, room for its figures and formats for later rows, at a chosen cell", async () => {
      const driver = host();
      await driver.start(
        [
          ["Day", "Sales"],
          [day(46027), money(123_456_789_012)],
          [day(46028), money(2)],
        ],
        "A2",
        "Sort",
      );
      await driver.preview();
      await driver.select("B3");
      await driver.answer({ Where: "At the selected cell" });
      await click("Insert");
      await click("Replace them");
      expect(await driver.pane.getByRole("alert").textContent()).toContain("would cover the data");
      await driver.select("F7");
      await click("Insert");
      expect(await driver.inserted()).toBe("F7:G9");
      expect([(await driver.looksAt("G7")).isBold, (await driver.looksAt("G8")).isBold]).toEqual([true, false]);
      expect((await driver.looksAt("G8")).width).toBeGreaterThan(7 * "$123,456,789,012.00".length);
      expect([(await driver.looksAt("F500")).format, (await driver.looksAt("G500")).format]).toEqual([
        "yyyy-mm-dd",
        "$#,##0.00",
      ]);
    });

    test.each([
      ['=SIFT.JOINBY(A1:B4, A1:B4, "Shop", "left", "headers")', "would write the formula differently"],
      ["=SIFT.RUNS(A1:A4)", "No wizard writes a formula like this one"],
      [null, "Plain values keep no settings"],
    ])("reopening %s says: %s", async (formula, message) => {
      const driver = host();
      await driver.start(SALES.with(0, [...SALES[0], null, formula ? { f: formula } : 1]), "A2", "Sort");
      await driver.preview();
      await driver.reopen("D1");
      await driver.pane.getByText(message).waitFor();
    });
  },
  { withOldExcel: false },
);
