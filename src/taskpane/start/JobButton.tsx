/** The button that opens a job: its icon, its title and a line about it. */
import { Button } from "@fluentui/react-components";
import { Wand20Regular } from "@fluentui/react-icons";
import { useEntryStyles } from "../controls/entryStyles";
import { WizardIcon } from "../controls/WizardIcon";
import type { StartJob } from "./jobs";

interface Props {
  readonly job: StartJob;
  readonly isFocused: boolean;
  readonly onOpen: (job: StartJob) => void;
}

export function JobButton({ job, isFocused, onOpen }: Props) {
  const styles = useEntryStyles();
  return (
    <Button appearance="subtle" className={styles.button} autoFocus={isFocused} onClick={() => onOpen(job)}>
      {job.kind === "byExample" ? (
        <Wand20Regular className={styles.icon} />
      ) : (
        <WizardIcon kind={job.kind} className={styles.icon} />
      )}
      <span className={styles.words}>
        <span className={styles.title}>{job.title}</span>
        <span className={styles.summary}>{job.summary}</span>
      </span>
    </Button>
  );
}
