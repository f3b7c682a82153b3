/** One result in the workbook's list: where it is, what it does, and what can be done with it. */
import { Badge, Button, Caption1, makeStyles, mergeClasses, Text, tokens } from "@fluentui/react-components";
import { plural } from "../../functions/forPane";
import { addressOf, fullAddressOf } from "../../workbook/area";
import { useLayout } from "../controls/layout";
import type { ErrorsShown, Result } from "./findResults";
import type { Inspection } from "./inspectResult";

const useStyles = makeStyles({
  card: {
    gap: "4px",
    padding: "8px",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
    overflowWrap: "anywhere",
  },
  steps: { margin: 0, paddingInlineStart: "18px", fontSize: tokens.fontSizeBase200, lineHeight: "16px" },
  fault: { color: tokens.colorPaletteRedForeground1 },
  actions: { gap: "4px" },
});

interface Props {
  readonly result: Result;
  /** Missing while it is being made. */
  readonly inspection?: Inspection;
  readonly isBusy: boolean;
  readonly onVisit: () => void;
  readonly onEdit: () => void;
  readonly onFreeze: () => void;
}

export function ResultCard({ result, inspection, isBusy, onVisit, onEdit, onFreeze }: Props) {
  const layout = useLayout();
  const styles = useStyles();
  const { area, spills, calls, errors, isHidden } = result;
  const address = fullAddressOf(area);
  const steps = inspection?.steps ?? [];
  const action = (label: string, onClick: () => void) => (
    <Button size="small" aria-label={`${label}: ${address}`} disabledFocusable={isBusy} onClick={onClick}>
      {label}
    </Button>
  );
  return (
    <li className={mergeClasses(layout.stack, styles.card)} aria-busy={!inspection}>
      <div className={layout.row}>
        <Text weight="semibold">{address}</Text>
        {isHidden && (
          <Badge appearance="outline" color="informative">
            Hidden sheet
          </Badge>
        )}
      </div>
      {steps.length > 1 ? (
        <ol className={styles.steps}>
          {steps.map((words, at) => (
            <li key={at}>{words}</li>
          ))}
        </ol>
      ) : (
        <Caption1>{steps[0] ?? `${plural(spills.length, "formula")} with ${calls.join(", ")}`}</Caption1>
      )}
      {errors && <Caption1 className={styles.fault}>{wordsFor(errors)}</Caption1>}
      {inspection?.isStale && (
        <Caption1 className={styles.fault}>Out of date. Press Ctrl+Alt+F9 in the sheet, then Refresh.</Caption1>
      )}
      <div className={mergeClasses(layout.row, styles.actions)}>
        {action("Go to", onVisit)}
        {action("Edit", onEdit)}
        {action("Turn into values", onFreeze)}
      </div>
    </li>
  );
}

function wordsFor({ name, cell, count }: ErrorsShown): string {
  const others = count > 1 ? `, and an error in ${plural(count - 1, "more cell")}` : "";
  return `Shows ${name} in ${addressOf(cell)}${others}.`;
}
