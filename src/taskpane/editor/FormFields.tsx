/** Draws the fields that a wizard asks for. */

import { Checkbox, Field, Input, makeStyles, Select } from "@fluentui/react-components";
import type { Answers } from "../../steps/evaluation/notice";
import type { FormField } from "../../steps/form/form";
import { useLayout } from "../controls/layout";
import { Picker } from "../controls/Picker";
import { TickList } from "../controls/TickList";

export type OnAnswers = (answers: Answers) => void;

const useStyles = makeStyles({
  fields: { display: "flex", flexWrap: "wrap", gap: "4px 0", "& > .fui-Field": { flex: "1 0 100%", minWidth: 0 } },
  checkbox: {
    "& label": { paddingBlock: "4px", fontSize: "12px" },
    "& .fui-Checkbox__indicator": { margin: "6px 4px 4px 0" },
  },
});

export function FormFields({ fields, onAnswers }: { fields: readonly FormField[]; onAnswers: OnAnswers }) {
  const layout = useLayout();
  const styles = useStyles();
  return (
    <div className={styles.fields}>
      {fields.map((field) => {
        const { label } = field;
        const answer = (value: Answers[string]) => onAnswers({ [label]: value });
        if (field.kind === "ticks")
          return <TickList key={label} label={label} values={field.choices} ticked={field.value} onChange={answer} />;
        return field.kind === "checkbox" ? (
          <Checkbox
            key={label}
            className={styles.checkbox}
            label={label}
            checked={field.value}
            onChange={(_, { checked }) => answer(checked === true)}
          />
        ) : (
          <Field
            key={label}
            label={label}
            hint={field.kind === "text" ? field.hint : undefined}
            orientation="horizontal"
            size="small"
            className={layout.field}
          >
            <Control field={field} answer={answer} />
          </Field>
        );
      })}
    </div>
  );
}

function Control({
  field,
  answer,
}: {
  field: Exclude<FormField, { kind: "checkbox" | "ticks" }>;
  answer: (value: Answers[string]) => void;
}) {
  switch (field.kind) {
    case "text":
      return <Input value={field.value} onChange={(_, { value }) => answer(value)} />;
    case "pickOne":
      return (
        <Picker
          label={field.label}
          choices={field.choices}
          chosen={[field.value]}
          takesSeveral={false}
          onChange={([value]) => answer(value)}
        />
      );
    case "pickSeveral":
      return (
        <Picker
          label={field.label}
          choices={field.choices}
          chosen={field.value}
          takesSeveral
          ifNone={field.ifNone}
          onChange={answer}
        />
      );
    default:
      return (
        <Select value={field.value} onChange={(_, { value }) => answer(value)}>
          {field.choices.map((choice) => (
            <option key={choice.value} value={choice.value}>
              {choice.label}
            </option>
          ))}
        </Select>
      );
  }
}
