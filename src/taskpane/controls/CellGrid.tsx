import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { CSSProperties } from "react";
import { TINTED_TEXT } from "../../workbook/workbook";

export interface ShownCell {
  readonly text: string;
  readonly isNumber?: boolean;
  /** It is a cell of the data, shown beside the result. */
  readonly isContext?: boolean;
  readonly tint?: string;
  /** It is in the row that the user should look at. */
  readonly isMarked?: boolean;
  /** How many columns it takes. */
  readonly span?: number;
}

const useStyles = makeStyles({
  // Room for a header of two lines and eight rows.
  scroller: { maxHeight: "max(212px, 32vh)", overflow: "auto" },
  table: { borderCollapse: "collapse", fontSize: tokens.fontSizeBase200 },
  cell: {
    maxWidth: "130px",
    height: "20px",
    padding: "0 6px",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    overflow: "hidden",
    textAlign: "start",
    textOverflow: "ellipsis",
    whiteSpace: "pre",
  },
  header: {
    position: "sticky",
    top: "-1px",
    whiteSpace: "normal",
    backgroundColor: tokens.colorNeutralBackground3,
    fontWeight: tokens.fontWeightSemibold,
  },
  context: { color: tokens.colorNeutralForeground3, fontStyle: "italic" },
  // In high contrast the user's own colours apply.
  tinted: { "@media (forced-colors: none)": { backgroundColor: "var(--tint)", color: TINTED_TEXT } },
  marked: { backgroundColor: tokens.colorBrandBackground2, fontWeight: tokens.fontWeightBold },
  number: { textAlign: "end", fontVariantNumeric: "tabular-nums" },
});

interface Props {
  readonly label: string;
  readonly rows: readonly (readonly ShownCell[])[];
  readonly hasHeader?: boolean;
}

export function CellGrid({ label, rows, hasHeader = false }: Props) {
  const styles = useStyles();
  return (
    <div className={styles.scroller} role="group" aria-label={label} tabIndex={0}>
      <table className={styles.table}>
        <tbody>
          {rows.map((row, down) => (
            <tr key={down}>
              {row.map(({ text, isNumber, isContext, tint, isMarked, span }, across) => {
                const isHeader = hasHeader && down === 0;
                const Cell = isHeader && text !== "" ? "th" : "td";
                return (
                  <Cell
                    key={across}
                    className={mergeClasses(
                      styles.cell,
                      isHeader && styles.header,
                      isNumber && styles.number,
                      isContext && styles.context,
                      tint !== undefined && styles.tinted,
                      isMarked && styles.marked,
                    )}
                    colSpan={span}
                    data-context={isContext}
                    style={{ "--tint": tint } as CSSProperties}
                  >
                    {text}
                  </Cell>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
