import { WIZARDS } from "../../src/steps/kinds";
import { eventually, useBrowser } from "../support/browser";
import { ExcelDriver } from "../support/pane";
import { error, times } from "../support/ranges";
import { xlsxByHand } from "../support/xlsxByHand";

const site = useBrowser();
let excel;

async function openOn(rows, title, settings) {
  const sheet = excel.reset(rows);
  Object.assign(excel, settings);
  await excel.openWizard(title);
  await excel.preview();
  return sheet;
}
const chosen = (label) => excel.pane.getByLabel(label, { exact: true }).inputValue();
afterEach(() => expect(excel.page.problems).toEqual([]));

describe("in a new Excel", () => {
  beforeAll(async () => {
    excel = await ExcelDriver.open(site);
  });

  test("opening and previewing any wizard sends no write, so it works in a read-only workbook", async () => {
    const rows = [
      ["Name", "Data", null, "Name", "Day"],
      ["a", '{"x":1}', null, "a", { number: 46027, format: "yyyy-mm-dd" }],
    ];
    excel.reset(rows).merged.push("A5:B5");
    excel.isReadOnly = true;
    for (const { title } of WIZARDS) {
      await excel.openWizard(title);
      await excel.notices();
    }
    expect(excel.requests.length).toBeGreaterThan(WIZARDS.length);
    expect(excel.writes).toEqual([]);
  });

  test("with filtered rows it says that they count, and offers a new sheet", async () => {
    excel.reset([["N"], [3], [1], [2]]).hiddenRows.add(2);
    await excel.openWizard("Sort");
    await eventually(async () => expect((await excel.notices()).join()).toContain("hidden or filtered rows"));
    expect(await chosen("Where")).toBe("sheet");
    await excel.answer({ Where: "Beside the data" });
    await excel.button("Insert").click();
    await excel.button("Insert on a new sheet").click();
    expect(excel.values(await excel.inserted())).toEqual([["N"], [1], [2], [3]]);
    expect(excel.active.name).toBe("Sort");
  });

  test("a change that Excel did not report stops the insert, and updates the preview", async () => {
    const sheet = await openOn([[2], [1]], "Sort");
    sheet.set(1, 0, { value: 9 });
    await excel.button("Insert").click();
    expect(await excel.pane.getByRole("alert").textContent()).toContain("The data changed");
    await excel.expectPreview([["2"], ["9"]]);
    expect(excel.writes).toEqual([]);
  });

  test("a cell that is being edited is explained", async () => {
    await openOn([[2], [1]], "Sort");
    excel.isEditing = true;
    await excel.button("Insert").click();
    expect(await excel.pane.getByRole("alert").textContent()).toContain("A cell is being edited");
  });

  test("over an Excel table the formula names the table", async () => {
    excel
      .reset([
        ["Kind", "N"],
        ["a", 1],
        ["a", 2],
        ["Total", 3],
      ])
      .tables.push({ name: "Stock", address: "A1:B4", showTotals: true });
    await excel.openWizard("Group and summarise");
    await excel.preview();
    expect(await excel.formula()).toBe('=SIFT.SUMMARY(Stock[[#Headers],[#Data]], "Kind", "N")');
    expect(excel.values(await excel.insert("Live formula"))).toEqual([
      ["Kind", "N"],
      ["a", 3],
    ]);
    const formula = await excel.formula();
    await excel.reopen("E2");
    expect(await excel.formula()).toBe(formula);
  });

  test("in a 1904 workbook typed dates sort among real ones, and the preview shows what the sheet does", async () => {
    await openOn([["Day"], [{ number: 44195, format: "yyyy-mm-dd" }], ["2023-06-01"]], "Sort", { is1904: true });
    expect(await excel.formula()).toContain("epoch=1904");
    const expected = [["Day"], ["2023-06-01"], ["2024-12-31"]];
    expect(await excel.preview()).toEqual(expected);
    expect(excel.texts(await excel.insert("Live formula"))).toEqual(expected);
  });

  test("values are preselected for a range that the web may not calculate", async () => {
    await openOn(
      times(12_000, () => [7]),
      "Sort",
    );
    await excel.pane.getByText("Values are recommended").waitFor();
    expect(await chosen("Insert as")).toBe("values");
  });

  test("the self-test passes", async () => {
    excel.reset();
    excel.storedFile = xlsxByHand();
    expect(await excel.selfTest()).toMatch(/ExcelApi: 1\.20\nCustomFunctionsRuntime: 1\.5/);
    await excel.pane.getByText("22 passed, 0 failed, 1 not run here.").waitFor();
  });
});

describe("in an Excel that passes blanks as 0 and fails on error cells", () => {
  beforeAll(async () => {
    excel = await ExcelDriver.open(site, { edition: "old" });
  });

  test("ranges are guarded, and the pane says why", async () => {
    await openOn(
      [
        ["Kind", "N"],
        ["a", 4],
        ["a", null],
        ["a", 2],
      ],
      "Group and summarise",
    );
    await excel.pane.getByText("may pass an empty cell as 0").waitFor();
    await excel.answer({ Summary: ["Average"] });
    expect(excel.values(await excel.insert("Live formula"))[1]).toEqual(["a", 3]);
  });

  test("values are preselected where the data has an error cell", async () => {
    await openOn([[2], [error("#N/A")], [1]], "Sort");
    await excel.pane.getByText("one error cell in the data").waitFor();
    await excel.button("Insert").click();
    expect(excel.values(await excel.inserted())).toEqual([[1], [2], ["#N/A"]]);
  });

  test("the self-test fails just where this Excel differs, and reports none of the user's data", async () => {
    excel.reset([["Secret"]], "Secret sheet");
    const report = await excel.selfTest();
    expect(report).toContain('Fail: Empty cells arrive as blanks. Expected {"blank",2}, got {"number",2}');
    expect(report).toContain("Fail: Errors pass through");
    expect(report).toContain("Pass: A single value arrives");
    expect(report).not.toContain("Secret");
  });
});
