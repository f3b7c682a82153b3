import { blanks, type Cell, flatten, isBlank, isUsable, type Row } from "../cell";
import { CriteriaIndex, type CriteriaRules } from "../criteria/criteriaIndex";
import { checkResultSize } from "../limits";
import { asList, readCells, readTable, type TableRules } from "../table/read";
import type { Range, Result } from "../table/table";
import { forEachIndex, HEAVY_STEPS, mapIndexes, type Task } from "../task";

/** A block is read row by row, and keeps the gaps in its rows so that they stay in step. */
function readList(data: Range, rules: TableRules): Row {
  return flatten(readTable(asList(data, rules), rules).rows);
}

export function* chunk(data: Range, size: number, step: number, options: TableRules): Task<Result> {
  const items = readList(data, options);
  const lastStart = items.length - (step < size ? size : 1);
  const count = Math.max(0, Math.floor(lastStart / step) + 1);
  checkResultSize(count, size);
  const chunkAt = (at: number) => {
    const cells = items.slice(at * step, at * step + size);
    return cells.length < size ? cells.concat(blanks(size - cells.length)) : cells;
  };
  return { rows: yield* mapIndexes(count, chunkAt, HEAVY_STEPS) };
}

export function* deal(data: Range, bins: number, size: number, options: TableRules): Task<Result> {
  const items = readList(data, options);
  if (items.length === 0) return { rows: [] };
  const round = bins * size;
  checkResultSize(bins, Math.floor(items.length / round) * size + Math.min(size, items.length % round));
  const rows = yield* mapIndexes(bins, (): Cell[] => []);
  yield* forEachIndex(items.length, (at) => rows[Math.floor(at / size) % bins].push(items[at]));
  return { rows };
}

export function* splitAt(data: Range, separator: Range | null, options: CriteriaRules & TableRules): Task<Result> {
  const cells = readCells(data, options);
  const isCut = separator ? yield* meetsAny(cells, separator, options) : (at: number) => isBlank(cells[at]);
  const rows: Cell[][] = [];
  let piece: Cell[] = [];
  yield* forEachIndex(cells.length, (at) => {
    if (isCut(at)) piece = [];
    else if (isUsable(cells[at], options) && piece.push(cells[at]) === 1) rows.push(piece);
  });
  return { rows };
}

function* meetsAny(cells: Row, criteria: Range, rules: CriteriaRules): Task<(at: number) => boolean> {
  const index = yield* CriteriaIndex.of(cells, rules);
  const meets = new Uint8Array(index.size);
  for (const criterion of flatten(criteria.cells)) {
    const spans = isBlank(criterion) ? [] : yield* index.match(criterion, criteria.name);
    for (let at = 0; at < spans.length; at += 2) meets.fill(1, spans[at], spans[at + 1]);
    yield;
  }
  return (at) => meets[index.positions[at]] === 1;
}
