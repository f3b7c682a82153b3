import { Button, Field, MessageBar, MessageBarBody, ProgressBar, Text } from "@fluentui/react-components";
import { useEffect, useRef } from "react";
import { useLayout } from "../layout";
import type { Answer } from "../model/insert";
import { addressOf, type Area } from "../workbook/area";
import type { JobRunner } from "./useJob";

export function Message({ intent, children }: { intent: "error" | "success" | "info"; children: string }) {
  const layout = useLayout();
  return (
    <MessageBar intent={intent} layout="multiline" role={intent === "error" ? "alert" : "status"}>
      <MessageBarBody className={layout.message}>{children}</MessageBarBody>
    </MessageBar>
  );
}

/** Progress with Cancel, the question about filled cells, or how the job ended. */
export function JobStatus({ job: { state, cancel } }: { job: JobRunner }) {
  const layout = useLayout();
  switch (state.status) {
    case "idle":
      return null;
    case "asking":
      return <OverwriteQuestion area={state.area} answer={state.answer} />;
    case "working":
      return (
        <div className={layout.row}>
          <Field className={layout.grow} label={`${state.activity}…`}>
            <ProgressBar value={state.fraction} thickness="large" />
          </Field>
          <Button onClick={cancel}>Cancel</Button>
        </div>
      );
    default:
      return <Message intent={state.status === "done" ? "success" : "error"}>{state.message}</Message>;
  }
}

function OverwriteQuestion({ area, answer }: { area: Area; answer: (answer: Answer) => void }) {
  const layout = useLayout();
  const safeButton = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    safeButton.current?.focus();
    return () => opener?.focus();
  }, []);
  const question = `${addressOf(area)} has filled cells. What should happen to them?`;
  return (
    <div
      className={layout.stack}
      role="alertdialog"
      aria-label={question}
      onKeyDown={({ key }) => key === "Escape" && answer("cancel")}
    >
      <Text weight="semibold">{question}</Text>
      <div className={layout.row}>
        <Button ref={safeButton} appearance="primary" onClick={() => answer("elsewhere")}>
          Keep them, insert further right
        </Button>
        <Button onClick={() => answer("replace")}>Replace them</Button>
        <Button onClick={() => answer("cancel")}>Cancel</Button>
      </div>
    </div>
  );
}
