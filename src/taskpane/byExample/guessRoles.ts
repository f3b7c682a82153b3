/** Guesses which cells are the data, which the typed example, and which a second table. */

import { type Column, columnsOf, keyOf } from "../../steps/table/columns";
import { namesakeOf } from "../../steps/table/defaults";
import { SAMPLE_ROWS, type Source } from "../../steps/table/source";
import { type Area, overlap } from "../../workbook/area";
import type { Job } from "../../workbook/blocks";
import type { Workbook } from "../../workbook/workbook";
import { likelyOtherTables } from "../source/otherTables";
import { blocksNear } from "./blocksNear";

/** Few people type more rows than this. */
const MOST_TYPED_ROWS = 10;
const SAMPLE_COLUMNS = 100;
/** A second table must know this share of the values in one of the data's columns. */
const KNOWN_SHARE = 0.5;

export function isShortEnoughToType({ rows }: Area): boolean {
  return rows <= MOST_TYPED_ROWS;
}

/** The largest block near the selected one that the selected one may be an example for. */
export async function dataNear(workbook: Workbook, selected: Area): Promise<Area | null> {
  if (!isShortEnoughToType(selected)) return null;
  const blocks = await blocksNear(workbook, selected);
  for (const block of blocks.sort((a, b) => sizeOf(b) - sizeOf(a)))
    if (await mayBeExampleFor(workbook, selected, block)) return block;
  return null;
}

/** The shortest block near the data that may be an example for it. A longer one is more likely a list to look up in. */
export async function exampleNear(workbook: Workbook, data: Area, second?: Area): Promise<Area | null> {
  const blocks = (await blocksNear(workbook, data)).filter((block) => !second || !overlap(block, second));
  for (const block of blocks.sort((a, b) => a.rows - b.rows))
    if (await mayBeExampleFor(workbook, block, data)) return block;
  return null;
}

/** One row is more likely a title or a note, and so is a block that has nothing of the data in it. */
async function mayBeExampleFor(workbook: Workbook, block: Area, data: Area): Promise<boolean> {
  if (block.rows < 2 || !isShortEnoughToType(block) || sizeOf(block) >= sizeOf(data)) return false;
  const known = new Set(await firstKeysIn(workbook, data));
  return (await firstKeysIn(workbook, block)).some((key) => known.has(key));
}

async function firstKeysIn(workbook: Workbook, area: Area): Promise<string[]> {
  const start = { ...area, rows: Math.min(area.rows, SAMPLE_ROWS), columns: Math.min(area.columns, SAMPLE_COLUMNS) };
  return (await workbook.read(start)).flat().map(keyOf).filter(Boolean);
}

function sizeOf({ rows, columns }: Area): number {
  return rows * columns;
}

/** A list in which one of the data's columns can be looked up. */
export async function relatedTable(
  workbook: Workbook,
  data: Source,
  example: Area | null,
  job: Job,
): Promise<Source | null> {
  if (columnsOf(data).every(({ kind }) => kind !== "label")) return null;
  const rateOther = (own: readonly Column[], other: readonly Column[]) =>
    overlap(other[0].source.area, example) ? 0 : relatedness(own, other);
  const [table] = await likelyOtherTables(workbook, { rateOther }, data, [data], job);
  return table ?? null;
}

/** 0 unless the other table has a column of the same name with each value once, and mostly columns that are new. */
function relatedness(own: readonly Column[], other: readonly Column[]): number {
  if (other.filter((column) => namesakeOf(column, own)).length > other.length / 2) return 0;
  const shares = own.map((column) => {
    const key = namesakeOf(column, other);
    if (column.kind !== "label" || key?.variety !== 1) return 0;
    const known = new Set(key.sample);
    return column.sample.filter((value) => known.has(value)).length / Math.max(1, column.sample.length);
  });
  return Math.max(0, ...shares.filter((share) => share >= KNOWN_SHARE));
}
