import { makeStyles, tokens } from "@fluentui/react-components";
import { withCommas } from "../../functions/forPane";

export interface Bar {
  readonly label: string;
  readonly count: number;
}

const useStyles = makeStyles({
  chart: {
    display: "grid",
    gridTemplateColumns: "fit-content(45%) 1fr auto",
    gap: "3px 6px",
    margin: 0,
    padding: 0,
    fontSize: tokens.fontSizeBase200,
  },
  line: { display: "grid", gridColumn: "1 / -1", gridTemplateColumns: "subgrid", alignItems: "center" },
  label: { overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
  bar: {
    height: "12px",
    borderRadius: tokens.borderRadiusSmall,
    backgroundColor: tokens.colorBrandForeground1,
    "@media (forced-colors: active)": { backgroundColor: "CanvasText" },
  },
  count: { textAlign: "end" },
});

export function BarChart({ bars }: { bars: readonly Bar[] }) {
  const styles = useStyles();
  const most = Math.max(1, ...bars.map(({ count }) => count));
  return (
    <ul className={styles.chart} aria-label="Bar chart of the counts">
      {bars.map(({ label, count }, at) => (
        <li key={at} className={styles.line}>
          <span className={styles.label}>{label}</span>
          <span className={styles.bar} style={{ width: `${(100 * count) / most}%` }} />
          <span className={styles.count}>{withCommas(count)}</span>
        </li>
      ))}
    </ul>
  );
}
