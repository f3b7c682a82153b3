import type { Column } from "../model/columns";

export type Answers = Readonly<Record<string, string | boolean | readonly string[]>>;

export interface Choice {
  readonly value: string;
  readonly label: string;
}

export type FormField = { readonly label: string } & (
  | { readonly kind: "select"; readonly value: string; readonly choices: readonly Choice[] }
  | { readonly kind: "checklist"; readonly value: readonly string[]; readonly choices: readonly Choice[] }
  | { readonly kind: "checkbox"; readonly value: boolean }
  | { readonly kind: "text"; readonly value: string; readonly hint?: string }
);

const NONE: Choice = { value: "", label: "(none)" };

/** A wizard's fields. Asking for a field both shows it and gives its present answer, or its default. */
export class Form {
  readonly fields: FormField[] = [];

  constructor(private readonly answers: Answers) {}

  /** `choices` has a label for each value; the first is the default. */
  choice<Value extends string>(
    label: string,
    choices: Readonly<Partial<Record<Value, string>>>,
    fallback?: Value,
  ): Value {
    const listed = Object.entries(choices).map(([value, text]) => ({ value, label: text as string }));
    return this.select(label, listed, fallback ?? listed[0].value) as Value;
  }

  column(label: string, columns: readonly Column[], fallback: Column): Column {
    return columnAt(columns, this.select(label, choicesOf(columns), String(fallback.index))) ?? fallback;
  }

  optionalColumn(label: string, columns: readonly Column[]): Column | null {
    return columnAt(columns, this.select(label, [NONE, ...choicesOf(columns)], NONE.value)) ?? null;
  }

  /** At least one column, in the sheet's order. */
  columns(label: string, columns: readonly Column[], fallback: readonly Column[]): Column[] {
    const answer = this.answers[label] as readonly string[] | undefined;
    const chosen = answer ? columns.filter(({ index }) => answer.includes(String(index))) : [...fallback];
    this.fields.push({
      kind: "checklist",
      label,
      value: chosen.map(({ index }) => String(index)),
      choices: choicesOf(columns),
    });
    if (chosen.length === 0) throw new Error(`Tick at least one column under “${label}”.`);
    return chosen;
  }

  checkbox(label: string, fallback = false): boolean {
    const value = (this.answers[label] as boolean | undefined) ?? fallback;
    this.fields.push({ kind: "checkbox", label, value });
    return value;
  }

  text(label: string, fallback: string, hint?: string): string {
    const value = (this.answers[label] as string | undefined) ?? fallback;
    this.fields.push({ kind: "text", label, value, hint });
    return value;
  }

  private select(label: string, choices: readonly Choice[], fallback: string): string {
    const value = choices.find((choice) => choice.value === this.answers[label])?.value ?? fallback;
    this.fields.push({ kind: "select", label, value, choices });
    return value;
  }
}

function choicesOf(columns: readonly Column[]): Choice[] {
  return columns.map(({ index, label }) => ({ value: String(index), label }));
}

function columnAt(columns: readonly Column[], value: string): Column | undefined {
  return columns.find(({ index }) => String(index) === value);
}
