import { Button, Text } from "@fluentui/react-components";
import { useEffect, useRef } from "react";
import { useLayout } from "./layout";

interface Props<Answer extends string> {
  readonly question: string;
  /** A label for each answer. The first is the default. */
  readonly answers: Partial<Record<Answer | "cancel", string>>;
  readonly answer: (answer: Answer | "cancel") => void;
}

export function Question<Answer extends string>({ question, answers, answer }: Props<Answer>) {
  const layout = useLayout();
  const firstButton = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    firstButton.current?.focus();
    return () => opener?.focus();
  }, []);
  return (
    <div
      className={layout.stack}
      role="alertdialog"
      aria-label={question}
      onKeyDown={({ key }) => key === "Escape" && answer("cancel")}
    >
      <Text weight="semibold">{question}</Text>
      <div className={layout.row}>
        {Object.entries(answers).map(([value, label], at) => (
          <Button
            key={value}
            ref={at === 0 ? firstButton : undefined}
            appearance={at === 0 ? "primary" : "secondary"}
            onClick={() => answer(value as Answer)}
          >
            {label as string}
          </Button>
        ))}
      </div>
    </div>
  );
}
