import { Caption1, makeStyles, Spinner, tokens } from "@fluentui/react-components";
import { plural } from "../../functions/forPane";
import { CellGrid, type ShownCell } from "../CellGrid";
import { is1904 } from "../model/call";
import { display, formatAt, type Plan } from "../model/plan";
import type { Cells } from "../workbook/workbook";
import { type Bar, BarChart } from "./BarChart";
import { Message } from "./JobStatus";
import type { Outcome } from "./usePreview";

const SHOWN = { rows: 9, columns: 12, bars: 12 };

const useStyles = makeStyles({
  notices: { margin: 0, paddingInlineStart: "18px", fontSize: tokens.fontSizeBase200, overflowWrap: "anywhere" },
});

function shownCells(plan: Plan, result: Cells, rows: number): ShownCell[][] {
  return result.slice(0, rows).map((row, down) =>
    row.slice(0, SHOWN.columns).map((cell, across) => ({
      text: display(cell, formatAt(plan, down, across), is1904(plan)),
      isNumber: typeof cell === "number",
    })),
  );
}

function barsOf(plan: Plan, result: Cells): Bar[] {
  const first = plan.hasHeader ? 1 : 0;
  const binLabel = (from: string, to: string) =>
    from === "" ? `Under ${to}` : to === "" ? `${from} and over` : `${from} to ${to}`;
  return shownCells(plan, result, first + SHOWN.bars)
    .slice(first)
    .map(([a, b], at) => {
      const row = result[first + at];
      return plan.chart === "bins"
        ? { label: binLabel(a.text, b.text), count: row[2] as number }
        : { label: a.text, count: row[1] as number };
    });
}

export function Preview({ outcome }: { outcome: Outcome | null }) {
  const styles = useStyles();
  if (!outcome) return <Spinner size="tiny" label="Working out the preview" />;
  const { plan, result, error, notices = [] } = outcome;
  if (!result) return <Message intent="error">{error ?? ""}</Message>;
  const isCut = result.length > SHOWN.rows || result[0].length > SHOWN.columns;
  return (
    <>
      <CellGrid label="Preview" rows={shownCells(plan, result, SHOWN.rows)} hasHeader={plan.hasHeader} />
      <Caption1 role="status">
        {isCut && "The start of "}
        {plural(result.length - (plan.hasHeader ? 1 : 0), "row")} and {plural(result[0].length, "column")}
      </Caption1>
      {plan.chart && <BarChart bars={barsOf(plan, result)} />}
      {notices.length > 0 && (
        <ul className={styles.notices} aria-label="Noticed in the data">
          {notices.map((notice) => (
            <li key={notice}>{notice}</li>
          ))}
        </ul>
      )}
    </>
  );
}
