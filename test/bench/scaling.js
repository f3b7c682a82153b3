import { execFileSync } from "node:child_process";
import { call, FUNCTION_NAMES } from "./bundle";
import { CALLS } from "./calls";
import { printHeader, printRow, timed, whole } from "./measure";

const FULL_SHEET = 1_048_576;

/** The process inherits this one's 1 GB heap limit. */
function inOwnProcess(name, rows) {
  const command = [...process.execArgv, "test/bench/oneCall.js", name, rows];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: "utf8" }));
}

async function smallCalls(name) {
  const args = CALLS[name](20);
  const { ms } = await timed(() => Promise.all(Array.from({ length: 10_000 }, () => call(name, ...args))));
  return ms;
}

export async function measureScaling(wanted) {
  printHeader("Every function", [
    "Function",
    "10,000 small calls, ms",
    "Full sheet, ms",
    "Longest stretch, ms",
    "Peak MB",
    "Time growth",
    "Memory growth",
  ]);
  for (const name of FUNCTION_NAMES.filter(wanted)) {
    const [tenth, full] = [Math.round(FULL_SHEET / 10), FULL_SHEET].map((rows) => inOwnProcess(name, rows));
    const growth = (figure) => `${(full[figure] / tenth[figure]).toFixed(1)}×`;
    printRow([
      name,
      ...[await smallCalls(name), full.ms, full.longestStretch, full.megabytes].map(whole),
      growth("ms"),
      growth("megabytes"),
    ]);
  }
}
