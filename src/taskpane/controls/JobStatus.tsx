import { Button, Field, MessageBar, MessageBarBody, ProgressBar } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { addressOf } from "../../workbook/area";
import type { Answer, Obstacle } from "../insert/claim";
import { useLayout } from "./layout";
import { Question } from "./Question";
import type { JobRunner } from "./useJob";

export function Message({
  intent,
  children,
}: {
  intent: "error" | "success" | "info" | "warning";
  children: ReactNode;
}) {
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
      return <ObstacleQuestion obstacle={state.obstacle} answer={state.answer} />;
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

function ObstacleQuestion({
  obstacle: { kind, area },
  answer,
}: {
  obstacle: Obstacle;
  answer: (answer: Answer) => void;
}) {
  if (kind === "hiddenRows") {
    const question = `${addressOf(area)} has hidden or filtered rows, which would hide part of the result.`;
    return (
      <Question<Answer>
        question={question}
        answers={{ newSheet: "Insert on a new sheet", cancel: "Cancel" }}
        answer={answer}
      />
    );
  }
  const question = `${addressOf(area)} has filled cells. What should happen to them?`;
  const answers = { elsewhere: "Keep them, insert further right", replace: "Replace them", cancel: "Cancel" };
  return <Question<Answer> question={question} answers={answers} answer={answer} />;
}
