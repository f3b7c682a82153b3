import { isDeepStrictEqual } from "node:util";
import * as functions from "../../src/functions";
import { CLEAN_CALLS } from "../support/cleanCalls";
import { cleanTable } from "../support/cleanTables";
import { LOCALES } from "../support/locales";
import { MESSES, withMissingPrice, withTotalRow } from "../support/messyTables";
import { seeded } from "../support/random";
import { times } from "../support/ranges";
import { sift } from "../support/sift";

const SEEDS = times(Number(process.env.RUNS ?? 25), (at) => 1000 * Number(process.env.SEED ?? 1) + at);
const TYPED = ["typedNumbers", "typedDates"];
const SPELT = ["typography", "straySpaces"];

/** The messes that a function is meant to see, because its job is the cells as they are. */
const SEEN_BY = {
  CHECK: Object.keys(MESSES),
  TALLYTYPES: TYPED,
  TOJSON: [...TYPED, ...SPELT],
  FROMJSON: TYPED,
  // A header repeats only in a table of two or more columns.
  EXPANDRANGES: [...TYPED, "repeatedHeader"],
  // Only min and max take typed dates.
  COLUMNSTATS: ["typedDates"],
  // COUNTIF's rules.
  TALLYIF: [...TYPED, ...SPELT],
  TALLYIFS: [...TYPED, ...SPELT],
  SPLITAT: SPELT,
  SIMILARITY: ["typography"],
  FUZZYMATCH: ["typography"],
  MAPTEXT: SPELT,
  SPLITROWS: [...SPELT, "typedNumbers"],
  SPLITCOLS: SPELT,
  TRANSPOSE: Object.keys(MESSES).filter((mess) => ![...TYPED, ...SPELT].includes(mess)),
  JOINCOLS: Object.keys(MESSES),
  // A single column shows no header or title to be one, but over dates TODATE keeps any label in its place.
  TODATE: ["titles"],
  PIECES: [...TYPED, ...SPELT],
  EXTRACT: [...TYPED, ...SPELT],
};
const DROPS_TOTALS = ["GROUPSUM", "GROUPAGG", "PIVOT", "COLUMNSTATS", "MINMAXBY", "TIDY", "SUMMARY"];
const SORTS = ["SORTMIXED", "MINMAXBY", "GROUPSUM", "PIVOT", "TALLY", "WINDOW"];
const KEEPS_TOTALS_LAST = ["SORTMIXED"];
/** Two typed columns are compared as text, so only one table of a pair has its amounts typed. */
const isTypedIn = (mess, side) => mess !== "typedNumbers" || side === 0;

function callOn(name, tables, seed, extraOption = "") {
  const args = CLEAN_CALLS[name](...tables, seeded(seed));
  const last = functions[name].length - 2;
  return sift(name, ...times(last, (at) => args[at]), `${args[last] ?? ""} ${extraOption}`);
}

/** A result in the clean table's spelling, without the titles and repeated headers that it keeps in their places. */
function comparable(result, spelling, clean) {
  const rows = result.map((row) => row.map((cell) => spelling.get(cell) ?? cell));
  const header = rows.findIndex((row) => isDeepStrictEqual(row, clean[0]));
  const isLinedUp = header >= 0 && rows.length !== clean.length;
  return isLinedUp ? [clean[0], ...rows.slice(header).filter((row) => !isDeepStrictEqual(row, clean[0]))] : rows;
}

function messagesIn(result) {
  return [result].flat(2).flatMap((cell) => cell.message ?? []);
}

function messUp(name, tables, random) {
  const context = { locale: random.pick(LOCALES), spelling: new Map() };
  const messes = Object.keys(MESSES).filter((mess) => !SEEN_BY[name]?.includes(mess) && random.chance(0.7));
  const messy = tables.map((table, side) =>
    messes.reduce((spoilt, mess) => (isTypedIn(mess, side) ? MESSES[mess](spoilt, random, context) : spoilt), table),
  );
  return { ...context, messy };
}

test("every function has a call", () => expect(Object.keys(CLEAN_CALLS).sort()).toEqual(Object.keys(functions).sort()));

describe.each(Object.keys(CLEAN_CALLS))("%s", (name) => {
  // Positions count the rows above.
  const trimmed = (rows) => (name === "FUZZYMATCH" ? rows.map((row) => row.slice(0, -1)) : rows);

  test("gives a messy table the clean one's answer, or asks for a locale and then does", () => {
    for (const seed of SEEDS) {
      const random = seeded(seed);
      const tables = [cleanTable(random), cleanTable(random)];
      const hasTotal = [...DROPS_TOTALS, ...KEEPS_TOTALS_LAST].includes(name) && random.chance(0.5);
      const label = random.pick(["Total", "Grand total", "Summe", "TOTAL:"]);
      const given = hasTotal ? tables.map((table) => withTotalRow(table, label)) : tables;
      const { locale, spelling, messy } = messUp(name, given, random);

      const clean = callOn(name, tables, seed);
      if (hasTotal && KEEPS_TOTALS_LAST.includes(name)) clean.push(given[0].at(-1).map((cell) => cell ?? ""));
      let result = callOn(name, messy, seed);
      // Where nothing tells day from month, a sort may keep the order of release 1.0.
      const isSortInDoubt = SORTS.includes(name) && sift("CHECK", messy[0]).flat().includes("ambiguous date");
      if (isSortInDoubt || messagesIn(result).some((message) => message.includes("locale="))) {
        result = callOn(name, messy, seed, `locale=${locale}`);
      }
      const answer = Array.isArray(result) ? trimmed(comparable(result, spelling, clean)) : result;
      expect({ seed, locale, messy, answer }).toEqual({ seed, locale, messy, answer: trimmed(clean) });
    }
  });
});

test.each([
  "GROUPSUM",
  "GROUPAGG",
  "PIVOT",
  "RUNNING",
  "MERGEBY",
  "TALLYBINS",
  "BUCKET",
  "TONUMBER",
  "MINMAXBY",
  "TIDY",
])("%s takes a placeholder for a blank, or names it", (name) => {
  for (const seed of SEEDS) {
    const random = seeded(seed);
    const [table, other] = [cleanTable(random), cleanTable(random)];
    const [row, text] = [1 + random.below(3), random.pick(["n/a", "-", "NULL", "tbd"])];
    const result = callOn(name, [withMissingPrice(table, row, text), other], seed);
    const messages = messagesIn(result);
    const clean = callOn(name, [withMissingPrice(table, row), other], seed);
    if (messages.length > 0) expect(messages[0]).toContain(`"${text}"`);
    else expect(comparable(result, new Map([[text, ""]]), clean)).toEqual(clean);
  }
});

test("TIDY of its own result changes nothing, and CHECK finds nothing in it", () => {
  for (const seed of times(8 * SEEDS.length, (at) => SEEDS[0] + at)) {
    const random = seeded(seed);
    const table = withTotalRow(withMissingPrice(cleanTable(random), 2), "Total");
    const { locale, messy } = messUp("TIDY", [table], random);
    const tidy = sift("TIDY", messy[0], `unify locale=${locale}`);
    expect(sift("TIDY", tidy, "unify")).toEqual(tidy);
    expect(sift("CHECK", tidy, "ifempty=nothing")).toEqual([["nothing"]]);
  }
});

test("CHECK finds nothing in a clean table, and something in a messy one", () => {
  for (const seed of SEEDS) {
    const random = seeded(seed);
    const table = cleanTable(random);
    expect(sift("CHECK", table)).toHaveLength(1);
    const messy = MESSES[random.pick(["typedNumbers", "repeatedHeader", "titles"])](table, random, {
      locale: "de-DE",
      spelling: new Map(),
    });
    expect(sift("CHECK", messy).length).toBeGreaterThan(1);
  }
});
