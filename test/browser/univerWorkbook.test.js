import { areaAt } from "../support/areas";
import { eventually, useBrowser } from "../support/browser";
import { Playground } from "../support/playground";
import { workbookContract } from "../support/workbookContract";

const site = useBrowser();
let playground;

beforeAll(async () => {
  playground = await Playground.open(site);
});

/** Stands in for an object of the page, and forwards each call to it. */
function remote(name) {
  const call = (method, ...args) =>
    playground.page.evaluate(([name, method, args]) => window[name][method](...args), [name, method, args]);
  return new Proxy({}, { get: (_, method) => (method === "edit" ? edit : (...args) => call(method, ...args)) });
}

/** Holds an edit open in the page while `change` runs here. */
async function edit(change) {
  await playground.page.evaluate(() => {
    window.editing = window.workbook.edit(
      (editor) => new Promise((commit, fail) => Object.assign(window, { editor, commit, fail })),
    );
    window.editing.catch(() => {});
  });
  const failure = await change(remote("editor")).then(() => null, String);
  await playground.page.evaluate(
    (failure) => (failure ? window.fail(new Error(failure)) : window.commit()) ?? window.editing,
    failure,
  );
}

async function open(rows) {
  await playground.newSheet(rows);
  return { workbook: remote("workbook"), sheet: await playground.onSheet((sheet) => sheet.getSheetName()) };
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
    protect: () => playground.onSheet((sheet) => sheet.getWorksheetPermission().protect()),
  });
});

test("spilled cells are read, and a blocked spill is taken back", async () => {
  const { workbook, sheet } = await open([
    [{ f: "=SEQUENCE(3)" }, null],
    [null, "in the way"],
  ]);
  await eventually(async () => expect(await workbook.read(areaAt("A1:A3", sheet))).toEqual([[1], [2], [3]]));
  await expect(workbook.edit((editor) => editor.setFormula(areaAt("B1", sheet), "=SEQUENCE(3)"))).rejects.toThrow(
    "in the way",
  );
  expect(await workbook.read(areaAt("B1:B2", sheet))).toEqual([[null], ["in the way"]]);
});
