import { Checkbox, Field, Input, makeStyles, Select, tokens } from "@fluentui/react-components";
import { useLayout } from "../layout";
import type { Answers, FormField } from "../wizards/form";

type OnAnswer = (label: string, value: Answers[string]) => void;

const useStyles = makeStyles({
  checklist: {
    display: "flex",
    flexWrap: "wrap",
    minWidth: 0,
    maxHeight: "130px",
    margin: 0,
    padding: 0,
    border: "none",
    overflowY: "auto",
    overflowWrap: "anywhere",
    "& legend": { padding: 0, fontSize: tokens.fontSizeBase200 },
  },
});

export function FormFields({ fields, onAnswer }: { fields: readonly FormField[]; onAnswer: OnAnswer }) {
  return fields.map((field) => <Control key={field.label} field={field} onAnswer={onAnswer} />);
}

function Control({ field, onAnswer }: { field: FormField; onAnswer: OnAnswer }) {
  const layout = useLayout();
  const styles = useStyles();
  const { label } = field;
  if (field.kind === "checkbox") {
    return (
      <Checkbox label={label} checked={field.value} onChange={(_, { checked }) => onAnswer(label, checked === true)} />
    );
  }
  if (field.kind === "checklist") {
    const toggled = (value: string) =>
      field.value.includes(value) ? field.value.filter((other) => other !== value) : [...field.value, value];
    return (
      <fieldset className={styles.checklist}>
        <legend>{label}</legend>
        {field.choices.map(({ value, label: name }) => (
          <Checkbox
            key={value}
            label={name}
            checked={field.value.includes(value)}
            onChange={() => onAnswer(label, toggled(value))}
          />
        ))}
      </fieldset>
    );
  }
  return (
    <Field
      label={label}
      hint={field.kind === "text" ? field.hint : undefined}
      orientation="horizontal"
      size="small"
      className={layout.field}
    >
      {field.kind === "text" ? (
        <Input value={field.value} onChange={(_, { value }) => onAnswer(label, value)} />
      ) : (
        <Select value={field.value} onChange={(_, { value }) => onAnswer(label, value)}>
          {field.choices.map((choice) => (
            <option key={choice.value} value={choice.value}>
              {choice.label}
            </option>
          ))}
        </Select>
      )}
    </Field>
  );
}
