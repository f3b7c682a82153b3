/** Weighs the columns of records against each other. */

import type { TextColumns } from "../../reading/column/comparing/comparableTexts";

/** A cell of more words than this is more description than name. */
const NAME_WORDS = 10;
const SAMPLED_ROWS = 200;

/** What a word weighs in each column of tables that have the same ones. Long descriptions count for little, as they would drown the name. */
export function columnWeightsOf(tables: readonly TextColumns[]): number[] {
  if (tables[0].length === 1) return [1];
  const weights = tables[0].map((_, column) => {
    const words = Math.max(...tables.map((columns) => usualWordCount(columns[column])));
    return Math.min(1, NAME_WORDS / words) ** 2;
  });
  const heaviest = Math.max(...weights);
  return weights.map((weight) => weight / heaviest);
}

function usualWordCount(texts: readonly string[]): number {
  const stride = Math.ceil(texts.length / SAMPLED_ROWS);
  const filled = texts.filter((text, row) => row % stride === 0 && text !== "");
  return filled.reduce((words, text) => words + text.split(" ").length, 0) / Math.max(1, filled.length);
}
