/** A page that the start page leads to: its heading, which takes the focus, and the way back. */
import { Button, makeStyles, mergeClasses, Subtitle2 } from "@fluentui/react-components";
import { ArrowLeft20Regular } from "@fluentui/react-icons";
import { type ReactNode, useEffect, useRef } from "react";
import { useLayout } from "./layout";

const useStyles = makeStyles({ header: { gap: "4px" }, heading: { margin: 0, outlineOffset: "2px" } });

interface Props {
  readonly title: string;
  readonly onBack: () => void;
  readonly children: ReactNode;
}

export function Page({ title, onBack, children }: Props) {
  const layout = useLayout();
  const styles = useStyles();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  return (
    <div className={layout.stack}>
      <div className={mergeClasses(layout.row, styles.header)}>
        <Button appearance="subtle" size="small" icon={<ArrowLeft20Regular />} aria-label="Back" onClick={onBack} />
        {/* In Excel on the web, Office.js takes over the Tab key and cannot move on from a tab index of -1. */}
        <h2 ref={heading} tabIndex={0} className={styles.heading}>
          <Subtitle2>{title}</Subtitle2>
        </h2>
      </div>
      {children}
    </div>
  );
}
