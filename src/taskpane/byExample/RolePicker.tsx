/** Shows which cells have a role in the search, and gives it to the selection instead. */

import { Button, Caption1, makeStyles, mergeClasses } from "@fluentui/react-components";
import { Dismiss16Regular } from "@fluentui/react-icons";
import { addressOf, type Area } from "../../workbook/area";
import { useLayout } from "../controls/layout";

const useStyles = makeStyles({ picker: { gap: "4px" } });

interface Props {
  readonly label: string;
  readonly area: Area | undefined;
  /** What to say while there is no area. */
  readonly lack: string;
  readonly isBusy: boolean;
  readonly onTakeSelection: () => void;
  readonly onRemove?: () => void;
}

export function RolePicker({ label, area, lack, isBusy, onTakeSelection, onRemove }: Props) {
  const layout = useLayout();
  const styles = useStyles();
  return (
    <div className={mergeClasses(layout.row, styles.picker)} role="group" aria-label={label}>
      <Caption1 className={mergeClasses(layout.message, layout.grow)}>
        <b>{label}:</b> {area ? `${area.sheet}, ${addressOf(area)}` : lack}
      </Caption1>
      {area && onRemove && (
        <Button
          appearance="subtle"
          size="small"
          icon={<Dismiss16Regular />}
          aria-label={`Remove ${label}`}
          disabledFocusable={isBusy}
          onClick={onRemove}
        />
      )}
      <Button size="small" disabledFocusable={isBusy} onClick={onTakeSelection}>
        Use selection
      </Button>
    </div>
  );
}
