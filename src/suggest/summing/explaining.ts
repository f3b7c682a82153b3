/** Works back from the wanted figures to the summaries that give them. Each has the rows of every wanted row's group. */

import { type How, HOWS, numberOf, wantedOfFigure } from "../model/figures";
import { BLANK } from "../model/lexicon";
import type { Rows } from "../model/table";
import type { Grouping } from "../moves/grouping";
import type { Figure, KeyChoice } from "./keyChoices";

const MOST_ALTERNATIVES = 3;
const MOST_ACROSS = 60;
const MANY_ROWS = 1000;
const MOST_FIGURES_OF_MANY_ROWS = 8;

function wantedOf({ groupable: { table } }: KeyChoice, { how, of }: Figure, rows: Rows): number {
  return of === undefined ? table.lexicon.wantedFor(rows.length) : wantedOfFigure(how, table.fields[of], rows);
}

/** Null if the table has no column that counts all rows, for when their count stands beside other figures. */
function groupingOf({ groupable, fields: keys }: KeyChoice, figures: readonly Figure[]): Grouping | null {
  const { table, ownWidth } = groupable;
  const values = [...new Set(figures.flatMap(({ of }) => of ?? []))];
  const isFilled = (at: number) => table.fields[at].facts.blanks === 0;
  if (values.length > 0 && figures.some(({ of }) => of === undefined) && !values.some(isFilled)) {
    const counted = table.columns.find((at) => at < ownWidth && isFilled(at) && table.fields[at].facts.isNumeric);
    if (counted === undefined) return null;
    values.push(counted);
  }
  return { keys, values, hows: [...new Set(figures.map(({ how }) => how))] };
}

function isFraction({ goal }: KeyChoice, column: number): boolean {
  return goal.values[column].every((id) => goal.lexicon.numbers[id] > 0 && goal.lexicon.numbers[id] <= 1);
}

/** A quick test for a list, on the first wanted row's group and the likeliest figures. */
export function mayGiveFirstRow(choice: KeyChoice, rows: Rows): boolean {
  const [[column, possible]] = choice.figures;
  const likeliest = rows.length > MANY_ROWS ? possible.slice(0, MOST_FIGURES_OF_MANY_ROWS) : possible;
  const gives = (figure: Figure) => wantedOf(choice, figure, rows) === choice.goal.rows[0][column];
  return rows.length > 0 && (isFraction(choice, column) || likeliest.some(gives));
}

/** A row for each group. `all` has the rows of the other groups too. One column may be left to a later move. */
export function* asList(choice: KeyChoice, groups: readonly Rows[], all: () => Rows): Iterable<Grouping> {
  const { goal } = choice;
  const explained: Figure[][] = [];
  let pending: number | undefined;
  for (const [column, possible] of choice.figures) {
    const gives = (figure: Figure) =>
      groups.every((rows, at) => wantedOf(choice, figure, rows) === goal.rows[at][column]);
    const fitting = possible.filter(gives);
    if (fitting.length > 0) explained.push(fitting);
    else if (goal.isNumeric(column) && pending === undefined) pending = column;
    else return;
  }
  const likeliest = explained.map(([first]) => first);
  const shared = pending !== undefined && isFraction(choice, pending) && figureSharedIn(choice, pending, groups, all());
  let sets: Figure[][] = [];
  if (shared) sets = [[shared, ...likeliest]];
  else if (explained.length > 0)
    sets = explained[0].slice(0, MOST_ALTERNATIVES).map((figure) => [figure, ...likeliest.slice(1)]);
  // It may be a share within a larger group.
  else if (pending !== undefined && isFraction(choice, pending) && choice.fields.length > 1)
    sets = addingUp(choice, pending).map((figure) => [figure]);
  for (const figures of sets) {
    const grouping = groupingOf(choice, figures);
    if (grouping) yield { ...grouping, hasShares: Boolean(shared) };
  }
}

/** The figures that can have shares. */
function addingUp({ figures }: KeyChoice, column: number): Figure[] {
  return [{ how: "count" }, ...(figures.get(column)?.filter(({ how }) => how === "sum") ?? [])];
}

function figureSharedIn(choice: KeyChoice, column: number, groups: readonly Rows[], all: Rows): Figure | undefined {
  const { goal, groupable } = choice;
  return addingUp(choice, column).find(({ of }) => {
    const sizeOf = (rows: Rows) => (of === undefined ? rows.length : numberOf("sum", groupable.table.fields[of], rows));
    const whole = sizeOf(all);
    return groups.every((rows, at) => goal.lexicon.wantedFor(sizeOf(rows) / whole) === goal.rows[at][column]);
  });
}

/** The groups are divided by one more column, which the result does not show. */
export function* withHiddenKey(choice: KeyChoice, groups: readonly Rows[], hidden: number): Iterable<Grouping> {
  const { goal, groupable } = choice;
  const parts = groups.map((rows) => groupable.table.groups([hidden], rows));
  const figures: Figure[] = [];
  for (const [column, possible] of choice.figures) {
    const gives = (figure: Figure) =>
      HOWS[figure.how] < HOWS.first &&
      parts.every((own, at) => own.some((rows) => wantedOf(choice, figure, rows) === goal.rows[at][column]));
    const figure = possible.find(gives);
    if (!figure) return;
    figures.push(figure);
  }
  const grouping = groupingOf(choice, figures);
  if (grouping) yield { ...grouping, keys: [...grouping.keys, hidden] };
}

/** Each wanted column of figures is for one value of the column `across`. */
export function* asPivot(choice: KeyChoice, groups: readonly Rows[], across: number): Iterable<Grouping> {
  const { goal, groupable } = choice;
  const { table } = groupable;
  const { ids, facts } = table.fields[across];
  if (facts.values.length > MOST_ACROSS) return;
  const cells = groups.map((rows) => new Map(table.groups([across], rows).map((cell) => [ids[cell[0]], cell])));
  const isZero = (id: number) => goal.lexicon.numbers[id] === 0;

  /** The value across for which a figure gives a wanted column. */
  const valueFor = (figure: Figure, column: number, fillsZero: boolean, taken: ReadonlySet<string>) =>
    facts.values.find(
      (value) =>
        !taken.has(`${figure.of} ${value}`) &&
        cells.every((own, at) => {
          const [rows, wanted] = [own.get(value), goal.rows[at][column]];
          if (rows) return wantedOf(choice, figure, rows) === wanted;
          return fillsZero ? isZero(wanted) : wanted === BLANK;
        }),
    );

  const columns = [...choice.figures.keys()];
  const hasZeros = columns.some((column) => goal.values[column].some(isZero));
  for (const how of ["sum", "count", "first", "average", "max", "min", "distinct", "join"] as How[]) {
    for (const fillsZero of hasZeros ? [false, true] : [false]) {
      const [used, taken] = [[] as Figure[], new Set<string>()];
      const isExplained = (column: number) => {
        const possible =
          choice.figures.get(column)?.filter((figure) => figure.how === how && figure.of !== across) ?? [];
        const isUsed = ({ of }: Figure) => used.some((figure) => figure.of === of);
        for (const figure of [...possible.filter(isUsed), ...possible.filter((other) => !isUsed(other))]) {
          const value = valueFor(figure, column, fillsZero, taken);
          if (value === undefined) continue;
          taken.add(`${figure.of} ${value}`);
          used.push(figure);
          return true;
        }
        return false;
      };
      const grouping = columns.every(isExplained) && groupingOf(choice, used);
      if (!grouping || grouping.values.length >= columns.length) continue;
      yield { ...grouping, across, fillsZero };
      break;
    }
  }
}
