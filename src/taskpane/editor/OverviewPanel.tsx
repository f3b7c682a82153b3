/** A result's main figures and the rows that need a person, above its preview. */

import { Button, Caption1, Link, makeStyles, mergeClasses, Spinner, Text, tokens } from "@fluentui/react-components";
import { useEffect, useState } from "react";
import { withCommas } from "../../functions/forPane";
import { Evaluation } from "../../steps/evaluation/evaluation";
import type { Expression } from "../../steps/expression/expression";
import type { Overview } from "../../steps/plan/overview";
import type { Plan } from "../../steps/plan/plan";
import { fullAddressOf } from "../../workbook/area";
import { messageOf } from "../../workbook/problems";
import type { Cells, Workbook } from "../../workbook/workbook";
import { Message } from "../controls/JobStatus";

const FIRST_PAGE = 5;
const PAGE = 50;

const useStyles = makeStyles({
  figures: { width: "100%", borderCollapse: "collapse", fontSize: tokens.fontSizeBase200, lineHeight: "18px" },
  label: { padding: 0, fontWeight: "inherit", textAlign: "start" },
  main: { fontWeight: tokens.fontWeightSemibold },
  amount: { padding: 0, textAlign: "end", fontVariantNumeric: "tabular-nums" },
  swatch: {
    display: "inline-block",
    width: "10px",
    height: "10px",
    marginInline: "4px 6px",
    border: `1px solid ${tokens.colorNeutralStroke1}`,
  },
  list: { margin: 0, padding: 0, listStyle: "none" },
  item: {
    display: "grid",
    paddingBlock: "4px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    overflowWrap: "anywhere",
  },
  link: { fontSize: "inherit" },
});

export function OverviewPanel({ workbook, plan, result }: { workbook: Workbook; plan: Plan; result: Cells }) {
  const styles = useStyles();
  const overview = useOverview(plan, result);
  const [count, setCount] = useState(FIRST_PAGE);
  if (!overview) return <Spinner size="tiny" label="Summing up" />;
  if (typeof overview === "string") return <Message intent="error">{overview}</Message>;
  const { figures, openItems } = overview;
  return (
    <>
      <table className={styles.figures} aria-label="Summary">
        <tbody>
          {figures.map(({ label, amount, colour }) => (
            <tr key={label} className={mergeClasses(!colour && styles.main)}>
              <th scope="row" className={styles.label}>
                {colour && <span className={styles.swatch} style={{ backgroundColor: colour }} />}
                {label}
              </th>
              <td className={styles.amount}>{amount}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <section aria-label="To look into">
        <Text weight="semibold">
          {openItems.length > 0 ? `${withCommas(openItems.length)} to look into` : "Everything is explained."}
        </Text>
        <ul className={styles.list}>
          {openItems.slice(0, count).map(({ title, why, rows }, at) => (
            <li key={at} className={styles.item}>
              <Caption1>
                <b>{title}</b> {why}
              </Caption1>
              {rows.map(({ text, cell }, place) => (
                <Caption1 key={place}>
                  {cell && (
                    <Link inline className={styles.link} onClick={() => void workbook.select(cell).catch(() => {})}>
                      {fullAddressOf(cell)}
                    </Link>
                  )}{" "}
                  {text}
                </Caption1>
              ))}
            </li>
          ))}
        </ul>
        {openItems.length > count && (
          <Button size="small" onClick={() => setCount(count + PAGE)}>
            Show more
          </Button>
        )}
      </section>
    </>
  );
}

/** The overview, a message if it failed, or null while it is being made. */
function useOverview(plan: Plan, result: Cells): Overview | string | null {
  const [found, setFound] = useState<{ result: Cells; overview: Overview | string }>();
  useEffect(() => {
    const controller = new AbortController();
    const evaluate = (expression: Expression) =>
      new Evaluation(plan.shared ?? [], controller.signal).cellsOf(expression);
    void plan
      .overview?.(result, evaluate)
      .catch(messageOf)
      .then((overview) => controller.signal.aborted || setFound({ result, overview }));
    return () => controller.abort();
  }, [plan, result]);
  return found?.result === result ? found.overview : null;
}
