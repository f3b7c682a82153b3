import type { Grid } from "../../core/cells/cell";
import { type FindingLine, findingsOf } from "../../core/transforms/clean/check";
import { parseOptions } from "../options/parse";
import { SHARED } from "../options/shared";
import { schedule } from "./schedule";

/** CHECK's findings as data, for the pane to put into its own words. */
export async function checkCells(cells: Grid, options: string): Promise<FindingLine[]> {
  const { lines } = await schedule(findingsOf({ name: "table", cells }, parseOptions(options, SHARED)), undefined);
  return lines;
}
