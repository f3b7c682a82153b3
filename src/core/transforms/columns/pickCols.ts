/** PICKCOLS: some columns of a table, by name or number. */

import type { Cell, Grid } from "../../cells/cell";
import { phrase } from "../../cells/diagnosis";
import { SiftError } from "../../cells/errors";
import { pick } from "../../cells/indexes";
import { checkResultSize } from "../../cells/limits";
import type { KeyOptions } from "../../cells/normalize";
import type { Range } from "../../cells/range";
import { inBlocks, type Task } from "../../cells/task";
import type { TableOptions } from "../../reading/knowledge/options";
import { defaultColumns } from "../../reading/table/keyed";
import { readNamedColumns } from "../../reading/table/namedColumns";
import type { Result } from "../../reading/table/table";
import { withoutTotals } from "../../reading/table/totals";
import { namesFor, unnamed } from "./names";

type PickOptions = KeyOptions & TableOptions & { readonly not?: boolean; readonly values?: boolean };

export function* pickCols(range: Range, columns: Range, names: Range | null, options: PickOptions): Task<Result> {
  const { table: whole, indexes } = readNamedColumns(range, [columns], options);
  const picked = options.not
    ? defaultColumns(range, "all").filter((column) => !indexes[0].includes(column))
    : indexes[0];
  if (picked.length === 0) {
    throw new SiftError({
      cause: phrase`${columns} names every column of ${range}`,
      remedy: "leave one, or remove not",
    });
  }
  const given = namesFor(names, picked.length);
  const table = options.values ? yield* withoutTotals(whole) : whole;
  checkResultSize(table.rows.length, picked.length);

  const rows = new Array<Cell[]>(table.rows.length);
  yield* inBlocks(rows.length, (from, to) => copyColumns(table.rows, picked, rows, from, to));
  if (options.values || (!table.header && !names)) return { rows };
  const headings = table.header ? pick(table.header, picked) : picked.map((_, at) => unnamed(at));
  return { header: headings.map((heading, at) => given[at] ?? heading), rows };
}

function copyColumns(source: Grid, picked: readonly number[], rows: Cell[][], from: number, to: number): void {
  for (let row = from; row < to; row++) {
    const cells = new Array<Cell>(picked.length);
    for (let at = 0; at < picked.length; at++) cells[at] = source[row].at(picked[at]) ?? null;
    rows[row] = cells;
  }
}
