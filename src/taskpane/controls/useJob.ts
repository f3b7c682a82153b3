import { useCallback, useEffect, useRef, useState } from "react";
import { messageOf } from "../../workbook/problems";
import type { Answer, InsertJob, Obstacle } from "../insert/claim";

export type JobState =
  | { readonly status: "idle" }
  | { readonly status: "working"; readonly activity: string; readonly fraction?: number }
  | { readonly status: "asking"; readonly obstacle: Obstacle; readonly answer: (answer: Answer) => void }
  | { readonly status: "done" | "failed"; readonly message: string };

export interface JobRunner {
  readonly state: JobState;
  readonly isBusy: boolean;
  /** Runs `work` unless another job is running. What it returns is shown when it is done. */
  start(work: (job: InsertJob) => Promise<string | void>): void;
  cancel(): void;
}

/** Runs one job at a time against the workbook, and cancels it if its screen is left. */
export function useJob(): JobRunner {
  const [state, setState] = useState<JobState>({ status: "idle" });
  const running = useRef<AbortController>(null);
  const cancel = useCallback(() => running.current?.abort(), []);
  useEffect(() => cancel, [cancel]);

  const start = useCallback<JobRunner["start"]>((work) => {
    if (running.current) return;
    const { signal } = (running.current = new AbortController());
    const report = (activity: string, fraction?: number) => setState({ status: "working", activity, fraction });
    const ask = (obstacle: Obstacle) =>
      new Promise<Answer>((answer) => {
        signal.addEventListener("abort", () => answer("cancel"));
        setState({ status: "asking", obstacle, answer });
      }).finally(() => report("Working"));
    report("Working");
    void work({ signal, report, ask })
      .then(
        (message): JobState => (message ? { status: "done", message } : { status: "idle" }),
        (error): JobState => ({ status: "failed", message: messageOf(error) }),
      )
      .then((outcome) => {
        running.current = null;
        setState(outcome);
      });
  }, []);

  return { state, isBusy: state.status === "working" || state.status === "asking", start, cancel };
}
