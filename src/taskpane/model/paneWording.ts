import { addressOf, type Area } from "../workbook/area";
import { type Argument, type Call, columnsIn, type Expression, isExpression, referencesIn } from "./call";
import type { Column } from "./columns";
import type { Notice } from "./notice";
import { sourceRowOf } from "./referenceRows";
import { cellOfSource } from "./source";

/** The fields that stand for the options which a function's message may ask for. */
export const OPTION_FIELDS = {
  locale: "Numbers and dates are written as",
  negative: "Amounts below zero are marked",
  skip: "Ignore errors and unreadable values",
  many: "If several rows match",
} as const;

const REQUESTS: readonly (readonly [pattern: RegExp, field: string, advice: string])[] = [
  [/(?:add|change) (?:a )?locale/, OPTION_FIELDS.locale, "Choose how they are written."],
  [/add negative=/, OPTION_FIELDS.negative, "Choose which is below zero."],
  [/the option skip/, OPTION_FIELDS.skip, "Correct it, or ignore it."],
  [/add many=/, OPTION_FIELDS.many, "Choose which to take."],
];
const PLACE = /(?:[Rr]ows? ([\d,]+)(?: and ([\d,]+))? of )?(?:column (\d+) of )?⟦(\d+)⟧/g;

/** A function's message in the pane's labels and cell addresses, with the field that settles it. */
export function inPaneWords(message: string, origins: readonly Expression[]): Notice {
  let cell: Area | undefined;
  const placed = message.replace(PLACE, (_, row?: string, otherRow?: string, column?: string, origin?: string) => {
    const expression = origins[Number(origin)];
    const columns = columnsBehind(expression);
    const named = column ? columns[Number(column) - 1] : columns.length === 1 ? columns[0] : undefined;
    const label = named ? `“${named.label}”` : `the data on ${columnsIn(expression)[0].source.area.sheet}`;
    const cells = [row, otherRow].flatMap((place) => (place ? (cellBehind(expression, place, named) ?? []) : []));
    if (cells.length === 0) return label;
    cell ??= cells[0];
    if (cells.length > 1) return `Rows ${cells[0].top + 1} and ${cells[1].top + 1} of ${cells[0].sheet}`;
    return named ? `${addressOf(cells[0])} (${named.label})` : `row ${cells[0].top + 1}`;
  });
  const [, field, advice] = REQUESTS.find(([pattern]) => pattern.test(placed)) ?? [];
  const isAboutOptions = field !== undefined || /to options/.test(placed);
  const cause = isAboutOptions ? placed.replace(/;[^;]*$/, ".") : placed;
  return { text: advice ? `${cause} ${advice}` : cause, cell, field };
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

function cellBehind(expression: Expression, place: string, column: Column | undefined): Area | null {
  if (columnsBehind(expression).length === 0) return null;
  const [reference] = referencesIn(expression);
  const { source, index } = column ?? reference.columns[0];
  const row = sourceRowOf(reference, Number(place.replaceAll(",", "")) - 1);
  return row === undefined ? null : cellOfSource(source, row, index);
}
