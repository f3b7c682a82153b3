/** Words a function's diagnosis with the pane's labels, fields and cell addresses. */

import { type Diagnosis, type Place, wordDiagnosis } from "../../functions/forPane";
import { addressOf, type Area } from "../../workbook/area";
import { type Argument, type Call, isExpression, referencesIn, sourcesIn } from "../expression/expression";
import { sourceRowsOf } from "../expression/referenceRows";
import type { Column } from "../table/columns";
import { cellOfSource, nameOfSource } from "../table/source";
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
    const [source] = sourcesIn(expression);
    const label = named ? `“${named.label}”` : `the data of ${nameOfSource(source)}`;
    const sourceRows = columns.length > 0 ? sourceRowsOf(referencesIn(expression)[0]) : [];
    const rows = [row, otherRow].flatMap((at) => (at === undefined ? [] : (sourceRows[at] ?? [])));
    if (rows.length === 0) return label;
    const own = cellOfSource(source, rows[0], (named ?? columns[0]).index);
    cell ??= own;
    const [first, second] = rows.map((at) => source.area.top + at + 1);
    if (second) return `Rows ${first} and ${second} of ${source.area.sheet}`;
    const place = own && named ? addressOf(own) : `row ${first}${own ? "" : ` of ${source.area.sheet}`}`;
    return named ? `${place} (${named.label})` : place;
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
  return "name" in argument && keepsRows(argument) ? columnsBehind(argument.args[0]) : [];
}

function keepsRows({ name }: Call): boolean {
  return name === "TODATE" || name === "CLUSTER";
}
