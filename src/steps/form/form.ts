/** Lets a wizard ask for its fields. */

import type { Answers } from "../evaluation/notice";
import { type Column, columnsOf, keyOf } from "../table/columns";
import type { Source } from "../table/source";
import type { ValueCount } from "../table/valueCounts";

export interface Choice {
  readonly value: string;
  readonly label: string;
}

type Control =
  | { readonly kind: "select"; readonly value: string; readonly choices: readonly Choice[] }
  | { readonly kind: "pickOne"; readonly value: string; readonly choices: readonly Choice[] }
  | {
      readonly kind: "pickSeveral";
      readonly value: readonly string[];
      readonly choices: readonly Choice[];
      readonly ifNone?: string;
    }
  | { readonly kind: "ticks"; readonly value: readonly string[]; readonly choices: readonly ValueCount[] }
  | { readonly kind: "checkbox"; readonly value: boolean }
  | { readonly kind: "text"; readonly value: string; readonly hint?: string };

/** An extra field is under "More options". */
export type FormField = Control & { readonly label: string; readonly isExtra: boolean };

/** A label for each value. */
type Labels<Value extends string> = Readonly<Partial<Record<Value, string>>>;

const NONE: Choice = { value: "", label: "(none)" };

/** A wizard's fields. Asking for a field both shows it and gives its present answer, or its default. */
export class Form {
  readonly fields: FormField[] = [];
  private isExtra = false;

  constructor(
    private readonly answers: Answers,
    /** The workbook's sheets of decisions about fuzzy matches. */
    readonly decisions: readonly Source[],
    /** The step is the only one, so its result may be new columns alone, to stand beside the data. */
    readonly standsAlone: boolean,
  ) {}

  /** The fields that follow are seldom needed. */
  startExtras(): void {
    this.isExtra = true;
  }

  /** The first choice is the default, unless there is a `fallback`. */
  choice<Value extends string>(label: string, labels: Labels<Value>, fallback?: NoInfer<Value>): Value {
    const choices = listed(labels);
    return this.one("select", label, choices, fallback ?? choices[0].value) as Value;
  }

  /** At least one, in the order of choosing. */
  choices<Value extends string>(label: string, labels: Labels<Value>, fallback: readonly NoInfer<Value>[]): Value[] {
    return this.several(label, listed(labels), fallback) as Value[];
  }

  /** Answers name columns by label, so they hold when columns move. */
  column(label: string, columns: readonly Column[], fallback: Column): Column {
    return this.oneColumn(label, columns, [], fallback.label)[0];
  }

  optionalColumn(label: string, columns: readonly Column[], fallback?: Column): Column | null {
    return this.oneColumn(label, columns, [NONE], fallback?.label ?? NONE.value)[0] ?? null;
  }

  /** At least one column, unless `ifNone` says what choosing none means. */
  columns(label: string, columns: readonly Column[], fallback: readonly Column[], ifNone?: string): Column[] {
    const missing = this.missingColumns(label, columns);
    const chosen = this.several(label, [...choicesOf(columns), ...missing], labelsOf(fallback), ifNone);
    refuseIfMissing(label, missing);
    return labelled(columns, chosen);
  }

  /** At least one of a column's values. One that was ticked stays so when the data no longer has it. */
  ticks(label: string, values: readonly ValueCount[], fallback: readonly string[]): string[] {
    const spelled = (text: string) => values.find((known) => keyOf(known.text) === keyOf(text))?.text ?? text;
    const value = ((this.answers[label] as readonly string[] | undefined) ?? fallback).map(spelled);
    const gone = value.filter((text) => !values.some((known) => known.text === text));
    this.add(label, { kind: "ticks", value, choices: [...values, ...gone.map((text) => ({ text, count: 0 }))] });
    if (value.length === 0) throw new Error("Tick at least one value.");
    return value;
  }

  checkbox(label: string, fallback = false): boolean {
    const value = (this.answers[label] as boolean | undefined) ?? fallback;
    this.add(label, { kind: "checkbox", value });
    return value;
  }

  text(label: string, fallback: string, hint?: string): string {
    const value = (this.answers[label] as string | undefined) ?? fallback;
    this.add(label, { kind: "text", value, hint });
    return value;
  }

  /** A text field for a whole number from 1 up. */
  count(label: string, fallback: number): number {
    const count = Number(this.text(label, String(fallback)));
    if (!Number.isInteger(count) || count < 1) throw new Error(`Give a whole number from 1 up under “${label}”.`);
    return count;
  }

  private oneColumn(label: string, columns: readonly Column[], others: readonly Choice[], fallback: string): Column[] {
    const missing = this.missingColumns(label, columns);
    const chosen = this.one("pickOne", label, [...others, ...choicesOf(columns), ...missing], fallback);
    refuseIfMissing(label, missing);
    return labelled(columns, [chosen]);
  }

  /** The columns that were chosen but that the table has not, as when an earlier step has dropped them. */
  private missingColumns(label: string, offered: readonly Column[]): Choice[] {
    if (offered.length === 0) return [];
    const present = [NONE.value, ...labelsOf(columnsOf(offered[0].source))];
    const chosen = [(this.answers[label] as string | readonly string[] | undefined) ?? []].flat();
    return chosen.filter((name) => !present.includes(name)).map((name) => ({ value: name, label: name }));
  }

  private one(kind: "select" | "pickOne", label: string, choices: readonly Choice[], fallback: string): string {
    const value = choices.find((choice) => choice.value === this.answers[label])?.value ?? fallback;
    this.add(label, { kind, value, choices });
    return value;
  }

  private several(label: string, choices: readonly Choice[], fallback: readonly string[], ifNone?: string): string[] {
    const answer = (this.answers[label] as readonly string[] | undefined) ?? fallback;
    const value = answer.filter((chosen) => choices.some((choice) => choice.value === chosen));
    this.add(label, { kind: "pickSeveral", value, choices, ifNone });
    if (value.length === 0 && ifNone === undefined) throw new Error(`Choose at least one under “${label}”.`);
    return value;
  }

  private add(label: string, control: Control): void {
    this.fields.push({ ...control, label, isExtra: this.isExtra });
  }
}

function refuseIfMissing(field: string, [missing]: readonly Choice[]): void {
  if (missing) throw new Error(`There is no column “${missing.label}” at this step. Choose another under “${field}”.`);
}

export function labelsOf(columns: readonly Column[]): string[] {
  return columns.map(({ label }) => label);
}

function listed(labels: Labels<string>): Choice[] {
  return Object.entries(labels).map(([value, label]) => ({ value, label: label ?? value }));
}

function choicesOf(columns: readonly Column[]): Choice[] {
  return columns.map(({ label }) => ({ value: label, label }));
}

function labelled(columns: readonly Column[], labels: readonly string[]): Column[] {
  return labels.flatMap((label) => columns.find((column) => column.label === label) ?? []);
}

/** The labels of choices that are listed with more beside each label. */
export function firstsOf<Value extends string>(choices: Readonly<Record<Value, readonly string[]>>): Labels<Value> {
  const entries = Object.entries<readonly string[]>(choices).map(([value, [label]]) => [value, label]);
  return Object.fromEntries(entries) as Labels<Value>;
}
