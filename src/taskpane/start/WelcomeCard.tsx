/** The first visit's offer of sample data. */
import { Button, Caption1, makeStyles, tokens } from "@fluentui/react-components";
import { Dismiss16Regular, TableSparkle20Regular } from "@fluentui/react-icons";

const useStyles = makeStyles({
  card: {
    position: "relative",
    display: "grid",
    justifyItems: "start",
    gap: "2px",
    marginBlock: "2px",
    padding: "8px 10px 10px",
    border: `1px solid ${tokens.colorBrandStroke2}`,
    borderRadius: tokens.borderRadiusLarge,
    backgroundColor: tokens.colorBrandBackground2,
  },
  heading: { margin: 0, fontSize: tokens.fontSizeBase300, fontWeight: tokens.fontWeightSemibold },
  offer: { marginTop: "6px" },
  dismiss: { position: "absolute", top: "4px", right: "4px" },
});

interface Props {
  readonly isBusy: boolean;
  readonly onSample: () => void;
  readonly onDismiss: () => void;
}

export function WelcomeCard({ isBusy, onSample, onDismiss }: Props) {
  const styles = useStyles();
  return (
    <section className={styles.card} aria-label="Welcome">
      <h2 className={styles.heading}>A first result in two clicks</h2>
      <Caption1>Add a sheet of messy sample orders, then press Insert to total them by region.</Caption1>
      <Button
        appearance="primary"
        size="small"
        className={styles.offer}
        icon={<TableSparkle20Regular />}
        disabledFocusable={isBusy}
        onClick={onSample}
      >
        Try it on sample data
      </Button>
      <Button
        appearance="transparent"
        size="small"
        className={styles.dismiss}
        icon={<Dismiss16Regular />}
        aria-label="Dismiss the welcome"
        onClick={onDismiss}
      />
    </section>
  );
}
