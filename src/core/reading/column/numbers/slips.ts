/** Finds the mistyped cells among grouped numbers, which would otherwise be evidence of a decimal comma. */

import { textOf, valueOf } from "../../../cells/cell";
import { firstThatHolds, type Rule } from "../../../cells/rule";
import { forEachIndex, type Task } from "../../../cells/task";
import type { Column } from "../column";
import type { AmountUse } from "./amountsAmongCodes";
import { cellCountOf } from "./numberScan";

export interface Slips {
  readonly uses: readonly AmountUse[];
  /** If not, they may as well be decimals, and the user is asked. */
  readonly areCertain: boolean;
}

interface GroupedColumn {
  readonly column: Column;
  /** The cells that are one slip from being well grouped. */
  readonly suspects: readonly AmountUse[];
  readonly grouped: readonly AmountUse[];
  /** The real whole numbers of four digits or more, which is what Excel makes of well-grouped ones. */
  readonly realThousands: number;
}

/** 12,50 is also a common decimal, so it takes this many grouped cells to make a suspect of a single one. */
const GROUPED_PER_LONE_DECIMAL = 3;

const SLIP_RULES: readonly (Rule<GroupedColumn> & { readonly areCertain: boolean })[] = [
  {
    // 13,5000 or 09,380.
    rule: "grouping slip",
    looksFor: ({ suspects, grouped, realThousands }) => cellCountOf(grouped) + realThousands > cellCountOf(suspects),
    vetoes: [({ suspects }) => suspects.some(({ meaning }) => meaning.slip !== "extra digit")],
    areCertain: true,
  },
  {
    // 12,50 or 1234,567 beside 1,234,567, whose commas can only group.
    rule: "proven grouping",
    looksFor: ({ suspects, grouped }) =>
      cellCountOf(grouped) > cellCountOf(suspects) &&
      grouped.some(({ meaning }) => Number.isNaN(meaning.decimals.comma)),
    areCertain: true,
  },
  {
    // Decimals differ in length because their last zeros are dropped, and 13,50 beside 12,000 has kept them.
    rule: "dropped digit",
    looksFor: (evidence) => isLoneSuspect(evidence) && keepsLastZeros(evidence),
    vetoes: [({ suspects }) => suspects[0].meaning.slip !== "missing digit"],
    areCertain: true,
  },
  { rule: "lone decimal", looksFor: isLoneSuspect, areCertain: false },
];

const NO_SLIPS: Slips = { uses: [], areCertain: true };

export function* findSlips(column: Column, amounts: readonly AmountUse[]): Task<Slips> {
  const suspects = amounts.filter(({ meaning }) => Number.isNaN(meaning.decimals.point));
  if (suspects.length === 0 || suspects.some(({ meaning }) => !meaning.slip)) return NO_SLIPS;
  const grouped = amounts.filter(({ meaning }) => meaning.groupsWithCommas);
  let realThousands = 0;
  yield* forEachIndex(column.length, (row) => {
    const value = valueOf(column.at(row));
    if (typeof value === "number" && Number.isInteger(value) && Math.abs(value) >= 1000) realThousands++;
  });
  const rule = firstThatHolds(SLIP_RULES, { column, suspects, grouped, realThousands });
  return rule ? { uses: suspects, areCertain: rule.areCertain } : NO_SLIPS;
}

function isLoneSuspect({ suspects, grouped }: GroupedColumn): boolean {
  return cellCountOf(suspects) === 1 && cellCountOf(grouped) >= GROUPED_PER_LONE_DECIMAL;
}

/** Whether the suspect, or most of the grouped cells, end in a zero. */
function keepsLastZeros({ column, suspects, grouped }: GroupedColumn): boolean {
  const endsInZero = (row: number) => /0\D*$/.test(textOf(column.at(row)));
  const rows = grouped.flatMap((use) => use.rows);
  return endsInZero(suspects[0].rows[0]) || 2 * rows.filter(endsInZero).length > rows.length;
}
