import { Button, Caption1, Field, mergeClasses, Select, Text } from "@fluentui/react-components";
import { textOf } from "../../functions/forPane";
import { useLayout } from "../layout";
import type { Source } from "../model/source";
import { addressOf } from "../workbook/area";

const HEADER_CHOICES = 10;

interface Props {
  readonly label: string;
  readonly source: Source | null;
  readonly isBusy: boolean;
  readonly onTakeSelection: () => void;
  readonly onChange: (source: Source) => void;
}

export function SourcePicker({ label, source, isBusy, onTakeSelection, onChange }: Props) {
  const layout = useLayout();
  return (
    <div className={layout.stack} role="group" aria-label={label}>
      <div className={layout.row}>
        <span className={mergeClasses(layout.titled, layout.grow)}>
          <Text weight="semibold">{label}</Text>
          <Caption1 className={layout.message}>
            {source
              ? `${source.table?.name ?? source.area.sheet}, ${addressOf(source.area)}`
              : "Select it in the sheet, then:"}
          </Caption1>
        </span>
        <Button size="small" disabledFocusable={isBusy} onClick={onTakeSelection}>
          Use selection
        </Button>
      </div>
      {source && (
        <Field label="Header" orientation="horizontal" size="small" className={layout.field}>
          <Select
            value={source.headerRow}
            onChange={(_, { value }) => onChange({ ...source, headerRow: Number(value) })}
          >
            <option value={-1}>None</option>
            {source.cells.slice(0, Math.max(HEADER_CHOICES, source.headerRow + 1)).map((row, at) => (
              <option key={at} value={at}>
                Row {source.area.top + at + 1}: {row.slice(0, 4).map(textOf).filter(Boolean).join(", ").slice(0, 60)}
              </option>
            ))}
          </Select>
        </Field>
      )}
    </div>
  );
}
