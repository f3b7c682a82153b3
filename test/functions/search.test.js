import { extractReference } from "../../src/reference/extract";
import { search } from "../../src/reference/search";

const { functions } = extractReference();

test.each([
  ["vlookup", "LOOKUPBY"],
  ["=XLOOKUP(", "LOOKUPBY"],
  ["sumif", "GROUPSUM"],
  ["month", "TODATE"],
  ["trim", "TIDY"],
  ["remove duplicates", "DEDUPE"],
  ["how do I find a duplicate", "DUPLICATES"],
  ["Fill Down", "FILLDOWN"],
  ["Table.SelectRows", "FILTERBY"],
  ["partition by", "WINDOW"],
  ["each_slice", "CHUNK"],
  ["uniq", "DEDUPE"],
  ["=SIFT.groups", "GROUPSUM"],
  ["=SIFT.VLOOKUP(", "LOOKUPBY"],
])("a search for %s finds %s first", (query, name) => expect(search(functions, query)[0].name).toBe(name));

test("each function is the first find for its own name, and nonsense finds nothing", () => {
  expect(functions.filter((entry) => search(functions, entry.name)[0] !== entry)).toEqual([]);
  expect([search(functions, "zzz").length, search(functions, "").length]).toEqual([0, functions.length]);
});

test("each function has a task and words, and leads with a formula over a sheet", () => {
  const isComplete = ({ task, words, examples: [first] }) =>
    task && words.length > 0 && first.sheet.length > 0 && /\(A\d:|\(B\d:/.test(first.formula);
  expect(functions.filter((entry) => !isComplete(entry))).toEqual([]);
});
