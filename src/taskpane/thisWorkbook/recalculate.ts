/** Works out a formula that no wizard wrote, if it has nothing but Sheetsift's functions and LET. */

import * as functions from "../../functions";
import { invoke } from "../../steps/evaluation/evaluation";
import type { FunctionName } from "../../steps/expression/expression";
import type { Places } from "../../steps/formula/readFormula";
import { type Area, bottomOf } from "../../workbook/area";
import { type Job, readInBlocks } from "../../workbook/blocks";
import { parseFormula, type Term } from "../../workbook/parseFormula";
import type { Cells, Workbook } from "../../workbook/workbook";
import { placesIn } from "../source/formulaPlaces";

type Names = ReadonlyMap<string, Cells>;

/** Throws for any other formula, and for one that fails. */
export async function recalculate(workbook: Workbook, formula: string, sheet: string, job: Job): Promise<Cells> {
  const term = parseFormula(formula);
  return new Recalculation(workbook, await placesIn(workbook, term, sheet), job).cellsOf(term, new Map());
}

class Recalculation {
  constructor(
    private readonly workbook: Workbook,
    private readonly places: Places,
    private readonly job: Job,
  ) {}

  async cellsOf(term: Term, names: Names): Promise<Cells> {
    if (term.kind === "constant") return [[term.value]];
    if (term.kind === "array") return term.rows;
    if (term.kind === "let") {
      const inner = new Map(names);
      for (const { name, value } of term.definitions) inner.set(name, await this.cellsOf(value, inner));
      return this.cellsOf(term.body, inner);
    }
    const name = term.kind === "call" && term.name.startsWith("SIFT.") ? term.name.slice("SIFT.".length) : "";
    if (term.kind === "call" && name in functions) {
      const args: (Cells | null)[] = [];
      for (const argument of term.args) args.push(argument && (await this.cellsOf(argument, names)));
      return invoke(name as FunctionName, withAllArguments(name as FunctionName, args), this.job.signal);
    }
    const named = term.kind === "name" && names.get(term.name.toLowerCase());
    if (named) return named;
    const area = this.places.get(term);
    if (!area) throw new Error("Only the spreadsheet can calculate this formula.");
    return readInBlocks(this.workbook, await this.withoutUnusedRows(area), this.job, "Checking");
  }

  /** A whole column has a million rows. */
  private async withoutUnusedRows(area: Area): Promise<Area> {
    const used = await this.workbook.usedArea(area.sheet);
    const rows = used ? bottomOf(used) - area.top : 1;
    return { ...area, rows: Math.max(1, Math.min(area.rows, rows)) };
  }
}

/** Excel passes null for each argument that a formula leaves off. */
function withAllArguments(name: FunctionName, args: readonly (Cells | null)[]): (Cells | null)[] {
  return Array.from({ length: functions[name].length - 1 }, (_, at) => args[at] ?? null);
}
