import type { ICellData, IStyleData, IWorkbookData, IWorksheetData } from "@univerjs/presets";
import { cellHolding } from "../cellData";
import { compare } from "./compare";
import { group } from "./group";
import { reshape } from "./reshape";
import type { Sample } from "./sample";
import { sort } from "./sort";
import { tally } from "./tally";
import { text } from "./text";

const YOUR_DATA: Sample = { name: "Your data", tables: {}, formulas: {} };
const SAMPLES = [group, sort, tally, compare, reshape, text, YOUR_DATA];
const HEADER: IStyleData = { bl: 1, bg: { rgb: "#eef3f8" } };
const CAPTION: IStyleData = { bl: 1, cl: { rgb: "#0f6cbd" } };
const DATE: IStyleData = { n: { pattern: "yyyy-mm-dd" } };

export function sampleWorkbook(): Partial<IWorkbookData> {
  return {
    id: "playground",
    name: "Sheetsift playground",
    sheetOrder: SAMPLES.map(({ name }) => name),
    sheets: Object.fromEntries(SAMPLES.map((sample) => [sample.name, toSheet(sample)])),
  };
}

function columnOf(address: string): number {
  return address.charCodeAt(0) - 65;
}

function toSheet({ name, tables, formulas, dateColumns = [], widths = {} }: Sample): Partial<IWorksheetData> {
  const cellData: Record<number, Record<number, ICellData>> = {};
  const put = (address: string, down: number, across: number, cell: ICellData) => {
    (cellData[Number(address.slice(1)) - 1 + down] ??= {})[columnOf(address) + across] = cell;
  };
  const isDate = (column: number) => dateColumns.some((letter) => columnOf(letter) === column);

  for (const [address, rows] of Object.entries(tables)) {
    rows.forEach((row, down) =>
      row.forEach((value, across) => {
        const style = down === 0 ? HEADER : isDate(columnOf(address) + across) ? DATE : undefined;
        if (value !== null) put(address, down, across, { ...cellHolding(value), s: style });
      }),
    );
  }
  for (const [address, [caption, formula]] of Object.entries(formulas)) {
    put(address, -1, 0, { ...cellHolding(caption), s: CAPTION });
    put(address, 0, 0, { f: formula });
  }
  const columnData = Object.fromEntries(Object.entries(widths).map(([letter, w]) => [columnOf(letter), { w }]));
  return { id: name, name, rowCount: 10_000, columnCount: 52, cellData, columnData };
}
