import { Button, Caption1, makeStyles, Text } from "@fluentui/react-components";
import { useLayout } from "./layout";
import { WIZARDS } from "./wizards";
import type { Wizard } from "./wizards/wizard";

const useStyles = makeStyles({ choice: { justifyContent: "start", paddingBlock: "2px" } });

interface Props {
  /** The wizard just left, which gets the focus back. */
  readonly last: Wizard | null;
  readonly onOpen: (wizard: Wizard) => void;
}

export function WizardList({ last, onOpen }: Props) {
  const layout = useLayout();
  const styles = useStyles();
  return (
    <div className={layout.stack}>
      <Text>Select a cell in your data, then choose what to do.</Text>
      {WIZARDS.map((wizard) => (
        <Button key={wizard.title} className={styles.choice} autoFocus={wizard === last} onClick={() => onOpen(wizard)}>
          <span className={layout.titled}>
            {wizard.title}
            <Caption1>{wizard.summary}</Caption1>
          </span>
        </Button>
      ))}
    </div>
  );
}
