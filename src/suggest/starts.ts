/** The ways to take the question's tables: which comes first, and which of their rows are data. */

import { allExtraRows } from "../functions/forPane";
import { type Source, withChoices } from "../steps/table/source";
import type { Lexicon } from "./model/lexicon";
import { remembered } from "./model/maps";
import { tableOf } from "./model/readCells";
import type { Table } from "./model/table";
import type { Question } from "./question";

export interface Start {
  readonly sources: readonly Source[];
  /** More for a way that is less likely. */
  readonly cost: number;
  /** It takes other rows for data than the pane has found. */
  readonly isSecondGuess: boolean;
  /** What a chain costs more if it uses its second table, and if it does not. */
  readonly costOfSecond: { readonly used: number; readonly unused: number };
  tables(): readonly Table[];
}

/** The header and the totals of a larger table are plain enough. */
const FEW_CELLS = 1000;
const COST = {
  otherHeader: 5,
  headerOfGrid: 0.5,
  keptTotals: 8,
  secondFirst: 0.2,
  /** Whoever gives two tables expects both to be used. It is less than a join, so that none is made for nothing. */
  unusedTable: 7,
  guessedTable: 4,
};

export function startsOf({ sources, hasHeaders, isSecondOptional }: Question, lexicon: Lexicon): Start[] {
  const tables = new Map<Source, Table>();
  const tableFor = (source: Source) => remembered(tables, source, () => tableOf(source, lexicon));
  const costOfSecondIn = (own: readonly Source[]) => {
    if (own.length === 1) return { used: 0, unused: 0 };
    if (!isSecondOptional) return { used: 0, unused: COST.unusedTable };
    const startsWithGuess = own[0].area !== sources[0].area;
    return { used: COST.guessedTable, unused: startsWithGuess ? COST.guessedTable + COST.unusedTable : 0 };
  };
  const startOf = (own: readonly Source[], cost: number): Start => ({
    sources: own,
    cost,
    isSecondGuess: hasHeaders !== false && !sources.includes(own[0]),
    costOfSecond: costOfSecondIn(own),
    tables: () => own.map(tableFor),
  });

  const readings: [readonly Source[], number][] = [[sources, 0]];
  const isSmall = sources.every(({ area }) => area.rows * area.columns <= FEW_CELLS);
  if (isSmall && hasHeaders !== true && sources.every(({ headerRow }) => headerRow <= 0)) {
    const others = sources.map((source) => withChoices(source, { headerRow: source.headerRow < 0 ? 0 : -1 }));
    readings.push([others, hasHeaders === false ? COST.headerOfGrid : COST.otherHeader]);
  }
  for (const [own, cost] of isSmall ? [...readings] : []) {
    if (own.every(({ extraRows }) => allExtraRows(extraRows).length === 0)) continue;
    readings.push([own.map((source) => withChoices(source, { keepsTotals: true })), cost + COST.keptTotals]);
  }
  return readings.flatMap(([own, cost]) =>
    own.length === 1 ? [startOf(own, cost)] : [startOf(own, cost), startOf([own[1], own[0]], cost + COST.secondFirst)],
  );
}
