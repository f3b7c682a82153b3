import { readInBlocks } from "../workbook/blocks";
import type { Cells, Workbook } from "../workbook/workbook";
import { evaluate, formulaOf } from "./call";
import { cellBeside, insert, type Inserted, type InsertJob } from "./insert";
import { formatAt, type Plan } from "./plan";
import type { Source } from "./source";

export interface InsertChoices {
  readonly asFormula: boolean;
  readonly isBeside: boolean;
  /** What to call a new sheet. */
  readonly newSheet: string;
}

export async function insertPlan(
  workbook: Workbook,
  plan: Plan,
  sources: readonly Source[],
  { asFormula, isBeside, newSheet }: InsertChoices,
  job: InsertJob,
): Promise<Inserted> {
  // The sheet may have changed since the preview read it.
  const fresh = new Map<Source, Cells>();
  for (const source of new Set(sources)) fresh.set(source, await readInBlocks(workbook, source.area, job));
  job.report("Calculating");
  const cells = await evaluate(plan, job.signal, (source) => fresh.get(source) ?? source.cells);

  const [{ area, headerRow }] = sources;
  const top = area.top + (plan.hasHeader ? Math.max(0, headerRow) : headerRow + 1);
  const areas = sources.map((source) => source.area);
  return insert(
    workbook,
    {
      cells,
      formatAt: (row, column) => formatAt(plan, row, column),
      formulaFor: asFormula ? (sheet) => formulaOf(plan, { sheet, guardsBlanks: workbook.host.isLimited }) : undefined,
    },
    { newSheet, cell: isBeside ? await cellBeside(workbook, areas, top) : null },
    job,
  );
}
