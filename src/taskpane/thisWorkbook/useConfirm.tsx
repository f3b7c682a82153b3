import { type ReactNode, useState } from "react";
import { Problem } from "../../workbook/problems";
import { Question } from "../controls/Question";
import type { Confirm } from "./readiness";

/** Lets a running job ask whether to go on. The question is null while there is none to show. */
export function useConfirm(): [question: ReactNode, confirm: Confirm] {
  const [question, setQuestion] = useState<ReactNode>(null);
  const confirm: Confirm = (warning, goOn) =>
    new Promise((resolve, reject) => {
      const answer = (choice: "goOn" | "cancel") => {
        setQuestion(null);
        if (choice === "goOn") resolve();
        else reject(new Problem("cancelled"));
      };
      setQuestion(
        <Question<"goOn"> key={warning} question={warning} answers={{ cancel: "Cancel", goOn }} answer={answer} />,
      );
    });
  return [question, confirm];
}
