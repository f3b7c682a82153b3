/** Decides whether a column's decimal mark is the point or the comma. */

import { quote, type Value, valueOf } from "../../../cells/cell";
import type { Diagnosis } from "../../../cells/diagnosis";
import { anyHolds, type Rule } from "../../../cells/rule";
import { forEachIndex, type Task } from "../../../cells/task";
import type { DecimalMark } from "../../knowledge/locale";
import type { AmountLayout } from "../../numbers/amountLayout";
import { isDuration, numberLayoutOf, scanNumber } from "../../numbers/numberText";
import { cellKindOf } from "../cellKind";
import type { Column } from "../column";
import { sampleOf } from "../sample";
import { amountsIn, type AmountUse } from "./amountsAmongCodes";
import { type NumberScan, scanNumbers } from "./numberScan";
import { findSlips } from "./slips";

export interface MarkDecision {
  readonly mark: DecimalMark;
  /** Why the other mark cannot be ruled out. */
  readonly objection?: Diagnosis;
  /** The first cell of the rarer kind, where cells contradict each other. */
  readonly contradictingRow?: number;
  /** The mistyped layouts, which cannot be read. */
  readonly slips?: readonly AmountUse[];
}

/** For each mark, the first row that can only be read with it. */
type Witnesses = Partial<Record<DecimalMark, number>>;

const MARK_LOCALES = "locale=en-US (decimal point) or locale=de-DE (decimal comma)";
export const CHOOSE_MARK = { remedy: `add ${MARK_LOCALES}`, option: "locale" };

interface DottedAmounts {
  /** The layouts such as 12.500, whose dot may group thousands. */
  readonly dotted: readonly AmountUse[];
  readonly holdsHundreds: boolean;
}

/** With no evidence a dot is the decimal mark, unless one of these puts that in doubt. */
const THOUSANDS_RULES: readonly Rule<DottedAmounts>[] = [
  { rule: "comma currency", looksFor: ({ dotted }) => dotted.some(({ meaning }) => meaning.suggestsComma) },
  { rule: "beside hundreds", looksFor: ({ holdsHundreds }) => holdsHundreds },
];

export function dependsOnMark({ decimals }: AmountLayout): boolean {
  return Math.abs(decimals.point - decimals.comma) > 0;
}

/** Decides a column's decimal mark from its own cells, then the call's other columns, then by default. */
export function* decideMark(column: Column, scan: NumberScan, amounts: readonly AmountUse[]): Task<MarkDecision> {
  const { locale } = column.options;
  if (locale) return { mark: locale.decimalMark };
  const { uses, areCertain } = yield* findSlips(column, amounts);
  const decision = yield* markFromCells(
    column,
    scan,
    amounts.filter((use) => !uses.includes(use)),
  );
  if (uses.length === 0 || decision.mark === "comma") return decision;
  if (areCertain) return { ...decision, slips: uses };
  const [row] = uses[0].rows;
  const cause = `${quote(column.at(row))} could be mistyped thousands, or show that the commas are decimal`;
  const remedy = `correct it, or add ${MARK_LOCALES}`;
  return { mark: "point", objection: { place: column.placeOf(row), cause, remedy, option: "locale" } };
}

function* markFromCells(column: Column, scan: NumberScan, amounts: readonly AmountUse[]): Task<MarkDecision> {
  const { point, comma } = witnessesIn(scan, amounts);
  if (point !== undefined && comma !== undefined) {
    const objection = {
      place: column.place,
      cause: `${quote(column.at(point))} and ${quote(column.at(comma))} use different decimal marks`,
      remedy: `correct one, or add ${MARK_LOCALES}`,
      option: "locale",
    };
    return { mark: "point", objection, contradictingRow: Math.max(point, comma) };
  }
  if (point !== undefined || comma !== undefined) return { mark: point === undefined ? "comma" : "point" };

  const ambiguous = amounts.filter(({ meaning }) => dependsOnMark(meaning));
  if (ambiguous.length === 0) return { mark: "point" };
  const hints = new Set(amounts.flatMap(({ meaning }) => meaning.hint ?? []));
  const marks = hints.size > 0 ? hints : yield* marksOfNeighbours(column);
  if (marks.size === 1) return { mark: [...marks][0] };

  const dotted = ambiguous.filter(({ meaning }) => meaning.decimals.point > 0);
  const looksLikeThousands =
    dotted.length > 0 && anyHolds(THOUSANDS_RULES, { dotted, holdsHundreds: yield* holdsHundreds(column) });
  if (!looksLikeThousands && marks.size === 0) return { mark: "point" };
  const [row] = (dotted[0] ?? ambiguous[0]).rows;
  return {
    mark: "point",
    objection: {
      place: column.placeOf(row),
      cause: `${quote(column.at(row))} could be thousands or decimals`,
      ...CHOOSE_MARK,
    },
  };
}

function witnessesIn({ pointRow }: NumberScan, amounts: readonly AmountUse[]): Witnesses {
  const witnesses: Witnesses = pointRow < 0 ? {} : { point: pointRow };
  for (const { meaning, rows } of amounts) {
    if (Number.isNaN(meaning.decimals.comma)) witnesses.point ??= rows[0];
    if (Number.isNaN(meaning.decimals.point)) witnesses.comma ??= rows[0];
  }
  return witnesses;
}

/** Rule "neighbouring mark": a column that shows no mark takes that of the nearest columns of amounts. */
function* marksOfNeighbours(column: Column): Task<Set<DecimalMark>> {
  const marks = new Set<DecimalMark>();
  for (const neighbours of column.neighbours()) {
    for (const neighbour of neighbours) {
      const mark = yield* neighbour.remember(markShownBy);
      if (mark) marks.add(mark);
    }
    if (marks.size > 0) break;
  }
  return marks;
}

function* markShownBy(column: Column): Task<DecimalMark | null> {
  // Answers such as "1,3" among "1,2,3", or section numbers, say nothing about amounts.
  const sample = sampleOf(column);
  const isOdd = (value: Value) => typeof value === "string" && /\d[.,]\d/.test(value) && !scanNumber(value);
  if (sample.some(isOdd) || 2 * sample.filter((value) => cellKindOf(value) === "number").length <= sample.length)
    return null;
  const scan = yield* scanNumbers(column);
  const amounts = amountsIn(column, scan);
  const { uses: slips } = yield* findSlips(column, amounts);
  const shown = Object.keys(
    witnessesIn(
      scan,
      amounts.filter((use) => !slips.includes(use)),
    ),
  ) as DecimalMark[];
  return shown.length === 1 ? shown[0] : null;
}

/** Whether a whole number of three digits is in the column: beside 980, 12.500 is likely thousands. */
function* holdsHundreds(column: Column): Task<boolean> {
  let found = false;
  yield* forEachIndex(column.length, (row) => {
    const value = valueOf(column.at(row));
    if (typeof value === "number")
      found ||= Number.isInteger(value) && Math.abs(value) >= 100 && Math.abs(value) < 1000;
    const amount = !found && typeof value === "string" ? numberLayoutOf(value)?.meaning : null;
    if (amount && !isDuration(amount)) found = amount.digitCount === 3 && amount.decimals.point === 0;
  });
  return found;
}
