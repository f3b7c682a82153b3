/** A list of functions, each of which opens its help in place. */
import { Accordion, AccordionHeader, AccordionItem, AccordionPanel, makeStyles } from "@fluentui/react-components";
import { MathFormula20Regular } from "@fluentui/react-icons";
import type { FunctionEntry } from "../../reference/model";
import type { Workbook } from "../../workbook/workbook";
import { useEntryStyles } from "../controls/entryStyles";
import { FunctionHelp } from "./FunctionHelp";

const useStyles = makeStyles({ item: { paddingBlock: "1px" }, help: { margin: "4px 4px 12px" } });

interface Props {
  readonly workbook: Workbook;
  readonly functions: readonly FunctionEntry[];
}

export function FunctionList({ workbook, functions }: Props) {
  const styles = useStyles();
  const entryStyles = useEntryStyles();
  return (
    <Accordion collapsible>
      {functions.map((entry) => (
        <AccordionItem key={entry.name} value={entry.name} className={styles.item}>
          <AccordionHeader expandIconPosition="end" button={{ className: entryStyles.button }}>
            <MathFormula20Regular className={entryStyles.icon} />
            <span className={entryStyles.words}>
              <span className={entryStyles.title}>{entry.name}</span>
              <span className={entryStyles.summary}>{entry.task}</span>
            </span>
          </AccordionHeader>
          <AccordionPanel className={styles.help}>
            <FunctionHelp workbook={workbook} entry={entry} />
          </AccordionPanel>
        </AccordionItem>
      ))}
    </Accordion>
  );
}
