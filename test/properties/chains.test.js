import * as functions from "../../src/functions";
import { extractReference } from "../../src/reference/extract";
import { CLEAN_CALLS } from "../support/cleanCalls";
import { cleanTable, columnsOf, HEADER } from "../support/cleanTables";
import { FIXTURES } from "../support/fixtures";
import { MESSES, withMissingPrice, withTotalRow } from "../support/messyTables";
import { seeded } from "../support/random";
import { error, times } from "../support/ranges";
import { failure, sift } from "../support/sift";

const SEEDS = times(Number(process.env.RUNS ?? 25), (at) => 1000 * Number(process.env.SEED ?? 1) + at);
const ENTRIES = extractReference().functions;
const isError = (cell) => cell.type === "Error";

/** A call of each function that gives back a table with the columns of `cleanTable`. */
const GIVERS = {
  TIDY: (table) => [table],
  FILTERBY: (table) => [table, [["Qty"], ["<>"]]],
  PICKCOLS: (table) => [table, [HEADER]],
  ADDCOLS: (table) => [table, columnsOf(table, "Qty")],
  SUMMARY: (table) => [table, [HEADER.slice(0, 3)], [HEADER.slice(3)]],
  GROUPSUM: (table) => [columnsOf(table, ...HEADER.slice(0, 3)), columnsOf(table, ...HEADER.slice(3)), "headers"],
  SORTMIXED: (table) => [table, "Price"],
  SORTLIKE: (table) => [table, "West", "Region"],
  MINMAXBY: (table) => [table, "Price", "max", null, null, "n=5"],
  DEDUPE: (table) => [table, "Price"],
  DUPLICATES: (table) => [table, [HEADER], "keep=singles"],
  MOSTCOMMON: (table) => [table, null, "headers"],
  ONLYIN: (table) => [table, [["Item"], ["none"]], "Item"],
  INBOTH: (table) => [table, table, "Item"],
  INEITHER: (table) => [table, table, "Price"],
  JOINBY: (table) => [table, [["Item"], ["none"]], "Item"],
  MERGEBY: (table) => [table, table, [HEADER.slice(0, 3)]],
  STACKBY: (table) => [table, table],
  SPLITROWS: (table) => [table, "Item", "|"],
  FILLDOWN: (table) => [table, "headers"],
  EVERYNTH: (table) => [table, 1, null, "headers"],
  SAMPLEROWS: (table) => [table, Math.max(1, table.length - 1), 1, "headers"],
  CLUSTER: (table) => [table, 1, "headers"],
};

function taken(name, table, seed) {
  const args = CLEAN_CALLS[name](table, table, seeded(seed));
  const last = functions[name].length - 2;
  const headers = "headers" in functions[name].options ? "headers" : "";
  return sift(name, ...times(last, (at) => args[at]), `${args[last] ?? ""} ${headers}`);
}

describe.each(Object.keys(GIVERS))("the result of %s", (giver) => {
  test("can feed every function, which reads it as it would the same cells in a sheet", () => {
    const given = sift(giver, ...GIVERS[giver](cleanTable(seeded(SEEDS[0]))));
    const inSheet = given.map((row) => row.map((cell) => (cell === "" ? null : cell)));
    expect(given[0].slice(0, HEADER.length)).toEqual(HEADER);
    for (const name of Object.keys(CLEAN_CALLS).filter((name) => !FIXTURES[name].countsBlanks)) {
      const result = taken(name, given, SEEDS[0]);
      expect({ name, isGrid: Array.isArray(result) }).toEqual({ name, isGrid: true });
      expect({ name, result }).toEqual({ name, result: taken(name, inSheet, SEEDS[0]) });
    }
  });

  test("is the header alone for a table with no rows", () => {
    const given = sift(giver, ...GIVERS[giver]([HEADER]));
    expect(given.map((row) => row.slice(0, HEADER.length))).toEqual([HEADER]);
  });
});

test.each(Object.keys(CLEAN_CALLS))("%s takes a header with no rows for an empty table", (name) => {
  for (const seed of SEEDS.slice(0, 5)) {
    const result = taken(name, [HEADER], seed);
    // A result that has no header of its own says that it is empty with #N/A.
    if (Array.isArray(result)) expect(result.flat().filter(isError)).toEqual([]);
    else expect(result).toEqual(failure("no rows", "#N/A"));
  }
});

describe.each(ENTRIES.filter(({ name }) => !["TALLYTYPES", "TALLYIF"].includes(name)))(
  "$name",
  ({ name, parameters }) => {
    const { ranges, settings } = FIXTURES[name];

    test.each(Object.keys(ranges))("does not hide a failed step in %s", (failed) => {
      const given = { ...settings, ...ranges, [failed]: [[error("#VALUE!")]] };
      const result = sift(name, ...parameters.map(({ term }) => given[term.replace(/\W/g, "")]));
      if (Array.isArray(result)) expect(result.filter((row) => !isError(row[0]))).toEqual([]);
      else expect(result.basicValue).toBe("#VALUE!");
      if (!Array.isArray(result) && !functions[name].takesErrors?.includes(failed) && failed !== "text") {
        expect(result.message).toContain("earlier step failed");
      }
    });
  },
);

function messyTable(random) {
  const clean = withMissingPrice(cleanTable(random), 1 + random.below(3));
  let table = random.chance(0.6) ? withTotalRow(clean, "Total") : clean;
  for (const mess of ["repeatedHeader", "titles"]) if (random.chance(0.6)) table = MESSES[mess](table, random);
  for (let blanks = random.below(4); blanks > 0; blanks--) {
    table = table.toSpliced(
      table.length - random.below(4),
      0,
      HEADER.map(() => null),
    );
  }
  return { clean, table };
}

test("SUMMARY equals GROUPAGG or PIVOT of the same columns", () => {
  for (const seed of SEEDS) {
    const random = seeded(seed);
    const { clean, table } = messyTable(random);
    const how = random.pick(["sum", "average", "count", "median", "distinct", "last"]);
    const options = `${random.pick(["", "sort=key", "sort=-value"])} ${random.pick(["", "total", "percent"])}`;
    const [keys, regions, items, prices] = [["Region", "Item"], ["Region"], ["Item"], ["Price"]].map((names) =>
      columnsOf(clean, ...names),
    );
    expect(sift("SUMMARY", table, [["Region", "Item"]], "Price", how, null, options)).toEqual(
      sift("GROUPAGG", keys, prices, how, `headers ${options}`),
    );
    expect(sift("SUMMARY", table, "Region", "Price", how, "Item", options)).toEqual(
      sift("PIVOT", regions, items, prices, how, `headers ${options}`),
    );
    const months = sift("TODATE", columnsOf(clean, "Day"), "month");
    expect(sift("SUMMARY", table, "month of Day", "Price", how).slice(1)).toEqual(
      sift("GROUPAGG", months, prices, how, "headers sort=key").slice(1),
    );
  }
});

test("ADDCOLS puts what is worked out from PICKCOLS beside the right rows", () => {
  for (const seed of SEEDS) {
    const { clean, table } = messyTable(seeded(seed));
    const records = (result) => result.slice(1).filter(([region]) => region !== "Total");
    const expected = clean.slice(1).map((row) => [...row.map((cell) => cell ?? ""), row[4] ?? ""]);
    const withHeader = sift("TONUMBER", sift("PICKCOLS", table, "Price"), "headers");
    const added = sift("ADDCOLS", table, withHeader, "Copy");
    // With exactly one row left out, a column with a header is as tall as the rows below the table's.
    const below = table.length - table.findIndex(([cell]) => cell === "Region") - 1;
    if (below === withHeader.length) expect(added).toEqual(failure("may or may not"));
    else expect(records(added)).toEqual(expected);
    expect(records(sift("ADDCOLS", table, sift("PICKCOLS", table, "Price", null, "values"), "Copy"))).toEqual(expected);
  }
});

function report(source) {
  const tidy = sift("TIDY", source);
  const kept = sift("FILTERBY", tidy, [["Qty"], [">1"]]);
  const ranks = sift(
    "WINDOW",
    sift("PICKCOLS", kept, "Price"),
    "rank",
    sift("PICKCOLS", kept, "Region"),
    null,
    "headers",
  );
  const ranked = sift("SORTMIXED", sift("ADDCOLS", kept, ranks, "Rank"), [["Rank", "Item"]]);
  return sift("SUMMARY", ranked, [["Region", "quarter of Day"]], [["Price", "Rank"]]);
}

test("inserting or reordering the source's columns changes no chain's result", () => {
  for (const seed of SEEDS) {
    const random = seeded(seed);
    const { table } = messyTable(random);
    const order = times(HEADER.length, (at) => [random.below(99), at]).sort(([a], [b]) => a - b);
    const place = random.below(HEADER.length + 1);
    const noteFor = (row) => (row[0] === "Region" ? "Note" : null);
    const moved = table.map((row) => order.map(([, at]) => row[at]).toSpliced(place, 0, noteFor(row)));
    expect(report(table).length).toBeGreaterThan(1);
    expect({ seed, result: report(moved) }).toEqual({ seed, result: report(table) });
  }
});
