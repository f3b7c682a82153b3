/** The steps in words, each with its rows in and out, and the buttons that move or remove the chosen one. */

import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { ArrowDown16Regular, ArrowUp16Regular, Delete16Regular } from "@fluentui/react-icons";
import { useEffect, useRef } from "react";
import { withCommas } from "../../functions/forPane";
import { rowCountsOf } from "../../steps/chain/chainRunner";
import { wizardOf } from "../../steps/kinds";
import { WizardIcon } from "../controls/WizardIcon";
import type { Session, SessionState } from "./session";

const useStyles = makeStyles({
  list: {
    flexShrink: 0,
    maxHeight: "max(100px, 16vh)",
    margin: 0,
    padding: 0,
    overflowY: "auto",
    listStyle: "none",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  step: {
    width: "100%",
    gap: "6px",
    padding: "1px 6px",
    borderRadius: 0,
    color: tokens.colorNeutralForeground1,
    fontWeight: tokens.fontWeightRegular,
    textAlign: "start",
  },
  chosen: { backgroundColor: tokens.colorBrandBackground2, boxShadow: `inset 3px 0 ${tokens.colorBrandStroke1}` },
  icon: { flexShrink: 0, width: "16px", color: tokens.colorBrandForeground1 },
  words: { flex: "1 1 0", minWidth: 0, overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
  counts: { color: tokens.colorNeutralForeground2, fontVariantNumeric: "tabular-nums" },
  failed: { color: tokens.colorPaletteRedForeground1, fontWeight: tokens.fontWeightSemibold },
  buttons: { display: "flex" },
});

interface Props {
  readonly session: Session;
  readonly state: SessionState;
  readonly isBusy: boolean;
}

export function StepList({ session, state: { states, chosen }, isBusy }: Props) {
  const styles = useStyles();
  const current = useRef<HTMLLIElement>(null);
  useEffect(() => void current.current?.scrollIntoView({ block: "nearest" }), [chosen]);
  return (
    <ol className={styles.list} aria-label="Steps">
      {states.map((state, at) => {
        const words = state.plan?.words ?? wizardOf(state.step.kind).title;
        const message = state.problem ?? state.outcome?.error?.text;
        return (
          <li key={at} ref={at === chosen ? current : null}>
            <Button
              appearance="subtle"
              size="small"
              className={mergeClasses(styles.step, at === chosen && styles.chosen)}
              aria-current={at === chosen && "step"}
              title={message ?? words}
              onClick={() => isBusy || session.choose(at)}
            >
              <WizardIcon kind={state.step.kind} className={styles.icon} />
              <span className={styles.words}>{words}</span>
              <span className={message ? styles.failed : styles.counts}>
                {message ? "Fails" : rowCountsOf(state)?.map(withCommas).join(" → ")}
              </span>
            </Button>
          </li>
        );
      })}
    </ol>
  );
}

export function StepButtons({ session, state: { steps, chosen }, isBusy }: Props) {
  const styles = useStyles();
  const buttons = [
    { label: "Move this step up", icon: <ArrowUp16Regular />, to: chosen - 1 },
    { label: "Move this step down", icon: <ArrowDown16Regular />, to: chosen + 1 },
    { label: "Remove this step", icon: <Delete16Regular />, to: null },
  ];
  return (
    <div className={styles.buttons}>
      {buttons.map(({ label, icon, to }) => (
        <Button
          key={label}
          appearance="subtle"
          size="small"
          icon={icon}
          aria-label={label}
          title={label}
          disabledFocusable={isBusy || to === -1 || to === steps.length}
          onClick={() => (to === null ? session.remove() : session.move(to))}
        />
      ))}
    </div>
  );
}
