import { CUSTOMER_LIST, orderExport, orderFacts } from "./analystTables";
import { MemoryPane } from "./memoryPane";

/** Makes tasks for the search by running chains of the pane's steps, drawn at random, on a wide and messy export. */

const NAMES = ["Region", "Product", "Channel", "Customer"];
const AMOUNTS = ["Sales", "Profit", "Quantity"];
const SUMMARIES = ["Sum", "Average", "Highest", "Lowest"];

/** Each gives a kind of step and its answers. These keep the export's columns. */
const NARROWINGS = {
  none: () => [],
  value: ({ pick }) => {
    const [column, value] = pick([
      ["Region", "East"],
      ["Product", "Lamp"],
      ["Channel", "Web"],
    ]);
    return [["filter", { Column: column, Condition: "is", Value: value }]];
  },
  limit: ({ pick }) => [["filter", { Column: "Quantity", Condition: "is more than", Value: pick(["5", "10", "15"]) }]],
};

function shown({ pick }, ...columns) {
  return ["columns", { Columns: [...new Set(["Order ID", pick(NAMES), ...columns])] }];
}

function added(random, what, answers) {
  return [["addColumn", { Add: what, ...answers, Name: "Figure" }], shown(random, "Figure")];
}

const ENDINGS = {
  columns: (random) => [shown(random, random.pick(AMOUNTS))],
  sorted: (random) => {
    const by = random.pick(AMOUNTS.slice(0, 2));
    return [["sort", { "Sort by": by, Order: "Highest first (Z to A)" }], shown(random, by)];
  },
  summary: ({ pick }) => [
    ["group", { "Group by": [pick(NAMES)], Values: [pick(AMOUNTS)], Summary: [pick(SUMMARIES)] }],
  ],
  twoKeys: ({ pick }) => [["group", { "Group by": ["Region", pick(NAMES.slice(1))], Values: [pick(AMOUNTS)] }]],
  ranking: ({ pick }) => [
    ["group", { "Group by": ["Customer"], Values: [pick(AMOUNTS)] }],
    ["sort", { "Sort by": "Customer" }],
  ],
  monthly: ({ pick }) => [["group", { "Group by": ["Order Date"], "Dates by": "Month", Values: [pick(AMOUNTS)] }]],
  pivot: ({ pick }) => [
    ["group", { "Group by": ["Customer"], Values: [pick(AMOUNTS)], "Pivot across": pick(["Rating", "Status"]) }],
  ],
  best: (random) => {
    const [by, within] = [random.pick(AMOUNTS.slice(0, 2)), random.pick(["Customer", "Product"])];
    return [["extremes", { "Rank by": by, "Within each": [within], "How many": "1" }], shown(random, within, by)];
  },
  distinct: ({ pick }) => {
    const columns = ["Customer", pick(NAMES.slice(0, 2))];
    return [
      ["columns", { Columns: columns }],
      ["duplicates", { "In the columns": [], Show: "The first row of each" }],
    ];
  },
  joined: (random) => [["lookUp", { Result: "Join: all rows of the main table" }], shown(random, "Account manager")],
  ratio: (random) =>
    added(random, "A calculation", { Column: "Profit", Operation: "÷ divided by", "Second column": "Sales" }),
  running: (random) => added(random, "A running total", { Of: random.pick(AMOUNTS) }),
  share: (random) => added(random, "A share or other figure of its group", { Of: "Sales", "Within each": ["Region"] }),
  unpivoted: () => [
    ["columns", { Columns: ["Order ID", "Sales", "Profit"] }],
    ["reshape", { Change: "Unpivot: a row for each value", "Keep the columns up to": "Order ID" }],
  ],
  split: () => [
    ["columns", { Columns: ["Order ID", "Tags"] }],
    ["reshape", { Change: "Split cells to rows", "Columns to split": ["Tags"], "Split cells at": "Semicolons" }],
  ],
};

export const KINDS_OF_TASK = Object.keys(ENDINGS);

/** The tables that a chain was run on, its steps in words, and its result. */
export async function randomTask(random, ending, rows = 90) {
  const [first, ...later] = [...NARROWINGS[random.pick(Object.keys(NARROWINGS))](random), ...ENDINGS[ending](random)];
  const pane = new MemoryPane();
  pane.newSheet(CUSTOMER_LIST, "Customers");
  await pane.start(orderExport(orderFacts(rows)), "A3", ...first, "Orders");
  for (const step of later) await pane.addStep(...step);
  const [result, words] = [await pane.preview(), await pane.words()];
  return { sources: pane.session.state.sheet.sources.filter(Boolean), words, result };
}
