/** A part of a list, under a small heading. */
import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";

const useStyles = makeStyles({
  section: { display: "flex", flexDirection: "column" },
  heading: {
    display: "flex",
    alignItems: "center",
    gap: "8px",
    margin: "0 4px",
    color: tokens.colorNeutralForeground3,
    fontSize: tokens.fontSizeBase200,
    fontWeight: tokens.fontWeightSemibold,
    lineHeight: tokens.lineHeightBase200,
    "::after": { content: '""', flexGrow: 1, borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
  },
});

interface Props {
  readonly title: string;
  readonly headingAs?: "h2" | "h3";
  readonly children: ReactNode;
}

export function Section({ title, headingAs: Heading = "h2", children }: Props) {
  const styles = useStyles();
  return (
    <div className={styles.section}>
      <Heading className={styles.heading}>{title}</Heading>
      {children}
    </div>
  );
}
