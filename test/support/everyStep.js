import { day } from "./analystTables";

export const SALES_HEADINGS = ["Customer", "Region", "Date", "Qty", "Price", "Note", "Extra"];
const sale = (customer, region, date, qty, price) => [
  ...[customer, region, day(date), qty, price],
  ...[`Ref ${date - 45_000}`, `{"size":${qty}}`],
];
export const SALES = [
  sale("Ann Lee", "East", 45_300, 2, 10),
  sale("Bob Ray", "West", 45_310, 1, 25),
  sale("ann lee", "East", 45_340, 4, 5),
  sale("Cy Fox", "west ", 45_350, 3, 20),
  sale("Bob Ray", "North", 45_380, 5, 8),
];
export const LATER_SALES = [sale("Dee Orr", "East", 45_400, 9, 30), sale("Cy Fox", "South", 45_410, 7, 2)];
export const SALES_TOTAL = ["Total", null, null, 15, 68];
export const MANAGERS = [
  ["Region", "Manager"],
  ["East", "Eve"],
  ["West", "Wes"],
  ["South", "Sue"],
];
export const OTHER_SALES = [SALES_HEADINGS, SALES[0], LATER_SALES[0]];

const added = (what, answers = {}) => ["addColumn", { Add: what, ...answers }];

/** A way to use each kind of step on the sales, by what its fields show. `MANAGERS` and `OTHER_SALES` are sheets too. */
export const EVERY_STEP = {
  "a summary": ["group", { "Group by": ["Region"], Values: ["Qty"] }],
  "a summary by month": ["group", { "Group by": ["Region", "Date"], "Dates by": "Month", Values: ["Qty"] }],
  "a pivot": ["group", { "Group by": ["Customer"], Values: ["Qty"], "Pivot across": "Region" }],
  "a tally": ["tally", {}],
  "the highest": ["extremes", { "Rank by": "Qty" }],
  "the highest totals": ["extremes", { "Rank by": "Qty", "Added up for each": "Customer" }],
  "a lookup": ["lookUp", {}],
  "a join": ["lookUp", { Result: "Join: all rows of the main table" }],
  "a comparison": ["compare", {}],
  "a reconciliation": ["reconcile", {}],
  "a stack": ["stack", {}],
  "a cleaning": ["clean", {}],
  duplicates: ["duplicates", { "In the columns": ["Customer"] }],
  "merged duplicates": ["duplicates", { "In the columns": ["Customer"], Show: "Repeats merged into one row" }],
  "a filter": ["filter", { Column: "Region", "Values of Region": ["East"] }],
  "a sort": ["sort", {}],
  "chosen columns": ["columns", { Columns: ["Qty", "Customer"], Rename: ["Qty"] }],
  "a product": added("A calculation"),
  "a period": added("The month or other period of a date"),
  "a rank": added("A rank"),
  "a running total": added("A running total", { "In order of": "Date" }),
  "a share": added("A share or other figure of its group"),
  "an extract": added("Something taken out of a text", { From: "Note" }),
  "an unpivot": ["reshape", { Change: "Unpivot: a row for each value", "Keep the columns up to": "Date" }],
  JSON: ["json", {}],
};
