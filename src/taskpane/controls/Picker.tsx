import { Button, Combobox, makeStyles, Option, tokens } from "@fluentui/react-components";
import { useRef, useState } from "react";
import type { Choice } from "../../steps/form/form";
import { keyOf } from "../../steps/table/columns";

const useStyles = makeStyles({
  box: { display: "flex", flexWrap: "wrap", gap: "2px", minWidth: 0 },
  chip: {
    minWidth: 0,
    maxWidth: "100%",
    gap: "4px",
    padding: "0 6px",
    backgroundColor: tokens.colorBrandBackground2,
    overflowWrap: "anywhere",
    textAlign: "start",
  },
  input: { flex: "1 1 72px", minWidth: 0, "& input": { width: "100%" } },
  list: { zIndex: 2, maxHeight: "220px", minWidth: "170px" },
});

interface Props {
  readonly label: string;
  readonly choices: readonly Choice[];
  readonly chosen: readonly string[];
  readonly takesSeveral: boolean;
  /** What choosing none means. */
  readonly ifNone?: string;
  readonly onChange: (chosen: readonly string[]) => void;
}

/** Chooses from a list of any length by typing part of a name. What is chosen stays in sight. */
export function Picker({ label, choices, chosen, takesSeveral, ifNone, onChange }: Props) {
  const styles = useStyles();
  const input = useRef<HTMLInputElement>(null);
  const [query, setQuery] = useState<string | null>(null);
  const labelOf = (value: string) => choices.find((choice) => choice.value === value)?.label ?? value;
  const words = keyOf(query).split(" ");
  const offered = choices.filter(
    (choice) =>
      !(takesSeveral && chosen.includes(choice.value)) && words.every((word) => keyOf(choice.label).includes(word)),
  );

  function remove(value: string) {
    onChange(chosen.filter((other) => other !== value));
    input.current?.focus();
  }
  return (
    <div className={styles.box}>
      {takesSeveral &&
        chosen.map((value) => (
          <Button
            key={value}
            size="small"
            className={styles.chip}
            aria-label={`Remove ${labelOf(value)} from ${label}`}
            onClick={() => remove(value)}
          >
            {labelOf(value)}
            <span aria-hidden>×</span>
          </Button>
        ))}
      <Combobox
        ref={input}
        className={styles.input}
        listbox={{ className: styles.list, "aria-label": `Choices for ${label}` }}
        inlinePopup
        positioning={{
          position: "below",
          align: "end",
          strategy: "fixed",
          matchTargetSize: undefined,
          autoSize: false,
        }}
        placeholder={chosen.length > 0 ? "Add…" : (ifNone ?? "Search…")}
        value={query ?? (takesSeveral ? "" : labelOf(chosen[0]))}
        selectedOptions={takesSeveral ? [] : [...chosen]}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => setQuery(target.value)}
        onOpenChange={(_, { open }) => open || setQuery(null)}
        onOptionSelect={(_, { optionValue }) => {
          if (optionValue === undefined) return;
          setQuery(null);
          onChange(takesSeveral ? [...chosen, optionValue] : [optionValue]);
        }}
      >
        {offered.map(({ value, label: text }) => (
          <Option key={value} value={value}>
            {text}
          </Option>
        ))}
        {offered.length === 0 && <Option disabled>Nothing matches</Option>}
      </Combobox>
    </div>
  );
}
