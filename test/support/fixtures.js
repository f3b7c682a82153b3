const NAMES = [["Name"], ["fig"], ["Plum"], ["FIG "], ["lime"]];
const SHOPS = [["Shop"], ["north"], ["south"], ["south"], ["north"]];
const AMOUNTS = [["Qty"], [3], ["4"], [5], [12]];
const DAYS = [["Day"], [45365], ["2024-01-05"], ["1 Feb 2024"], [45000]];
const STOCK = NAMES.map((row, at) => [...row, ...AMOUNTS[at]]);
const ORDERS = [
  ["Name", "Qty"],
  ["plum", 4],
  ["pear", 1],
  ["fig", 2],
];

const one = (parameter, range, settings, traits) => ({ ranges: { [parameter]: range }, settings, ...traits });
const two = (first, second) => ({ ranges: { [first]: STOCK, [second]: ORDERS } });
const beside = (ranges, settings, traits) => ({ ranges, settings, sideBySide: true, ...traits });

/**
 * A sensible call of each function. `ranges` are its data, each under a header, and `settings` its other arguments.
 * The traits say where the contract makes it an exception.
 */
export const FIXTURES = {
  TIDY: one("table", [...ORDERS, ["lime", "7"]]),
  CHECK: one("table", STOCK, {}, { reportsMess: true }),
  TODATE: one("values", DAYS, { period: "month" }, { keepsShape: true }),
  FILTERBY: one("table", STOCK, { criteria: [["Qty"], [">3"]] }),
  LOOKUPBY: { ranges: { keys: ORDERS.map(([name]) => [name]), table: ORDERS }, keepsShape: true },
  WINDOW: beside({ values: AMOUNTS, groups: SHOPS, order: DAYS }, { how: "change" }, { keepsShape: true }),
  PICKCOLS: one("table", STOCK, { columns: [[2, 1]] }),
  ADDCOLS: one("table", STOCK, { columns: "x", names: "Source" }),
  SUMMARY: one("table", STOCK, { by: 1, values: 2 }),
  SPLITROWS: one("table", STOCK, { by: 1, separator: "i" }),
  RECONCILE: { ...two("left", "right"), settings: { amount: 2 } },
  STACKBY: two("a", "b"),
  SORTMIXED: beside({ data: STOCK, by: SHOPS }),
  SORTLIKE: beside({ data: STOCK, by: SHOPS }, { list: "south" }),
  MINMAXBY: beside({ data: STOCK, by: AMOUNTS, groups: SHOPS }),
  GROUPSUM: beside({ keys: NAMES, values: AMOUNTS }),
  GROUPAGG: beside({ keys: NAMES, values: AMOUNTS }, { how: [["median", "join"]] }),
  GROUPLIST: beside({ keys: NAMES, values: AMOUNTS }),
  COLUMNSTATS: one("table", STOCK, { how: [["distinct", "last"]] }),
  RUNNING: beside({ values: AMOUNTS, groups: SHOPS }, {}, { keepsShape: true }),
  PIVOT: beside({ rows: NAMES, columns: SHOPS, values: AMOUNTS }),
  UNPIVOT: one("table", STOCK),
  TALLY: one("data", STOCK),
  TALLYIF: one("data", STOCK, { criteria: [["fig", ">3"]] }),
  TALLYIFS: one("table", STOCK, { criteria: [["f*", ">3"]] }),
  TALLYBINS: one("data", AMOUNTS, { edges: 4 }),
  BUCKET: one("values", AMOUNTS, { edges: 4 }, { keepsShape: true }),
  TALLYTYPES: one("data", STOCK, {}, { countsBlanks: true, namesErrors: true }),
  MOSTCOMMON: beside({ data: STOCK, by: NAMES }),
  RUNS: one("data", STOCK),
  DUPLICATES: beside({ data: STOCK, by: NAMES }),
  DEDUPE: beside({ data: STOCK, by: NAMES }),
  ONLYIN: two("a", "b"),
  INBOTH: two("a", "b"),
  INEITHER: two("a", "b"),
  CONTAINSALL: two("a", "b"),
  ISCONSECUTIVE: one("data", AMOUNTS),
  JOINBY: two("left", "right"),
  MERGEBY: two("a", "b"),
  DIFFBY: two("before", "after"),
  TRANSPOSEHASH: one("table", STOCK),
  INVERTHASH: one("table", STOCK),
  FILLDOWN: one("data", STOCK, {}, { keepsShape: true }),
  CHUNK: one("data", STOCK, { size: 3 }),
  DEAL: one("data", STOCK, { bins: 3 }),
  SPLITAT: one("data", STOCK, { separator: "plum" }),
  EVERYNTH: one("data", STOCK, { n: 2 }),
  SAMPLEROWS: one("data", STOCK, { n: 3 }),
  SPLITCOLS: one("table", STOCK, { by: 1, separator: "i" }),
  TRANSPOSE: one("data", STOCK, {}, { keepsTitles: true }),
  RECORDS: one("data", STOCK, { start: 3 }),
  FOLDCOLS: one("table", STOCK, { keep: 0 }),
  SECTIONS: one("table", STOCK.toSpliced(3, 0, ["Citrus", ""])),
  JOINCOLS: one("data", STOCK, {}, { keepsShape: true }),
  SIMILARITY: beside({ a: NAMES, b: SHOPS }, {}, { keepsShape: true }),
  CLUSTER: one("values", STOCK, {}, { keepsShape: true }),
  FUZZYMATCH: { ...two("values", "candidates"), keepsShape: true, givesPositions: true },
  CLASSIFY: one("text", NAMES, { keywords: "fig" }, { keepsShape: true }),
  MAPTEXT: one("text", NAMES, { from: "i", to: "o" }, { keepsShape: true }),
  TONUMBER: one("values", AMOUNTS, {}, { keepsShape: true }),
  PIECES: one("text", NAMES, { by: 3 }),
  EXTRACT: one("text", NAMES, { what: "text" }, { keepsShape: true }),
  TEXTKEY: one("text", NAMES, {}, { keepsShape: true }),
  COMMONPREFIX: one("data", NAMES, { least: 1 }),
  EXPANDRANGES: one("text", AMOUNTS),
  FROMJSON: one("text", AMOUNTS),
  TOJSON: one("table", STOCK),
};
