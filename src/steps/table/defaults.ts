import { type Column, keyOf } from "./columns";

/** The columns that a wizard starts with: the selected one where it suits, or else what the reader's kinds suggest. */

const KEY_SAMPLE_ROWS = 2000;
const FEW_VALUES = 30;
const MAIN_AMOUNT = /total|amount|sales|revenue/i;

export function selectedOf(columns: readonly Column[]): Column | undefined {
  return columns.find(({ isSelected }) => isSelected);
}

function best<T>(items: readonly T[], scoreOf: (item: T) => number): T | undefined {
  const scores = items.map(scoreOf);
  return items[scores.indexOf(Math.max(...scores))];
}

/** The column that rows are most likely grouped by. One in which every row differs makes no groups. */
export function likelyCategory(columns: readonly Column[]): Column {
  const merit = (column: Column) => {
    const { kind, variety, sample, isSelected } = column;
    const count = variety * sample.length;
    if (kind === "date") return isSelected ? 5 : 1.5;
    if (kind === "amount" || sample.length === 0) return 0;
    if (variety === 1) return 1;
    if (isSelected && (variety < 0.9 || count <= FEW_VALUES)) return 5;
    return count > 1 && count <= FEW_VALUES && !column.profile.namesThings ? 3 : 2;
  };
  return best(columns, merit) ?? columns[0];
}

/** The column that is most likely added up or ranked, if any holds amounts. */
export function likelyAmount(columns: readonly Column[]): Column | undefined {
  const merit = ({ isSelected, label, profile }: Column) => {
    if (isSelected) return 5;
    if (/balance/i.test(label)) return 0;
    if (profile.soundsLikeAmount) return MAIN_AMOUNT.test(label) ? 4 : 3;
    return profile.isScale ? 1 : 2;
  };
  return best(columns.filter(({ kind }) => kind === "amount").reverse(), merit);
}

/** The column of text that most likely names each row. */
export function likelyName(columns: readonly Column[]): Column {
  const merit = ({ profile, isSelected, variety, sample }: Column) => {
    if (profile.kind !== "text") return 0;
    const hasWords = sample.filter((key) => /\p{L}{3}/u.test(key) && !/[\d@]/.test(key)).length > sample.length / 2;
    return 1 + (isSelected && hasWords ? 4 : 0) + (hasWords ? 2 : 0) + Math.min(variety, 0.5);
  };
  return best(columns, merit) ?? columns[0];
}

export function namesakeOf(column: Column, others: readonly Column[]): Column | undefined {
  const nameOf = ({ reference }: Column) => (typeof reference === "string" ? keyOf(reference) : NaN);
  return others.find((other) => nameOf(other) === nameOf(column));
}

/** The columns that two tables most likely meet on: they share values or a name, and the second has each value once. */
export function likelyKeys(left: readonly Column[], right: readonly Column[], wantsRepeats = false): [Column, Column] {
  const { cells, headerRow } = right[0].source;
  const rows = cells.slice(headerRow + 1, headerRow + 1 + KEY_SAMPLE_ROWS);
  const known = new Map(right.map((column) => [column, new Set(rows.map((row) => keyOf(row[column.index])))]));
  const merit = ([a, b]: [Column, Column]) => {
    const shared = a.sample.filter((key) => known.get(b)?.has(key)).length / Math.max(1, a.sample.length);
    const evidence = shared + (namesakeOf(a, [b]) ? 0.6 : 0);
    const fitness = (a.kind === "label" ? 1 : 0.4) * (wantsRepeats ? 1 : b.variety);
    return evidence * fitness * (a.isSelected ? 1.3 : 1);
  };
  const pairs = left.flatMap((a) => right.map((b): [Column, Column] => [a, b]));
  return best(pairs, merit) ?? [left[0], right[0]];
}

/** The second table's columns for some keys of the first. */
export function partnersOf(
  keys: readonly Column[],
  second: readonly Column[],
  [key, partner]: readonly Column[],
): Column[] {
  return keys.map((column) =>
    column === key ? partner : (namesakeOf(column, second) ?? likelyKeys([column], second)[1]),
  );
}
