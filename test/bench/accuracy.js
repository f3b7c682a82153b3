import { accuracy, LINKAGE_KINDS, linkageSet } from "../support/linkage";
import { call } from "./bundle";
import { printHeader, printRow, timed, whole } from "./measure";

const percent = (share) => `${(100 * share).toFixed(1)}%`;

export async function measureAccuracy(wanted) {
  printHeader("Fuzzy matching", [
    "Data",
    "Size",
    "ms",
    "Best is right",
    "Precision at 0.8",
    "Recall at 0.8",
    "Best is right by edit distance",
  ]);
  for (const [kind, size] of [...LINKAGE_KINDS.map((kind) => [kind, 5000]), ["companies", 50_000]].filter(([kind]) =>
    wanted(kind),
  )) {
    const { values, candidates, truth } = linkageSet(kind, size, 3);
    const { result, ms } = await timed(() => call("FUZZYMATCH", values, candidates, 0));
    const { best, precision, recall } = accuracy(result, truth);
    const plain = accuracy(await call("FUZZYMATCH", values.slice(0, 5000), candidates, 0, "method=levenshtein"), truth);
    printRow([kind, whole(size), whole(ms), ...[best, precision, recall, plain.best].map(percent)]);
  }
}
