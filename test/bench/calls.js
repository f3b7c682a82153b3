import { times } from "../support/ranges";
import { asSent } from "./measure";

const scrambled = (row, size) => (row * 7919) % size;
const of = (make) => (size) => asSent(times(size, (row) => make(row, size)));

const table = of((row, size) => [`Item ${scrambled(row, size)}`, `région ${row % 50}`, scrambled(row, 100_003) / 100]);
const otherTable = of((row, size) => [`ITEM ${scrambled(row, size) + (size >> 1)}`, `région ${row % 47}`, row]);
const halfTables = (size) => [table(size >> 1), otherTable(size >> 1)];
const names = of((row, size) => [`Café Item ${scrambled(row, size)}`]);
const groups = of((row, size) => [`Group ${scrambled(row, size) >> 3}`]);
const months = of((row) => [`M${row % 12}`]);
const numbers = of((row) => [scrambled(row, 1_000_003) / 100]);
const hash = of((row) => [`Key ${row % 10}`, row]);
const pairs = of((row) => [`Key ${row >> 3}`, row >> 1]);
const documents = of((row) => [JSON.stringify({ id: row, at: { city: `c${row % 99}` } })]);
const exported = of((row, size) =>
  row === 0
    ? ["Item", "Day", "Amount"]
    : [
        `Café item ${scrambled(row, size >> 1)} `,
        `${1 + (row % 28)}.${1 + (row % 12)}.${2000 + (row % 25)}`,
        `${row},50 €`,
      ],
);
const edges = [times(100, (at) => at * 100)];

/** The arguments of a demanding call of each function over `size` rows, most of them with distinct keys. */
export const CALLS = {
  TIDY: (size) => [exported(size), "unify"],
  CHECK: (size) => [exported(size)],
  TODATE: (size) => [exported(size).map((row) => [row[1]]), "week"],
  FILTERBY: (size) => [
    table(size),
    [[1, 3], ...names(size >> 1).map(([name], row) => [name.slice(5), `>${row % 1000}`])],
    null,
    "noheaders",
  ],
  LOOKUPBY: (size) => [
    numbers(size),
    otherTable(size).map((row) => [row[2] / 50, row[0]]),
    null,
    null,
    "match=nearest",
  ],
  WINDOW: (size) => [numbers(size), "median", months(size), names(size), "last=10000"],
  PICKCOLS: (size) => [table(size), [[3, 1]]],
  RECONCILE: (size) => [exported(size >> 4), exported(size >> 5), "Amount", "Day", "Item"],
  ADDCOLS: (size) => [table(size), numbers(size), "More"],
  SUMMARY: (size) => [exported(size), "Item", "Amount"],
  SPLITROWS: (size) => [table(size >> 1), 1, " "],
  STACKBY: (size) => [...halfTables(size), "noheaders"],
  SORTMIXED: (size) => [table(size), [[2, 1]]],
  SORTLIKE: (size) => [table(size), names(size >> 1)],
  MINMAXBY: (size) => [table(size), 3, "both", null, 2],
  GROUPSUM: (size) => [names(size), numbers(size), "sort=key"],
  GROUPAGG: (size) => [groups(size), numbers(size), [["median", "distinct", "join"]]],
  GROUPLIST: (size) => [groups(size), numbers(size)],
  COLUMNSTATS: (size) => [table(size), [["distinct", "median"]], "skip"],
  RUNNING: (size) => [numbers(size), "sum", groups(size)],
  PIVOT: (size) => [groups(size), months(size), numbers(size)],
  UNPIVOT: (size) => [table(size >> 1)],
  TALLY: (size) => [table(size)],
  TALLYIF: (size) => [names(size), names(size)],
  TALLYIFS: (size) => [pairs(size), pairs(size >> 1).map(([key, number]) => [key, `>${number}`])],
  TALLYBINS: (size) => [numbers(size), edges],
  BUCKET: (size) => [numbers(size), edges],
  TALLYTYPES: (size) => [table(size)],
  MOSTCOMMON: (size) => [table(size), 1],
  RUNS: (size) => [table(size)],
  DUPLICATES: (size) => [table(size), null, "keep=singles"],
  DEDUPE: (size) => [table(size)],
  ONLYIN: (size) => [table(size), otherTable(size), 1],
  INBOTH: (size) => [table(size), otherTable(size), 1],
  INEITHER: (size) => [...halfTables(size), 1],
  CONTAINSALL: (size) => [table(size), otherTable(size)],
  ISCONSECUTIVE: (size) => [numbers(size), "anyorder"],
  JOINBY: (size) => [table(size), otherTable(size).map((row) => row.slice(0, 2))],
  MERGEBY: halfTables,
  DIFFBY: (size) => halfTables(size >> 1),
  TRANSPOSEHASH: (size) => [hash(size)],
  INVERTHASH: (size) => [pairs(size)],
  FILLDOWN: (size) => [table(size)],
  CHUNK: (size) => [numbers(size), 4, 1],
  DEAL: (size) => [numbers(size), size >> 2],
  SPLITAT: (size) => [numbers(size), "<1000"],
  EVERYNTH: (size) => [table(size), 2],
  SAMPLEROWS: (size) => [table(size), size >> 1],
  SPLITCOLS: (size) => [table(size), 1, " "],
  // A sheet has room for only so many columns.
  TRANSPOSE: (size) => [times(Math.ceil(size / 100), (row) => times(100, (column) => row + column))],
  RECORDS: (size) => [table(size), "Item *7"],
  FOLDCOLS: (size) => [table(size >> 1)],
  SECTIONS: (size) => [table(size).map((row, at) => (at % 10 === 0 ? [row[0], "", ""] : row))],
  JOINCOLS: (size) => [table(size), ", "],
  SIMILARITY: (size) => [names(size), groups(size)],
  FUZZYMATCH: (size) => [names(size).map(([name]) => [name.replace("Item", "Itme")]), names(size)],
  CLUSTER: (size) => [names(size).map(([name], row) => [row % 4 ? name : name.replace("Item", "Itme")])],
  CLASSIFY: (size) => [names(size), [times(Math.min(1000, size), (at) => `item ${at}7`)]],
  MAPTEXT: (size) => [names(size), [["é", "Item", "1"]], [["e", "No.", "one"]]],
  TONUMBER: (size) => [numbers(size).map(([number]) => [`$${number.toFixed(2)}`])],
  PIECES: (size) => [names(size), "words"],
  EXTRACT: (size) => [exported(size).map((row) => [row.join(" ")]), "amount"],
  TEXTKEY: (size) => [names(size), "anagram"],
  COMMONPREFIX: (size) => [names(size), 14],
  EXPANDRANGES: (size) => [times(size >> 1, (row) => [`${row}-${row + 1}`])],
  FROMJSON: (size) => [documents(size - 1)],
  TOJSON: (size) => [table(size), null, "parts"],
};
