import { linkageSet } from "../support/linkage";
import { column, times } from "../support/ranges";
import { call } from "./bundle";
import { asSent, printHeader, printRow, timed, whole } from "./measure";

function namesWithCopies(size) {
  const { values, candidates } = linkageSet("companies", size / 2, 3);
  return [...candidates, ...values];
}

function lists(size) {
  const { values, candidates } = linkageSet("companies", size, 3);
  return [values, candidates];
}

const letters = (row) => row.toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[digit]);
const nearIdentical = (size) =>
  column(times(size, (row) => `Northern Harbour Trading and Shipping Company ${letters(row)}`));

const CASES = {
  "FUZZYMATCH, 5,000 × 5,000 names": () => ["FUZZYMATCH", ...lists(5000)],
  "FUZZYMATCH, 5,000 × 5,000 names, onetoone": () => ["FUZZYMATCH", ...lists(5000), null, "onetoone"],
  "FUZZYMATCH, 50,000 × 50,000 names": () => ["FUZZYMATCH", ...lists(50_000)],
  "CLUSTER, 5,000 names": () => ["CLUSTER", namesWithCopies(5000)],
  "CLUSTER, 100,000 names": () => ["CLUSTER", namesWithCopies(100_000)],
  "CLUSTER, 10,000 near-identical rows": () => ["CLUSTER", nearIdentical(10_000)],
  "CLUSTER, 100,000 near-identical rows": () => ["CLUSTER", nearIdentical(100_000)],
};

export async function measureFuzzy(wanted) {
  printHeader("Fuzzy matching", ["Job", "ms"]);
  for (const [title, makeCall] of Object.entries(CASES).filter(([title]) => wanted(title))) {
    const args = asSent(makeCall());
    const { ms } = await timed(() => call(...args));
    printRow([title, whole(ms)]);
  }
}
