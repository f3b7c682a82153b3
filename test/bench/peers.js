import { strict as assert } from "node:assert";
import { desc, op, table } from "arquero";
import { closest } from "fastest-levenshtein";
import _ from "lodash";
import { orderBy } from "natural-orderby";
import { linkageSet } from "../support/linkage";
import { seeded } from "../support/random";
import { column, times } from "../support/ranges";
import { call } from "./bundle";
import { asSent, medianTime, printHeader, printRow, whole } from "./measure";

const MILLION = 1_000_000;
const rowsOf = (count, make) => {
  const random = seeded(1);
  return asSent(times(count, (row) => make(random, row)));
};
const split = (rows, keyColumns) => [
  rows.map((row) => row.slice(0, keyColumns)),
  rows.map((row) => row.slice(keyColumns)),
];

const toTable = (rows, names) => table(Object.fromEntries(names.map((name, at) => [name, rows.map((row) => row[at])])));
function toRange(result) {
  const columns = result.columnNames().map((name) => result.array(name));
  return times(result.numRows(), (row) => columns.map((cells) => cells[row] ?? ""));
}

/** Peers leave float residue, and differ in the order of rows where the job does not fix it. */
const rounded = (rows) =>
  rows.map((row) => row.map((cell) => (typeof cell === "number" ? Math.round(cell * 100) : cell)).join());
const sameRows = (ours, theirs) => assert.deepEqual(rounded(ours), rounded(theirs));
const sameRowsInAnyOrder = (ours, theirs) => assert.deepEqual(rounded(ours).sort(), rounded(theirs).sort());

function groupSum(makeKey, makeValue = (random) => random.below(100_000) / 100) {
  const [keys, values] = split(
    rowsOf(MILLION, (random, row) => [makeKey(random, row), makeValue(random)]),
    1,
  ).map(asSent);
  return {
    ours: () => call("GROUPSUM", keys, values),
    peers: {
      lodash: () =>
        _.map(
          _.groupBy(_.range(keys.length), (row) => keys[row][0]),
          (rows, key) => [key, _.sumBy(rows, (row) => +values[row][0])],
        ),
      Arquero: () =>
        toRange(
          table({ k: keys.map((row) => row[0]), v: values.map((row) => +row[0]) })
            .groupby("k")
            .rollup({ v: op.sum("v") }),
        ),
      "bare `Map` loop": () => {
        const sums = new Map();
        for (let row = 0; row < keys.length; row++)
          sums.set(keys[row][0], (sums.get(keys[row][0]) ?? 0) + +values[row][0]);
        return [...sums];
      },
    },
  };
}

function sortMixed(words) {
  const data = rowsOf(200_000, ({ chance, below, pick }) => [
    chance(0.3) ? below(MILLION) : `${pick(words)}${below(MILLION)}`,
  ]);
  const { compare } = new Intl.Collator("en", { numeric: true, sensitivity: "accent" });
  const isText = (cell) => typeof cell === "string";
  const naturally = ([a], [b]) => isText(a) - isText(b) || (isText(a) ? compare(a, b) : a - b);
  return {
    ours: () => call("SORTMIXED", data),
    peers: {
      "`Intl.Collator`": () => data.toSorted(naturally),
      ...(words.every((word) => /^\w+$/.test(word)) && { "natural-orderby": () => orderBy(data, [(row) => row[0]]) }),
    },
  };
}

function tallyIf(makeCell, makeCriterion, meets) {
  const [data, criteria] = [
    rowsOf(100_000, (random) => [makeCell(random)]),
    rowsOf(1000, (random) => [makeCriterion(random)]),
  ];
  const scan = ([criterion]) => {
    const test = meets(criterion);
    return [data.reduce((count, [cell]) => count + test(cell), 0)];
  };
  return { ours: () => call("TALLYIF", data, criteria), peers: { "a scan per criterion": () => criteria.map(scan) } };
}

export const JOBS = {
  "GROUPSUM, 1,000,000 rows, 1,000 text keys": () => groupSum(({ below }) => `Region ${below(1000)}`),

  "SORTMIXED, 200,000 numbers and texts": () => sortMixed(["item", "part", "box"]),

  "JOINBY, 500,000 × 100,000 rows": () => {
    const left = rowsOf(500_000, ({ below }, row) => [`C${below(110_000)}`, row]);
    const right = rowsOf(100_000, ({ below }, row) => [`C${row}`, below(1000)]);
    const bareLoop = () => {
      const matches = new Map();
      for (const row of right) if (!matches.get(row[0])?.push(row)) matches.set(row[0], [row]);
      const joined = [];
      for (const [key, value] of left)
        for (const match of matches.get(key) ?? [["", ""]]) joined.push([key, value, match[1]]);
      return joined;
    };
    return {
      ours: () => call("JOINBY", left, right),
      peers: {
        Arquero: () => toRange(toTable(left, ["k", "a"]).join_left(toTable(right, ["k", "b"]), "k")),
        "bare `Map` loop": bareLoop,
      },
      agree: sameRowsInAnyOrder,
    };
  },

  "TALLYIF, 100,000 texts × 1,000 values": () => {
    const make = ({ below }) => `Item ${below(5000)}`;
    return tallyIf(make, make, (criterion) => {
      const wanted = criterion.toLowerCase();
      return (cell) => cell.toLowerCase() === wanted;
    });
  },

  "TALLYIF, 100,000 numbers × 1,000 of `>` and `<`": () =>
    tallyIf(
      ({ below }) => below(MILLION) / 100,
      ({ below, pick }) => `${pick("<>")}${below(10_000)}`,
      (criterion) => {
        const bound = Number(criterion.slice(1));
        return criterion[0] === ">" ? (cell) => cell > bound : (cell) => cell < bound;
      },
    ),

  "FUZZYMATCH, 5,000 × 5,000 companies": () => {
    const { values, candidates, truth } = asSent(linkageSet("companies", 5000));
    const hits = (rows) => rows.filter(([name], row) => name === candidates[truth[row] - 1]?.[0]).length;
    const allPairs = () => {
      const names = candidates.map(([name]) => name.toLowerCase());
      return values.map(([name]) => candidates[names.indexOf(closest(name.toLowerCase(), names))]);
    };
    return {
      ours: () => call("FUZZYMATCH", values, candidates, 0),
      peers: { "all-pairs fastest-levenshtein": allPairs },
      agree: (ours, theirs) => assert.ok(hits(ours) >= hits(theirs), "FUZZYMATCH found fewer true matches"),
    };
  },

  "SUMMARY, 1,000,000 rows by two of four columns": () => {
    const names = ["Region", "Item", "Qty", "Amount"];
    const rows = rowsOf(MILLION, ({ below }) => [
      `Region ${below(20)}`,
      `Item ${below(50)}`,
      below(9),
      below(100_000) / 100,
    ]);
    const range = [names, ...rows];
    return {
      ours: () => call("SUMMARY", range, [["Region", "Item"]], "Amount"),
      peers: {
        Arquero: () =>
          toRange(
            toTable(rows, names)
              .groupby("Region", "Item")
              .rollup({ Amount: op.sum("Amount") }),
          ),
      },
      agree: (ours, theirs) => sameRowsInAnyOrder(ours.slice(1), theirs),
    };
  },

  "LOOKUPBY, 500,000 keys in 100,000 rows": () => {
    const keys = rowsOf(500_000, ({ below }) => [`C${below(110_000)}`]);
    const known = rowsOf(100_000, ({ below }, row) => [`C${row}`, below(1000)]);
    return {
      ours: () => call("LOOKUPBY", keys, known),
      peers: {
        Arquero: () =>
          toRange(
            toTable(keys, ["k"])
              .lookup(toTable(known, ["k", "v"]), "k", "v")
              .select("v"),
          ),
      },
      agree: (ours, theirs) =>
        sameRows(
          ours.map(([cell]) => [cell.code ? "" : cell]),
          theirs,
        ),
    };
  },

  "WINDOW rank, 1,000,000 rows in 1,000 groups": () => {
    const [groups, values] = split(
      rowsOf(MILLION, ({ below }) => [`Region ${below(1000)}`, below(MILLION) / 100]),
      1,
    ).map(asSent);
    const inArquero = () => table({ k: groups.map((row) => row[0]), v: values.map((row) => row[0]) });
    return {
      ours: () => call("WINDOW", values, "rank", groups),
      peers: {
        Arquero: () =>
          toRange(inArquero().groupby("k").orderby(desc("v")).derive({ r: op.rank() }).unorder().ungroup().select("r")),
      },
    };
  },

  "TODATE by month, 1,000,000 typed dates": () => {
    const dates = rowsOf(MILLION, ({ below }) => [
      new Date(Date.UTC(2015, 0, 1 + below(3650))).toISOString().slice(0, 10),
    ]);
    const monthOf = (date) => `${date.getUTCFullYear()}-${String(date.getUTCMonth() + 1).padStart(2, "0")}`;
    return {
      ours: () => call("TODATE", dates, "month"),
      peers: { "a `new Date` loop": () => dates.map(([text]) => [monthOf(new Date(text))]) },
    };
  },

  "FILTERBY, 1,000,000 rows, two conditions": () => {
    const rows = rowsOf(MILLION, ({ below }, row) => [`Region ${below(10)}`, below(100_000) / 100, row]);
    const headed = [["Region", "Sales", "Id"], ...rows];
    return {
      ours: () =>
        call("FILTERBY", headed, [
          ["Region", "Sales"],
          ["Region 3", ">500"],
        ]),
      peers: { Arquero: () => toRange(toTable(rows, ["k", "v", "id"]).filter("d => d.k === 'Region 3' && d.v > 500")) },
      agree: (ours, theirs) => sameRows(ours.slice(1), theirs),
    };
  },

  "TALLY, 1,000,000 rows, 1,000 keys": () => {
    const data = rowsOf(MILLION, ({ below }) => [`Region ${below(1000)}`]);
    return {
      ours: () => call("TALLY", data),
      peers: { Arquero: () => toRange(toTable(data, ["k"]).groupby("k").count()) },
      agree: sameRowsInAnyOrder,
    };
  },

  "MINMAXBY, 1,000,000 rows": () => {
    const data = rowsOf(MILLION, ({ below }, row) => [row, below(100 * MILLION) / 100]);
    return {
      ours: () => call("MINMAXBY", data, 2, "max"),
      peers: { Arquero: () => toRange(toTable(data, ["k", "v"]).filter("d => d.v === op.max(d.v)")) },
    };
  },

  "DEDUPE, 1,000,000 rows, 100,000 keys": () => {
    const data = rowsOf(MILLION, ({ below }, row) => [`C${below(100_000)}`, row]);
    return {
      ours: () => call("DEDUPE", data, 1),
      peers: { Arquero: () => toRange(toTable(data, ["k", "v"]).dedupe("k")) },
    };
  },

  "PIVOT, 1,000,000 rows to 1,000 × 12": () => {
    const data = rowsOf(MILLION, ({ below }) => [`Shop ${below(1000)}`, `M${10 + below(12)}`, below(1000)]);
    const ranges = times(3, (at) => asSent(column(data.map((row) => row[at]))));
    const inArquero = () =>
      table(Object.fromEntries(["r", "c", "v"].map((name, at) => [name, ranges[at].map((row) => row[0])])));
    return {
      ours: async () => (await call("PIVOT", ...ranges, "sum", "sort=key")).slice(1),
      peers: {
        Arquero: () =>
          toRange(
            inArquero()
              .groupby("r")
              .pivot("c", { v: op.sum("v") }),
          ),
      },
      agree: sameRowsInAnyOrder,
    };
  },

  "GROUPSUM, 1,000,000 rows, all keys distinct": () => groupSum((_, row) => `Order ${row}`),

  "GROUPSUM, 1,000,000 rows, three key columns": () => {
    const rows = rowsOf(MILLION, ({ below }) => [
      `Region ${below(20)}`,
      `Item ${below(200)}`,
      2000 + below(10),
      below(1000),
    ]);
    const [keys, values] = split(rows, 3).map(asSent);
    const inArquero = () => toTable(keys, ["a", "b", "c"]).assign(toTable(values, ["v"]));
    return {
      ours: () => call("GROUPSUM", keys, values),
      peers: {
        Arquero: () =>
          toRange(
            inArquero()
              .groupby("a", "b", "c")
              .rollup({ v: op.sum("v") }),
          ),
      },
    };
  },

  "GROUPSUM, 1,000,000 rows, accented and non-Latin keys": () =>
    groupSum(({ below, pick }) => `${pick(["Zürich", "Москва", "東京", "Αθήνα"])} ${below(250)}`),

  "GROUPSUM, 1,000,000 numbers typed as text": () =>
    groupSum(
      ({ below }) => `Region ${below(1000)}`,
      ({ below }) => (below(100_000) / 100).toFixed(2),
    ),

  "SORTMIXED, 200,000 accented and non-Latin texts": () => sortMixed(["élan", "Über", "товар", "商品", "ζώνη"]),
};

export async function comparePeers(wanted) {
  printHeader("Beside the peers", ["Job", "Sheetsift, ms", "Peers, ms (times Sheetsift's)"]);
  for (const [job, prepare] of Object.entries(JOBS).filter(([job]) => wanted(job))) {
    const { ours, peers, agree = sameRows } = prepare();
    const { result, ms } = await medianTime(ours);
    const figures = [];
    for (const [peer, work] of Object.entries(peers)) {
      const theirs = await medianTime(work);
      agree(result, theirs.result);
      figures.push(`${peer} ${whole(theirs.ms)} (${(theirs.ms / ms).toFixed(1)}×)`);
    }
    printRow([job, whole(ms), figures.join(", ")]);
  }
}
