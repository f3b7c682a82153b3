import { Caption1, Link, makeStyles, tokens } from "@fluentui/react-components";
import { Fragment } from "react";
import type { FunctionEntry } from "../../reference/model";
import type { Workbook } from "../../workbook/workbook";
import { useLayout } from "../controls/layout";
import { ExampleBox } from "./ExampleBox";

const useStyles = makeStyles({
  terms: {
    margin: 0,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    "& dt": { fontFamily: tokens.fontFamilyMonospace, fontWeight: tokens.fontWeightSemibold, overflowWrap: "anywhere" },
    "& dd": { margin: "0 0 6px 12px" },
  },
});

export function FunctionHelp({ workbook, entry }: { workbook: Workbook; entry: FunctionEntry }) {
  const layout = useLayout();
  const styles = useStyles();
  const examples = entry.examples.map((example, at) => (
    <ExampleBox key={example.formula} workbook={workbook} label={`${entry.name} example ${at + 1}`} example={example} />
  ));
  return (
    <div className={layout.stack}>
      <Caption1>{entry.summary}</Caption1>
      {examples[0]}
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
      {examples.slice(1)}
      <Link href={`reference.html#${entry.name.toLowerCase()}`} target="_blank">
        {entry.name} in the full reference
      </Link>
    </div>
  );
}
