/** Shows which cells a step takes, how far its range reaches, and which row is the header. */

import { Button, Caption1, Field, Link, makeStyles, mergeClasses, Select, tokens } from "@fluentui/react-components";
import { Dismiss16Regular } from "@fluentui/react-icons";
import { callsSift } from "../../sharing/siftFormulas";
import { textOf, withCommas } from "../../functions/forPane";
import { nameOfSource, reachOf, type Source } from "../../steps/table/source";
import { addressOf, type Area, bottomOf, firstCellOf } from "../../workbook/area";
import { useLayout } from "../controls/layout";
import { tableAreaOf } from "../source/makeTable";

const HEADER_CHOICES = 10;

const useStyles = makeStyles({
  picker: { gap: "0 4px" },
  reach: { flexBasis: "100%", color: tokens.colorNeutralForeground2 },
  link: { fontSize: "inherit" },
});

interface Props {
  readonly label: string;
  readonly source: Source | null;
  readonly isBusy: boolean;
  readonly onTakeSelection: () => void;
  readonly onMakeTable: (source: Source, area: Area) => void;
  readonly onCarryOn?: (result: Area) => void;
  readonly onRemove?: () => void;
}

export function SourcePicker({ label, source, isBusy, onTakeSelection, onMakeTable, onCarryOn, onRemove }: Props) {
  const layout = useLayout();
  const styles = useStyles();
  const tableArea = source && tableAreaOf(source);
  return (
    <div className={mergeClasses(layout.row, styles.picker)} role="group" aria-label={label}>
      <Caption1 className={mergeClasses(layout.message, layout.grow)}>
        <b>{label}:</b> {source ? `${nameOfSource(source)}, ${addressOf(source.area)}` : "select it in the sheet, then"}
      </Caption1>
      <Button size="small" disabledFocusable={isBusy} onClick={onTakeSelection}>
        Use selection
      </Button>
      {onRemove && (
        <Button
          appearance="subtle"
          size="small"
          icon={<Dismiss16Regular />}
          aria-label={`Remove ${label}`}
          onClick={onRemove}
        />
      )}
      {source && (
        <Caption1 className={styles.reach}>
          {reachInWords(source)}{" "}
          {tableArea && (
            <Link inline className={styles.link} onClick={() => onMakeTable(source, tableArea)}>
              Make it a table
            </Link>
          )}
          {onCarryOn && source.spill && callsSift(source.spill.formula) && (
            <Link inline className={styles.link} onClick={() => onCarryOn(firstCellOf(source.area))}>
              Add to its steps
            </Link>
          )}
        </Caption1>
      )}
    </div>
  );
}

function reachInWords(source: Source): string {
  if (source.table) return "Follows the table as it grows.";
  if (source.spill) return "Follows that result as it grows.";
  const lastRow = withCommas(bottomOf(reachOf(source)));
  return source.spareRows > 0 ? `Takes new rows down to row ${lastRow}.` : `Takes no rows past row ${lastRow}.`;
}

export function HeaderChoice({
  label,
  source,
  onChange,
}: {
  label: string;
  source: Source;
  onChange: (headerRow: number) => void;
}) {
  const layout = useLayout();
  return (
    <Field label={label} orientation="horizontal" size="small" className={layout.field}>
      <Select value={source.headerRow} onChange={(_, { value }) => onChange(Number(value))}>
        <option value={-1}>None</option>
        {source.cells.slice(0, Math.max(HEADER_CHOICES, source.headerRow + 1)).map((row, at) => (
          <option key={at} value={at}>
            Row {source.area.top + at + 1}: {row.slice(0, 4).map(textOf).filter(Boolean).join(", ").slice(0, 60)}
          </option>
        ))}
      </Select>
    </Field>
  );
}
