import { type Diagnosis, type Place, wordDiagnosis } from "../../functions/forPane";
import { addressOf, type Area } from "../../workbook/area";
import {
  type Argument,
  type Call,
  columnsIn,
  type Expression,
  isExpression,
  referencesIn,
} from "../expression/expression";
import { sourceRowOf } from "../expression/referenceRows";
import type { Column } from "../table/columns";
import { cellOfSource } from "../table/source";
import type { Notice } from "./notice";

/** The fields that stand for the options which a function's message may ask for. */
export const OPTION_FIELDS = {
  locale: "Numbers and dates are written as",
  negative: "Amounts below zero are marked",
  skip: "Ignore errors and unreadable values",
  many: "If several rows match",
} as const;

const ADVICE: Record<keyof typeof OPTION_FIELDS, string> = {
  locale: "Choose how they are written.",
  negative: "Choose which is below zero.",
  skip: "Correct it, or ignore it.",
  many: "Choose which to take.",
};

function hasField(option: string | undefined): option is keyof typeof OPTION_FIELDS {
  return option !== undefined && option in OPTION_FIELDS;
}

/** The field that settles a diagnosis, if the pane has one. */
export function fieldFor({ option }: Diagnosis): string | undefined {
  return hasField(option) ? OPTION_FIELDS[option] : undefined;
}

/** A diagnosis in the pane's labels and cell addresses. `argumentNamed` gives what the call was passed for a parameter. */
export function inPaneWords(diagnosis: Diagnosis, argumentNamed: (name: string) => Argument): Notice {
  let cell: Area | undefined;
  function placeInWords({ name, column, row, otherRow }: Place): string {
    const expression = argumentNamed(name);
    if (!isExpression(expression)) return name;
    const columns = columnsBehind(expression);
    const named = column === undefined && columns.length > 1 ? undefined : columns.at(column ?? 0);
    const label = named ? `“${named.label}”` : `the data on ${columnsIn(expression)[0].source.area.sheet}`;
    const cells = [row, otherRow].flatMap((at) => (at === undefined ? [] : (cellBehind(expression, at, named) ?? [])));
    if (cells.length === 0) return label;
    cell ??= cells[0];
    if (cells.length > 1) return `Rows ${cells[0].top + 1} and ${cells[1].top + 1} of ${cells[0].sheet}`;
    return named ? `${addressOf(cells[0])} (${named.label})` : `row ${cells[0].top + 1}`;
  }
  const { option } = diagnosis;
  // The pane has no place to type an option, so a remedy that asks for one gives way to the field.
  const text = wordDiagnosis(option ? { ...diagnosis, remedy: undefined } : diagnosis, placeInWords);
  return { text: hasField(option) ? `${text} ${ADVICE[option]}` : text, cell, field: fieldFor(diagnosis) };
}

/** The source columns that an argument's columns come from, one for one, as far as they do. */
function columnsBehind(argument: Argument): readonly Column[] {
  if (!isExpression(argument)) return [];
  if ("columns" in argument) return argument.columns;
  if ("stack" in argument) return argument.stack.flatMap(columnsBehind);
  if ("first" in argument) return columnsBehind(argument.otherwise);
  return keepsRows(argument) ? columnsBehind(argument.args[0]) : [];
}

function keepsRows({ name }: Call): boolean {
  return name === "TODATE" || name === "CLUSTER";
}

function cellBehind(expression: Expression, place: number, column: Column | undefined): Area | null {
  if (columnsBehind(expression).length === 0) return null;
  const [reference] = referencesIn(expression);
  const { source, index } = column ?? reference.columns[0];
  const row = sourceRowOf(reference, place);
  return row === undefined ? null : cellOfSource(source, row, index);
}
