import { START_JOBS } from "../../src/taskpane/start/jobs";
import { searchJobs } from "../../src/taskpane/start/searchJobs";

const kindsFor = (query, wizards = START_JOBS) => searchJobs(wizards, query).map(({ kind }) => kind);

test.each([
  ["vlookup", "lookUp"],
  ["=XLOOKUP(", "lookUp"],
  ["lookup", "lookUp"],
  ["dup", "duplicates"],
  ["how do I remove duplicates", "duplicates"],
  ["totals by month", "group"],
  ["Summarize", "group"],
  ["by example", "byExample"],
  ["flash fill", "byExample"],
  ["pivots", "group"],
  ["  fill DOWN ", "reshape"],
])("%j finds the job %s first", (query, kind) => {
  expect(kindsFor(query)[0]).toBe(kind);
});

test("every job is found first by its title", () => {
  for (const { title, kind } of START_JOBS) expect(kindsFor(title)[0]).toBe(kind);
});

test("a title counts for more than a keyword, and a keyword for more than the summary", () => {
  const plain = { title: "One", keywords: "two", summary: "Three." };
  const jobs = [
    { ...plain, kind: "summary", summary: "An apple." },
    { ...plain, kind: "none" },
    { ...plain, kind: "keyword", keywords: "apple" },
    { ...plain, kind: "title", title: "Apple" },
  ];
  expect(kindsFor("apple", jobs)).toEqual(["title", "keyword", "summary"]);
});

test.each(["zebra", "sort zebra", "ivot", "", "(*"])("%j finds no job", (query) => {
  expect(kindsFor(query)).toEqual([]);
});
