/** One suggestion: its steps in words, its first rows, and the button that opens it. */

import { Button, Caption1, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { plural, withCommas } from "../../functions/forPane";
import { CellGrid, type ShownCell } from "../controls/CellGrid";
import { useLayout } from "../controls/layout";
import { WizardIcon } from "../controls/WizardIcon";
import type { Difference } from "./firstDifference";
import type { Offer, ShownRow } from "./offers";

export const MARK = "►";

const useStyles = makeStyles({
  card: {
    gap: "4px",
    padding: "6px 8px 8px",
    border: `1px solid ${tokens.colorNeutralStroke1}`,
    borderRadius: tokens.borderRadiusLarge,
  },
  title: { margin: 0, fontSize: "13px", fontWeight: tokens.fontWeightSemibold },
  count: { color: tokens.colorNeutralForeground2 },
  steps: { margin: 0, padding: 0, listStyle: "none", fontSize: tokens.fontSizeBase200, overflowWrap: "anywhere" },
  step: { display: "flex", gap: "6px", paddingBlock: "1px", lineHeight: tokens.lineHeightBase200 },
  icon: { flexShrink: 0, width: "16px", height: "16px", color: tokens.colorBrandForeground1 },
});

interface Props {
  readonly title: string;
  readonly offer: Offer;
  readonly difference: Difference | null;
  readonly isBest: boolean;
  readonly isBusy: boolean;
  readonly onChoose: (offer: Offer) => void;
}

export function OfferCard({ title, offer, difference, isBest, isBusy, onChoose }: Props) {
  const layout = useLayout();
  const styles = useStyles();
  const { steps, words, readings, header, rowCount, sameAs } = offer;
  return (
    <section className={mergeClasses(layout.stack, styles.card)} aria-label={title}>
      <div className={layout.row}>
        <h3 className={styles.title}>{title}</h3>
        <Caption1 className={mergeClasses(layout.grow, styles.count)}>{plural(rowCount, "row")}</Caption1>
        <Button
          size="small"
          appearance={isBest ? "primary" : "secondary"}
          aria-label={`Choose ${title.toLowerCase()}`}
          disabledFocusable={isBusy}
          onClick={() => onChoose(offer)}
        >
          Choose
        </Button>
      </div>
      <ol className={styles.steps}>
        {steps.map(({ kind }, at) => (
          <li key={at} className={styles.step}>
            <WizardIcon kind={kind} className={styles.icon} />
            {words[at]}
          </li>
        ))}
      </ol>
      {readings.length > 0 && <Caption1 className={layout.message}>{[...new Set(readings)].join(" ")}</Caption1>}
      <CellGrid
        label={`Preview of ${title.toLowerCase()}`}
        rows={gridOf(offer, difference)}
        hasHeader={header !== null}
      />
      {difference && sameAs !== null && <Caption1>The same rows as suggestion {sameAs + 1} today.</Caption1>}
    </section>
  );
}

/** Where the offers differ, each row has its number, and a gap stands for the rows that are skipped. */
function gridOf({ header, rows }: Offer, difference: Difference | null): (readonly ShownCell[])[] {
  if (!difference) return [...(header ? [header] : []), ...rows.flatMap(({ cells }) => (cells ? [cells] : []))];
  const width = (header ?? rows[0].cells)?.length ?? 1;
  const gap = [
    { text: "…", isNumber: true, isContext: true },
    { text: "", span: width },
  ];
  const body = rows.flatMap((row, place) => {
    const line = numbered(row, difference, width);
    return row.at > place ? [gap, line] : [line];
  });
  return header ? [[{ text: "Row", isContext: true }, ...header], ...body] : body;
}

function numbered({ at, cells }: ShownRow, difference: Difference, width: number): ShownCell[] {
  const number = withCommas(at + 1);
  const shown = cells ?? [{ text: "No such row", span: width }];
  if (at !== difference.row) return [{ text: number, isNumber: true, isContext: true }, ...shown];
  return [{ text: `${MARK} ${number}`, isNumber: true }, ...shown].map((cell) => ({ ...cell, isMarked: true }));
}
