import { Button, Caption1, Field, mergeClasses, Select } from "@fluentui/react-components";
import { textOf } from "../../functions/forPane";
import type { Source } from "../../steps/table/source";
import { addressOf } from "../../workbook/area";
import { useLayout } from "../controls/layout";

const HEADER_CHOICES = 10;

interface Props {
  readonly label: string;
  readonly source: Source | null;
  readonly isBusy: boolean;
  readonly onTakeSelection: () => void;
}

export function SourcePicker({ label, source, isBusy, onTakeSelection }: Props) {
  const layout = useLayout();
  return (
    <div className={layout.row} role="group" aria-label={label}>
      <Caption1 className={mergeClasses(layout.message, layout.grow)}>
        <b>{label}:</b>{" "}
        {source
          ? `${source.table?.name ?? source.area.sheet}, ${addressOf(source.area)}`
          : "select it in the sheet, then"}
      </Caption1>
      <Button size="small" disabledFocusable={isBusy} onClick={onTakeSelection}>
        Use selection
      </Button>
    </div>
  );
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
