/** The first rows of a step's result. */

import { Caption1, Link } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import { plural, textOf, withCommas } from "../../functions/forPane";
import { formatAt, mainSourceOf, type Plan } from "../../steps/plan/plan";
import { display } from "../../workbook/formats";
import type { Cells } from "../../workbook/workbook";
import { CellGrid, type ShownCell } from "../controls/CellGrid";
import { useLayout } from "../controls/layout";
import type { Bar } from "./BarChart";

const SHOWN = { rows: 100, leastRows: 20, cells: 1000, columns: 100, bars: 12 };
/** A result of more columns than this shows only those that matter, at first. */
const NARROW = 5;

interface Props {
  readonly plan: Plan;
  readonly result: Cells;
  readonly rowCounts: readonly [rowsIn: number, rowsOut: number] | null;
  /** What stands beside the counts. */
  readonly children: ReactNode;
}

export function Preview({ plan, result, rowCounts, children }: Props) {
  const layout = useLayout();
  const [showsAll, setShowsAll] = useState(false);
  const width = result[0].length;
  const canNarrow = width > NARROW && Boolean(plan.focus?.length);
  const all = [...result[0].keys()].slice(0, SHOWN.columns);
  const places = canNarrow && !showsAll ? [...new Set([0, ...(plan.focus ?? [])])] : all;
  const count = Math.min(SHOWN.rows, Math.max(SHOWN.leastRows, Math.floor(SHOWN.cells / places.length)));
  const rows = result
    .slice(0, count)
    .map((_, down) => [...contextCells(plan, down), ...places.map((across) => shownCell(plan, result, down, across))]);
  return (
    <>
      <CellGrid label="Preview" rows={rows} hasHeader={plan.hasHeader} />
      <div className={layout.row}>
        {" "}
        <Caption1 className={layout.grow}>
          <span role="status">
            {rowCounts && `${plural(rowCounts[0], "row")} in, ${withCommas(rowCounts[1])} out.`}
          </span>{" "}
          {canNarrow && (
            <Link inline style={{ fontSize: "inherit" }} onClick={() => setShowsAll(!showsAll)}>
              {showsAll ? "Show the main columns" : `Show all ${withCommas(width)} columns`}
            </Link>
          )}
        </Caption1>
        {children}
      </div>
    </>
  );
}

function shownCell(plan: Plan, result: Cells, row: number, column: number): ShownCell {
  const cell = result[row][column];
  return {
    text: display(cell, formatAt(plan, result, row, column), mainSourceOf(plan).is1904),
    isNumber: typeof cell === "number",
    tint: plan.tints?.colours[textOf(result[row][result[0].indexOf(plan.tints.heading)])],
  };
}

function contextCells({ context = [] }: Plan, row: number): ShownCell[] {
  return context.map(({ source, index, format }) => {
    const cell = source.cells[Math.max(0, source.headerRow) + row]?.[index] ?? null;
    return { text: display(cell, format, source.is1904), isContext: true };
  });
}

export function barsOf(plan: Plan, result: Cells): Bar[] {
  const first = plan.hasHeader ? 1 : 0;
  return result.slice(first, first + SHOWN.bars).map((row, at) => {
    const [from, to] = [0, 1].map((column) => shownCell(plan, result, first + at, column).text);
    if (plan.chart === "counts") return { label: from, count: row[1] as number };
    const closed = to === "" ? `${from} and over` : `${from} to ${to}`;
    return { label: from === "" ? `Under ${to}` : closed, count: row[2] as number };
  });
}
