import type { ICellData, IStyleData, IWorkbookData, IWorksheetData } from "@univerjs/presets";
import { areaAt } from "../../workbook/area";
import { cellHolding } from "../sheet/cellData";
import { byExample } from "./byExample";
import { clean } from "./clean";
import { compare, payments } from "./compare";
import { group } from "./group";
import { reconcile } from "./reconcile";
import { reshape } from "./reshape";
import type { Sample } from "./sample";
import { sort } from "./sort";
import { tally } from "./tally";
import { suppliers, text } from "./text";

const YOUR_DATA: Sample = { name: "Your data", tables: {}, formulas: {} };
const SAMPLES = [
  group,
  byExample,
  clean,
  sort,
  tally,
  compare,
  payments,
  reconcile,
  reshape,
  text,
  suppliers,
  YOUR_DATA,
];
const HEADER: IStyleData = { bl: 1, bg: { rgb: "#eef3f8" } };
const CAPTION: IStyleData = { bl: 1, cl: { rgb: "#0f6cbd" } };

export function sampleWorkbook(): Partial<IWorkbookData> {
  return {
    id: "playground",
    name: "Sheetsift playground",
    sheetOrder: SAMPLES.map(({ name }) => name),
    sheets: Object.fromEntries(SAMPLES.map((sample) => [sample.name, toSheet(sample)])),
  };
}

function toSheet({ name, tables, formulas, notes = {}, formats = {}, widths = {} }: Sample): Partial<IWorksheetData> {
  const cellData: Record<number, Record<number, ICellData>> = {};
  const put = (address: string, down: number, across: number, cell: ICellData) => {
    const { top, left } = areaAt(address, name);
    const row = (cellData[top + down] ??= {});
    Object.assign((row[left + across] ??= {}), cell);
  };

  for (const [address, rows] of Object.entries(tables)) {
    rows.forEach((row, down) =>
      row.forEach((value, across) => {
        if (value !== null) put(address, down, across, { ...cellHolding(value), ...(down === 0 && { s: HEADER }) });
      }),
    );
  }
  for (const [address, [caption, formula]] of Object.entries(formulas)) {
    put(address, -1, 0, { ...cellHolding(caption), s: CAPTION });
    put(address, 0, 0, { f: formula });
  }
  for (const [address, note] of Object.entries(notes)) put(address, 0, 0, { ...cellHolding(note), s: CAPTION });
  for (const [address, [rows, pattern]] of Object.entries(formats)) {
    for (let down = 0; down < rows; down++) put(address, down, 0, { s: { n: { pattern } } });
  }
  const columnData = Object.fromEntries(
    Object.entries(widths).map(([letter, w]) => [areaAt(letter, name).left, { w }]),
  );
  return { id: name, name, rowCount: 10_000, columnCount: 52, cellData, columnData };
}
