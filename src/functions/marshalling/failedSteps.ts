/** Keeps a step that failed from being hidden by the next. Its result arrives there as a single error cell. */

import { isError } from "../../core/cells/cell";
import { phrase } from "../../core/cells/diagnosis";
import { SiftError } from "../../core/cells/errors";
import type { TableOptions } from "../../core/reading/knowledge/options";
import { optionsForSide } from "../../core/reading/table/headersOfPair";
import { Argument } from "./argument";

export interface ErrorHandling {
  /** The parameters whose errors it counts, or hands on cell by cell. */
  readonly takesErrors?: readonly string[];
  /** Its tables have a header unless the options say otherwise. */
  readonly needsHeader?: boolean;
}

/** The parameters that take a list or a table, and those whose rows go with it. */
const LISTS = new Set("table data keys rows list candidates a b left right before after".split(" "));
const BESIDE = new Set("values columns groups by order criteria".split(" "));

export function failedStep(argument: Argument, code: string): SiftError {
  const outcome = code === "#N/A" ? "failed or gave no rows" : "failed";
  // Never #N/A, which the next step would take for an empty list.
  return new SiftError({
    cause: phrase`${argument} is ${code}, so an earlier step ${outcome}`,
    remedy: "put that step in a cell of its own to see why",
  });
}

/** Throws for a failed step. A lone #N/A is also how an empty list arrives, so it is emptied in `args` and returned. */
export function takeFailedSteps(
  args: Record<string, Argument>,
  { takesErrors = [], needsHeader = false }: ErrorHandling,
  options: TableOptions,
): Argument | null {
  let emptyList: Argument | null = null;
  let side = 0;
  for (const name in args) {
    if (!LISTS.has(name) && !BESIDE.has(name)) continue;
    const argument = args[name];
    const [[cell]] = argument.cells;
    const ownSide = side++;
    if (argument.size > 1 || !isError(cell) || takesErrors.includes(name) || options.skip) continue;
    const { headers, noheaders } = optionsForSide(options, ownSide);
    const isList = !headers && (noheaders || !needsHeader);
    // Beside a list that has rows, an empty one would pass for an argument that was left out.
    const mayBeEmpty = isList && (LISTS.has(name) || emptyList !== null);
    if (cell.basicValue !== "#N/A" || !mayBeEmpty) throw failedStep(argument, cell.basicValue);
    args[name] = new Argument(name, [[""]]);
    emptyList ??= argument;
  }
  return emptyList;
}
