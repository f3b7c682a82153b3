import { columnsOf as of } from "./cleanTables";

const KEYS = ["Region", "Item"];
const AMOUNTS = ["Qty", "Price"];
const COLUMNS = [...KEYS, "Day", ...AMOUNTS];
const ORDERS = ["", "sort=key", "sort=-value"];
const pairs = (table) => of(table, ...KEYS);

/**
 * The arguments of a seeded call of each function of release 1.0, over one or two tables of `cleanTable`'s layout.
 * `test/release` holds what they gave, so a change here needs a new recording from that release.
 */
export const CALLS_OF_1_0 = {
  SORTMIXED: (a, _, { pick }) => [a, pick(COLUMNS), pick([1, -1])],
  SORTLIKE: (a, _, { pick }) => [a, [["West", "St John's"]], "Region", pick(["", "rest=drop"])],
  MINMAXBY: (a, _, { pick }) => [a, pick(["Day", ...AMOUNTS]), pick(["min", "max"]), null, pick([null, "Region"])],
  GROUPSUM: (a, _, { pick }) => [of(a, pick([...KEYS, "Day"])), of(a, ...AMOUNTS), `total ${pick(ORDERS)}`],
  GROUPAGG: (a, _, { pick }) => [
    of(a, pick(KEYS)),
    of(a, pick(AMOUNTS)),
    [[pick(["average", "median", "min", "max"]), pick(["count", "sum"])]],
    `total ${pick(ORDERS)}`,
  ],
  GROUPLIST: (a, _, { pick }) => [of(a, "Region"), of(a, "Item"), `headers ${pick(["", "unique", "sort=key"])}`],
  COLUMNSTATS: (a, _, { pick }) => [a, [[pick(["sum", "average"]), "count"]], "skip"],
  RUNNING: (a, _, { pick }) => [of(a, pick(AMOUNTS)), pick(["sum", "max", "average"]), of(a, "Region")],
  PIVOT: (a, _, { pick }) => [of(a, "Region"), of(a, pick(["Item", "Day"])), of(a, "Price"), "sum", "total sort=key"],
  UNPIVOT: (a) => [of(a, "Region", ...AMOUNTS)],
  TALLY: (a, _, { pick }) => [of(a, "Region", pick(["Item", "Day"])), `headers ${pick(["", "sort=key", "percent"])}`],
  TALLYIF: (a) => [a, [["east", "*a*", ">5", "<2024-06-01", 3]], "headers"],
  TALLYIFS: (a) => [of(a, "Region", "Qty"), [["*st", ">2"]], "headers"],
  TALLYBINS: (a, _, { pick }) => [of(a, ...AMOUNTS), [[3, 1000, 2024]], `headers ${pick(["", "upper"])}`],
  BUCKET: (a) => [of(a, ...AMOUNTS), [[3, 1000]], [["low", "mid", "high"]], "headers"],
  TALLYTYPES: (a) => [a, "headers"],
  MOSTCOMMON: (a, _, { pick }) => [a, pick([...KEYS, "Day"]), pick(["", "least"])],
  RUNS: (a) => [pairs(a), "headers"],
  DUPLICATES: (a, _, { pick }) => [a, pick([...KEYS, "Day"]), pick(["", "keep=repeats", "keep=singles"])],
  DEDUPE: (a, _, { pick }) => [a, pick([...KEYS, "Day"]), pick(["", "keep=last"])],
  ONLYIN: (a, b, { pick }) => [a, b, pick([...KEYS, "Day", "Qty"]), pick(["", "multiset"])],
  INBOTH: (a, b, { pick }) => [a, b, pick([...KEYS, "Day", "Qty"]), pick(["", "multiset"])],
  INEITHER: (a, b, { pick }) => [a, b, pick([...KEYS, "Day"])],
  CONTAINSALL: (a, b) => [pairs([...a, ...b.slice(-2)]), pairs(b), "headers"],
  ISCONSECUTIVE: (a) => [of(a, ...AMOUNTS), "headers anyorder"],
  JOINBY: (a, b, { pick }) => [pairs(a), of(b, "Item", "Qty"), "Item", pick(["left", "inner", "right", "full"])],
  MERGEBY: (a, b, { pick }) => [
    of(a, "Region", "Item", ...AMOUNTS),
    of(b, "Region", "Item", ...AMOUNTS),
    null,
    pick(["sum", "subtract", "min", "max"]),
  ],
  DIFFBY: (a, b) => [of(a, "Region", "Day", "Qty"), of(b, "Region", "Day", "Qty"), "Region"],
  TRANSPOSEHASH: (a) => [pairs(a), "columns", "headers"],
  INVERTHASH: (a, _, { pick }) => [pairs(a), `headers ${pick(["", "pairs"])}`],
  FILLDOWN: (a) => [a, "headers"],
  CHUNK: (a, _, { pick }) => [pairs(a), pick([3, 4]), null, "headers"],
  DEAL: (a, _, { pick }) => [pairs(a), pick([2, 3]), null, "headers"],
  SPLITAT: (a) => [pairs(a), "West", "headers"],
  EVERYNTH: (a, _, { pick }) => [a, pick([2, 3]), pick([1, 2]), "headers"],
  SAMPLEROWS: (a, _, { below }) => [a, 3, below(99), "headers"],
  SIMILARITY: (a, _, { pick }) => [pairs(a), "east lamp", pick(["levenshtein", "jaro-winkler", "tokens"]), "headers"],
  FUZZYMATCH: (a, b, { pick }) => [pairs(a), pairs(b), 0.5, `headers method=${pick(["levenshtein", "tokens"])}`],
  CLASSIFY: (a) => [pairs(a), [["lamp", "o'neil", "north-east"]], null, "other", "headers"],
  MAPTEXT: (a) => [pairs(a), [["a", "st"]], [["4", "57"]], "headers"],
  TONUMBER: (a) => [of(a, ...AMOUNTS), "headers"],
  PIECES: (a, _, { pick }) => [pairs(a), pick(["words", "numbers", 4]), "headers"],
  TEXTKEY: (a, _, { pick }) => [pairs(a), pick(["match", "anagram"]), "headers"],
  COMMONPREFIX: (a) => [pairs(a), 1, "headers"],
  EXPANDRANGES: (a) => [of(a, "Qty"), "headers"],
  FROMJSON: (a) => [of(a, ...AMOUNTS), null, "headers"],
  TOJSON: (a, _, { pick }) => [a, pick(["records", "columns"])],
};

/** The same for release 1.1. */
export const CALLS_OF_1_1 = {
  ...CALLS_OF_1_0,
  TIDY: (a) => [a],
  CHECK: (a) => [a],
  TODATE: (a, _, { pick }) => [of(a, "Day"), pick([null, "week", "month", "quarter"])],
  FILTERBY: (a, _, { pick }) => [
    a,
    [
      ["Region", "Day", "Price", "Qty"],
      ["St John's", null, null, pick([null, "<>3"])],
      ["*-East", pick([null, ">=2024-06-01"]), ">999.5", null],
      [null, null, null, 4],
    ],
    null,
    pick(["", "not"]),
  ],
  LOOKUPBY: (a, b, { pick }) => {
    const [on, match] = pick([
      [KEYS, "exact"],
      [["Region", "Day"], "before"],
      [["Item", "Day"], "nearest"],
    ]);
    return [of(a, ...on), b, [on], "Price", `headers fill=0 match=${match} many=${pick(["first", "sum"])}`];
  },
  WINDOW: (a, _, { pick }) => [
    of(a, "Price"),
    pick(["share", "rank", "change", "sum", "p25"]),
    of(a, "Region"),
    of(a, "Day"),
  ],
  SPLITROWS: (a) => [a, "Item", " "],
  CLUSTER: (a, _, { pick }) => [pairs(a), null, `headers ${pick(["", "id"])}`],
  STACKBY: (a, b) => [of(a, "Region", "Qty"), of(b, "Day", "Region")],
};

/** The same for every function. */
export const CLEAN_CALLS = {
  ...CALLS_OF_1_1,
  EXTRACT: (a, _, { pick }) => [pairs(a), pick(["text", "number"]), "headers"],
  PICKCOLS: (a, _, { pick }) => [a, [["Price", "Region"]], null, pick(["", "not"])],
  SPLITCOLS: (a, _, { pick }) => [a, "Item", " ", pick(["", "at=first", "at=last"])],
  TRANSPOSE: (a) => [a],
  RECORDS: (a, _, { pick }) => [a, pick([2, 3]), "headers nogaps"],
  FOLDCOLS: (a, _, { pick }) => [a, pick(["Item", "Day"]), pick([1, 2])],
  SECTIONS: (a) => [a, "Price"],
  JOINCOLS: (a, _, { pick }) => [pairs(a), pick([null, "-"])],
  RECONCILE: (a, b) => [a, b, "Price", "Day", "Item", "summary"],
  ADDCOLS: (a) => [a, "May", "Source"],
  SUMMARY: (a, _, { pick }) => [
    a,
    pick([...KEYS, "month of Day"]),
    pick(AMOUNTS),
    pick(["sum", "max"]),
    pick([null, "Item"]),
  ],
};
