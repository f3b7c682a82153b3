import { insert } from "../../src/taskpane/insert/insert";
import { areaAt, quietJob } from "../support/areas";
import { eventually, useBrowser } from "../support/browser";
import { Playground } from "../support/playground";
import { remoteWorkbook } from "../support/remoteWorkbook";
import { workbookContract } from "../support/workbookContract";

const site = useBrowser();
let playground;

beforeAll(async () => {
  playground = await Playground.open(site);
});

async function open(rows) {
  await playground.newSheet(rows);
  return {
    workbook: remoteWorkbook(playground.page),
    sheet: await playground.onSheet((sheet) => sheet.getSheetName()),
  };
}

describe("the Workbook contract", () => {
  workbookContract({
    open,
    select: (addresses) =>
      playground.onSheet((sheet, addresses) => {
        const selections = addresses.map((address) => ({
          range: sheet.getRange(address).getRange(),
          primary: null,
          style: null,
        }));
        window.univerAPI.syncExecuteCommand("sheet.operation.set-selections", {
          unitId: "playground",
          subUnitId: sheet.getSheetId(),
          selections,
        });
      }, addresses),
    async setEditing(isEditing) {
      await (isEditing ? playground.type("A1", "typing") : playground.page.keyboard.press("Escape"));
      await eventually(async () =>
        expect(await playground.onSheet(() => window.univerAPI.getActiveWorkbook().isCellEditing())).toBe(isEditing),
      );
    },
    merge: (address) => playground.onSheet((sheet, address) => void sheet.getRange(address).merge(), address),
    hideRow: (row) => playground.onSheet((sheet, row) => void sheet.hideRows(row - 1, 1), row),
    protect: () => playground.onSheet((sheet) => sheet.getWorksheetPermission().protect()),
  });
});

test("spilled cells are read, and a blocked spill is taken back", async () => {
  const { workbook, sheet } = await open([
    [{ f: "=SEQUENCE(3)" }, null],
    [null, "in the way"],
  ]);
  await eventually(async () => expect(await workbook.read(areaAt("A1:A3", sheet))).toEqual([[1], [2], [3]]));
  const insertion = { cells: [[1]], formats: ["General"], formulaFor: () => "=SEQUENCE(3)" };
  await expect(insert(workbook, insertion, { cell: areaAt("B1", sheet) }, quietJob())).rejects.toThrow("in the way");
  expect(await workbook.read(areaAt("B1:B2", sheet))).toEqual([[null], ["in the way"]]);
});
