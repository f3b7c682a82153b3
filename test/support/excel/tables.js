import { addressOf, areaAt, bottomOf, overlap } from "../../../src/workbook/area";
import { unusedName } from "../../../src/workbook/sheetNames";

export function tableNamed(excel, name) {
  for (const sheet of excel.sheets.values()) {
    const table = sheet.tables.find((other) => other.name.toLowerCase() === name.toLowerCase());
    if (table) return { sheet, table };
  }
  return null;
}

export function tablesTouching(sheet, area) {
  return sheet.tables.filter(({ address }) => overlap(area, areaAt(address, sheet.name)));
}

/** The header and data rows, without the total row. */
export function dataAreaOf(sheet, { address, showTotals }) {
  const whole = areaAt(address, sheet.name);
  return { ...whole, rows: whole.rows - (showTotals ? 1 : 0) };
}

export function addTable(excel, area) {
  const sheet = excel.sheets.get(area.sheet);
  if (tablesTouching(sheet, area).length > 0) throw new Error("A table cannot overlap another table.");
  let number = 1;
  while (tableNamed(excel, `Table${number}`)) number++;
  const table = { name: `Table${number}`, address: addressOf(area) };
  sheet.tables.push(table);
  nameColumns(sheet, table);
  return table;
}

export function removeTable(sheet, name) {
  sheet.tables = sheet.tables.filter((table) => table.name !== name);
}

/** A table's headers are text, and none is empty or the same as another. */
export function nameColumns(sheet, table) {
  const area = { ...dataAreaOf(sheet, table), rows: 1 };
  const taken = [];
  let unnamed = 0;
  for (const [across, header] of sheet.valuesIn(area)[0].entries()) {
    const wanted = header === null ? `Column${++unnamed}` : String(header);
    const free = unusedName(wanted, taken);
    taken.push(free);
    sheet.set(area.top, area.left + across, { value: wanted + free.slice(wanted.length).trim() });
  }
}

/** A table without a total row takes in the rows that are typed just under it. */
export function growTables(sheet, typed) {
  for (const table of sheet.tables) {
    const area = dataAreaOf(sheet, table);
    if (table.showTotals || !overlap(typed, { ...area, top: bottomOf(area), rows: 1 })) continue;
    table.address = addressOf({ ...area, rows: bottomOf(typed) - area.top });
  }
}
