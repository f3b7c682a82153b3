// npm run bench -- [peers|baseline|reading|scaling|limits|fuzzy|ledgers|pane|files] [pattern of the rows to run]
import { cpus } from "node:os";
import { compareWithBaseline } from "./baseline";
import { measureFiles } from "./files";
import { measureFuzzy } from "./fuzzy";
import { measureLedgers } from "./ledgers";
import { measureRefusals } from "./limits";
import { measurePane } from "./pane";
import { comparePeers } from "./peers";
import { measureReading } from "./reading";
import { measureScaling } from "./scaling";

const PARTS = {
  peers: comparePeers,
  baseline: compareWithBaseline,
  reading: measureReading,
  pane: measurePane,
  files: measureFiles,
  scaling: measureScaling,
  limits: measureRefusals,
  fuzzy: measureFuzzy,
  ledgers: measureLedgers,
};

async function main(part, pattern = "") {
  if (part && !Object.hasOwn(PARTS, part))
    throw new Error(`There is no part ${part}; choose from ${Object.keys(PARTS).join(", ")}.`);
  console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
  for (const run of part ? [PARTS[part]] : Object.values(PARTS)) await run((title) => new RegExp(pattern).test(title));
}

main(...process.argv.slice(2));
