/** Decides whether the first wanted row is a header. Where that is in doubt, both readings are searched. */

import type { Terms } from "./goal/goal";
import { BLANK, type Lexicon } from "./model/lexicon";
import type { Table } from "./model/table";
import type { Question } from "./question";

export interface Reading {
  readonly hasHeader: boolean;
  readonly terms: Terms;
  readonly cost: number;
}

const COST_OF_LESS_LIKELY = 4;

/** The likeliest first. */
export function readingsOf(
  question: Question,
  wanted: readonly number[][],
  tables: readonly Table[],
  lexicon: Lexicon,
): Reading[] {
  const { isOrdered, isPartial, hasHeaders } = question;
  const terms = { isOrdered, isPartial, mustProveHeader: false };
  const asData = { hasHeader: false, terms, cost: 0 };
  const asHeader = { hasHeader: true, terms, cost: 0 };
  const asHeaderIfProved = { ...asHeader, terms: { ...terms, mustProveHeader: true } };
  if (hasHeaders) return [asHeader];

  const fields = tables.flatMap((table) => table.fields);
  const isHeading = (id: number) => fields.some(({ heading }) => heading === id);
  const isInData = (id: number) => fields.some(({ facts }) => facts.wanted.has(id));
  const isText = (id: number) => id !== BLANK && !lexicon.isMeantAsNumber(id);
  const isNewText = (id: number) => isText(id) && !isInData(id);
  const [first, second] = wanted;
  if (wanted.length === 1) return first.every((id) => isNewText(id) && isHeading(id)) ? [asHeader] : [asData];
  if (hasHeaders === false) return [asData, asHeaderIfProved];

  if (first.some((id, at) => isNewText(id) && lexicon.isMeantAsNumber(second[at]))) return [asHeader];
  // Headings that were unpivoted are new texts too, but so are those in the rows under them.
  const standsOut = first.some((id, at) => isNewText(id) && !isNewText(second[at]));
  if (standsOut && first.every((id) => id === BLANK || !isInData(id)))
    return [asHeader, { ...asData, cost: COST_OF_LESS_LIKELY }];
  return [asData, first.every(isNewText) ? { ...asHeader, cost: COST_OF_LESS_LIKELY } : asHeaderIfProved];
}
