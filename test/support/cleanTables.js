import { times } from "./ranges";

const REGIONS = ["East", "West", "North-East", "St John's", "Zürich"];
const ITEMS = ["desk", "lamp 2", "Lamp 10", "O'Neil chair", "rug", "Sofa-bed", "May rose", "Total Care"];

export const HEADER = ["Region", "Item", "Day", "Qty", "Price"];

/** A header and some orders: two columns of keys, one of dates and two of amounts. */
export function cleanTable({ below, pick }) {
  const order = () => [pick(REGIONS), pick(ITEMS), 45292 + 9 * below(40), 1 + below(9), (1 + below(400_000)) / 100];
  return [HEADER, ...times(4 + below(4), order)];
}

export function columnsOf(table, ...names) {
  return table.map((row) => names.map((name) => row[HEADER.indexOf(name)]));
}
