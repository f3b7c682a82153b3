/** Made-up orders to try the pane on, with an export's usual faults: numbers as text, stray spaces and mixed case. */
import { GENERAL, ISO_DATE } from "../../workbook/formats";
import type { FormattedCells } from "../insert/looks";

type Order = readonly [string, string, string, string, string, string, number | string, number | string];

const HEADINGS = ["Order", "Date", "Customer", "Region", "Product", "Status", "Qty", "Amount"];
const ORDERS: readonly Order[] = [
  ["SO-1001", "2026-01-05", "Alder & Finch", "North", "Monitor stand", "Paid", 3, 128.7],
  ["SO-1002", "2026-01-06", "Bluebell Cafe", "South", "Desk lamp", "Paid", 2, 69],
  ["SO-1003", "2026-01-07", "Corner Books", "East", "Whiteboard", "Paid", 4, 304],
  ["SO-1004", "2026-01-09", "Dunmore Dental", "West", "Notebook pack", "Paid", 2, 25.5],
  ["SO-1005", "2026-01-12", "Granite Legal", "South", "Desk lamp", "Refunded", 2, 69],
  ["SO-1006", "2026-01-15", "Alder & Finch", "North", "Whiteboard", "Paid", 7, "$532.00"],
  ["SO-1007", "2026-01-16", "Alder & Finch", "north", "Whiteboard", "Paid", 3, 228],
  ["SO-1008", "2026-01-19", "Bluebell Cafe", "South", "Whiteboard", "Paid", 5, 380],
  ["SO-1009", "2026-01-22", "Corner Books", "East", "Desk lamp", "paid", 4, 138],
  ["SO-1010", "2026-01-26", "Bluebell Cafe", "South", "Whiteboard", "Paid", "1", 76],
  ["SO-1011", "2026-01-28", "Granite Legal", "South", "Monitor stand", "Paid", 8, 343.2],
  ["SO-1012", "2026-01-30", "Foxglove Studio", "East", "Monitor stand", "Open", 4, 171.6],
  ["SO-1013", "2026-02-02", "Dunmore Dental", "West ", "Desk lamp", "Paid", 5, 172.5],
  ["SO-1014", "2026-02-04", "Harbour Hotel", "West", "Monitor stand", "Paid", 2, 85.8],
  ["SO-1015", "2026-02-06", "CORNER BOOKS", "East", "Monitor stand", "Refunded", 3, 128.7],
  ["SO-1016", "2026-02-09", "Alder & Finch", "North", "Keyboard", "Open", 2, 116.5],
  ["SO-1017", "2026-02-12", "Foxglove Studio", "East", "Monitor stand", "Paid", 6, "$257.40"],
  ["SO-1018", "2026-02-16", "Harbour Hotel", "West", "Desk lamp", "Refunded", 2, 69],
  ["SO-1019", "2026-02-18", "Bluebell Cafe", "South", "Desk lamp", "Paid", 5, 172.5],
  ["SO-1020", "2026-02-23", "Harbour Hotel", "WEST", "Monitor stand", "Open", 7, 300.3],
  ["SO-1021", "2026-02-25", "Alder & Finch", "North", "Notebook pack", "Paid", 6, 76.5],
  ["SO-1022", "2026-02-26", "Harbour Hotel", "West", "Desk lamp", "open", 4, 138],
  ["SO-1023", "2026-02-27", "Dunmore Dental", "West", "Notebook pack", "Refunded", 7, 89.25],
  ["SO-1024", "2026-03-02", "Bluebell Cafe", "South", "Office chair", "Paid", 8, 1512],
  ["SO-1025", "2026-03-04", "Corner Books", "East", "Notebook pack", "Open", "5", 63.75],
  ["SO-1026", "2026-03-06", "Granite Legal", "South", "Office chair", "Paid", 3, 567],
  ["SO-1027", "2026-03-09", "Dunmore Dental", "West", "Keyboard", "Paid", 4, 233],
  ["SO-1028", "2026-03-12", "Corner Books", "east", "Monitor stand", "Paid", 5, 214.5],
  ["SO-1029", "2026-03-16", "foxglove studio", "East", "Whiteboard", "Refunded", 6, 456],
  ["SO-1030", "2026-03-19", "Alder & Finch", "North", "Notebook pack", "Paid", 7, 89.25],
  ["SO-1031", "2026-03-23", "Bluebell Cafe", "South", "Notebook pack", "Paid", 7, "$89.25"],
  ["SO-1032", "2026-03-24", "Dunmore Dental", "West", "Notebook pack", "Paid", 3, 38.25],
  ["SO-1033", "2026-03-27", "Alder & Finch", "North", "Desk lamp", "Paid", 1, 34.5],
  ["SO-1034", "2026-03-30", "Bluebell Cafe", " South", "Monitor stand", "Paid", 1, 42.9],
  ["SO-1035", "2026-03-31", "Granite Legal", "South", "Office chair", "Refunded", 5, 945],
  ["SO-1036", "2026-04-03", "Foxglove Studio", "East", "Notebook pack", "paid", 2, 25.5],
  ["SO-1037", "2026-04-06", "Harbour Hotel", "West", "Notebook pack", "Paid", 8, 102],
  ["SO-1038", "2026-04-07", "Bluebell Cafe", "South", "Keyboard", "Open", 6, 349.5],
  ["SO-1039", "2026-04-09", "Corner Books", "East", "Whiteboard", "Paid", 1, 76],
  ["SO-1040", "2026-04-13", "Foxglove Studio", "East", "Office chair", "Open", 1, 189],
];

const MONEY = '"$"#,##0.00';
const MS_PER_DAY = 86_400_000;
const SERIAL_OF_1970 = 25_569;

export const REGION_COLUMN = HEADINGS.indexOf("Region");

export const SAMPLE_ORDERS: FormattedCells = {
  hasHeader: true,
  formats: [GENERAL, ISO_DATE, GENERAL, GENERAL, GENERAL, GENERAL, GENERAL, MONEY],
  cells: [HEADINGS, ...ORDERS.map(([order, day, ...rest]) => [order, serialOf(day), ...rest])],
};

function serialOf(isoDay: string): number {
  return Date.parse(isoDay) / MS_PER_DAY + SERIAL_OF_1970;
}
