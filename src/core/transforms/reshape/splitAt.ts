/** SPLITAT: a list cut into rows at the cells that meet a criterion. */

import { type Cell, isBlank, isUsable } from "../../cells/cell";
import type { Range } from "../../cells/range";
import { forEachIndex, type Task } from "../../cells/task";
import type { CriteriaOptions } from "../../engine/criteria/criteriaIndex";
import { meetsAny } from "../../engine/criteria/meetsAny";
import { ListColumn } from "../../reading/column/column";
import type { TableOptions } from "../../reading/knowledge/options";
import { readCells } from "../../reading/table/read";
import type { Result } from "../../reading/table/table";

export function* splitAt(data: Range, separator: Range | null, options: CriteriaOptions & TableOptions): Task<Result> {
  const cells = readCells(data, options);
  const isCut = separator
    ? yield* meetsAny(new ListColumn({ name: data.name }, cells, options), separator, options)
    : (at: number) => isBlank(cells[at]);
  const rows: Cell[][] = [];
  let piece: Cell[] = [];
  yield* forEachIndex(cells.length, (at) => {
    if (isCut(at)) {
      piece = [];
    } else if (isUsable(cells[at], options)) {
      if (piece.length === 0) rows.push(piece);
      piece.push(cells[at]);
    }
  });
  return { rows };
}
