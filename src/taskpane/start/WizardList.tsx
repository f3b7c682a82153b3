import { Button, Caption1, makeStyles, mergeClasses, Subtitle2, tokens } from "@fluentui/react-components";
import type { Wizard } from "../../steps/form/wizard";
import { WIZARD_GROUPS } from "../../steps/kinds";
import type { Workbook } from "../../workbook/workbook";
import { JobStatus } from "../controls/JobStatus";
import { useLayout } from "../controls/layout";
import { useJob } from "../controls/useJob";
import { type Reopened, reopenSelection } from "../source/reopen";

const useStyles = makeStyles({
  list: { gap: "2px", paddingBottom: "8px" },
  group: { margin: "4px 0 0", color: tokens.colorBrandForeground1, fontSize: tokens.fontSizeBase200 },
  choice: {
    flexDirection: "column",
    alignItems: "start",
    padding: "1px 6px",
    lineHeight: "18px",
    textAlign: "start",
    "& span": { fontSize: "11px", lineHeight: "14px" },
  },
});

interface Props {
  readonly workbook: Workbook;
  /** The wizard just left, which gets the focus back. */
  readonly last: Wizard | null;
  readonly onOpen: (wizard: Wizard, reopened?: Reopened) => void;
}

export function WizardList({ workbook, last, onOpen }: Props) {
  const layout = useLayout();
  const styles = useStyles();
  const job = useJob();
  const reopen = () =>
    job.start(async (work) => {
      const reopened = await reopenSelection(workbook, work);
      onOpen(reopened.wizard, reopened);
    });
  return (
    <div className={mergeClasses(layout.stack, styles.list)}>
      <div className={layout.row}>
        <Subtitle2 className={layout.grow} aria-hidden>
          Sheetsift
        </Subtitle2>
        <Button size="small" disabledFocusable={job.isBusy} onClick={reopen}>
          Edit the selected result
        </Button>
      </div>
      <JobStatus job={job} />
      <Caption1>Select a cell in your data, then choose what to do.</Caption1>
      {Object.entries(WIZARD_GROUPS).flatMap(([purpose, wizards]) => [
        <h2 key={purpose} className={styles.group}>
          {purpose}
        </h2>,
        ...wizards.map((wizard) => (
          <Button
            key={wizard.title}
            className={styles.choice}
            autoFocus={wizard === last}
            onClick={() => onOpen(wizard)}
          >
            {wizard.title}
            <Caption1>{wizard.summary}</Caption1>
          </Button>
        )),
      ])}
    </div>
  );
}
