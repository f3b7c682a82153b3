/** Asks Excel where a workbook's formulas are. */

import type { Area } from "../area";
import type { DefinedName } from "../workbook";
import { areaOf, POSITION, rangeOf, run, supports } from "./requests";

/** It asks only whether there are any, as Excel may cut a long list of them short. */
export async function mayHaveFormulas(area: Area): Promise<boolean> {
  if (!supports("1.9")) return true;
  return run(async (context) => {
    const found = rangeOf(context, area).getSpecialCellsOrNullObject("Formulas");
    found.load("areaCount");
    await context.sync();
    return !found.isNullObject;
  });
}

export function readFormulas(area: Area): Promise<(string | null)[][]> {
  return run(async (context) => {
    const range = rangeOf(context, area).load(["formulas", "values"]);
    await context.sync();
    // Text that begins with = is given as its own formula.
    const isFormula = (entry: unknown, value: unknown): entry is string =>
      typeof entry === "string" && entry.startsWith("=") && entry !== value;
    return (range.formulas as unknown[][]).map((row, down) =>
      row.map((entry, across) => (isFormula(entry, range.values[down][across]) ? entry : null)),
    );
  });
}

export async function spillAreas(cells: readonly Area[]): Promise<Area[]> {
  if (!supports("1.12")) return [...cells];
  return run(async (context) => {
    const ranges = cells.map((cell) => rangeOf(context, cell).getSpillingToRangeOrNullObject().load(POSITION));
    await context.sync();
    return ranges.map((range, at) => (range.isNullObject ? cells[at] : areaOf(cells[at].sheet, range)));
  });
}

export async function definedNames(): Promise<DefinedName[]> {
  if (!supports("1.7")) return [];
  return run(async (context) => {
    const { workbook } = context;
    const sheets = workbook.worksheets.load("items/name");
    await context.sync();
    const scopes = [
      { sheet: null, names: workbook.names },
      ...sheets.items.map(({ name, names }) => ({ sheet: name, names })),
    ];
    for (const { names } of scopes) names.load("items/name, items/formula");
    await context.sync();
    return scopes.flatMap(({ sheet, names }) =>
      names.items.map(({ name, formula }) => ({ name, sheet, formula: String(formula) })),
    );
  });
}
