import { Caption1, Link, makeStyles, tokens } from "@fluentui/react-components";
import { Fragment } from "react";
import type { FunctionEntry } from "../../reference/model";
import { showConstant } from "../../reference/notation";
import { CellGrid } from "../CellGrid";
import { useLayout } from "../layout";

const useStyles = makeStyles({
  terms: {
    margin: 0,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    "& dt": { fontFamily: tokens.fontFamilyMonospace, fontWeight: tokens.fontWeightSemibold, overflowWrap: "anywhere" },
    "& dd": { margin: "0 0 6px 12px" },
  },
});

export function FunctionHelp({ entry }: { entry: FunctionEntry }) {
  const layout = useLayout();
  const styles = useStyles();
  return (
    <div className={layout.stack}>
      <code className={layout.code}>SIFT.{entry.signature}</code>
      <dl className={styles.terms}>
        {[...entry.parameters, ...entry.options].map(({ term, meaning }) => (
          <Fragment key={term}>
            <dt>{term}</dt>
            <dd>{meaning}</dd>
          </Fragment>
        ))}
      </dl>
      {entry.remarks && <Caption1>{entry.remarks}</Caption1>}
      {entry.examples.map((example, at) => (
        <Fragment key={example.formula}>
          <code className={layout.code}>{example.formula}</code>
          <CellGrid
            label={`Result of ${entry.name} example ${at + 1}`}
            rows={example.result.map((row) =>
              row.map((cell) => ({ text: showConstant(cell), isNumber: typeof cell === "number" })),
            )}
          />
        </Fragment>
      ))}
      <Link href={`reference.html#${entry.name.toLowerCase()}`} target="_blank">
        {entry.name} in the full reference
      </Link>
    </div>
  );
}
