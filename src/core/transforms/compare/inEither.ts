import { pick } from "../../cells/indexes";
import { checkResultSize } from "../../cells/limits";
import { mapIndexes, type Task } from "../../cells/task";
import { firstRows } from "../../engine/keys/groups";
import { encodePair } from "../../engine/keys/keys";
import { commonLayout } from "../../reading/table/pairedColumns";
import type { Range, Result } from "../../reading/table/table";
import { readSets, type SetOptions } from "./readSets";

export function* inEither(a: Range, b: Range, on: Range | null, options: SetOptions): Task<Result> {
  const pair = readSets(a, b, on, options);
  const [{ table: first }, { table: second }] = pair;
  const layout = commonLayout(pair);
  const firsts = firstRows((yield* encodePair(pair, options)).all);
  checkResultSize(firsts.length, first.width);
  const rows = yield* mapIndexes(
    firsts.length,
    (key) => first.rows[firsts[key]] ?? pick(second.rows[firsts[key] - first.rows.length], layout),
  );
  const horizontal = first.range.horizontal ?? (a.cells.length === 1 && second.range.horizontal);
  return { header: first.header, rows, horizontal };
}
