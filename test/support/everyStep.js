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
const reshaped = (how, answers = {}) => ["reshape", { Change: how, ...answers }];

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

/** Further ways, which the slower browser test leaves out. */
export const MORE_STEPS = {
  "a filled pivot": [
    "group",
    { "Group by": ["Customer"], Values: ["Qty"], "Pivot across": "Region", "Fill the gaps with": "0" },
  ],
  "the highest of pairs, without ties": [
    "extremes",
    {
      "Rank by": "Qty",
      "Within each": ["Region", "Customer"],
      "Break ties by": "Price",
      "Of those that tie, keep": "The last",
    },
  ],
  "the highest totals of pairs": [
    "extremes",
    { "Rank by": "Qty", "Added up for each": "Note", "Within each": ["Region", "Customer"] },
  ],
  "the last duplicates": ["duplicates", { "In the columns": ["Customer"], Show: "The last row of each" }],
  "a filter of groups": [
    "filter",
    {
      Column: "Region",
      "Values of Region": ["North"],
      "Keep whole groups of": ["Customer"],
      "Keep a group if": "No row meets them",
    },
  ],
  "a count of different values": added("A share or other figure of its group", { Figure: "Count of different values" }),
  "a row number": added("A row number", { "Within each": ["Region"], "In order of": "Price" }),
  "a change": added("The previous or next value, or the change", { Figure: "The change from the value before" }),
  "joined columns": added("Columns joined as one text", { "Columns to join": ["Note", "Customer"] }),
  "columns joined by nothing": added("Columns joined as one text", { "Put between them": "" }),
  "a transposition": reshaped("Transpose: swap rows and columns"),
  "records of a count": reshaped("Join several rows into one", { "Rows in a record": "3" }),
  "records at a marker": reshaped("Join several rows into one", {
    "A record starts": "At a row with a certain text",
    "Its first cell begins with": "Bob",
    "Leave out blank rows and empty cells": true,
  }),
  "a fold": reshaped("Stack repeating groups of columns", {
    "Repeat the columns up to": "Date",
    "Columns in a group": "2",
  }),
  "a split to columns": reshaped("Split cells to columns", { "Column to split": "Note", "Cut at": "The last only" }),
  "a split to rows at spaces": reshaped("Split cells to rows", { "Split cells at": "Something else", Separator: " " }),
  sections: reshaped("Heading rows to a column", { "Heading rows are blank in": "Price" }),
  "lists across": reshaped("List each group's values across", { "A row for each": ["Region"], List: ["Price", "Qty"] }),
};
