/** Some jobs under a heading, each a button that opens its wizard. */
import { Button } from "@fluentui/react-components";
import type { Wizard } from "../../steps/form/wizard";
import { useEntryStyles } from "../controls/entryStyles";
import { Section } from "../controls/Section";
import { WizardIcon } from "../controls/WizardIcon";

interface Props {
  readonly title: string;
  readonly wizards: readonly Wizard[];
  /** The job whose button takes the focus when the list appears. */
  readonly focused?: Wizard;
  readonly onOpen: (wizard: Wizard) => void;
}

export function JobList({ title, wizards, focused, onOpen }: Props) {
  const styles = useEntryStyles();
  return (
    <Section title={title}>
      {wizards.map((wizard) => (
        <Button
          key={wizard.kind}
          appearance="subtle"
          className={styles.button}
          autoFocus={wizard === focused}
          onClick={() => onOpen(wizard)}
        >
          <WizardIcon kind={wizard.kind} className={styles.icon} />
          <span className={styles.words}>
            <span className={styles.title}>{wizard.title}</span>
            <span className={styles.summary}>{wizard.summary}</span>
          </span>
        </Button>
      ))}
    </Section>
  );
}
