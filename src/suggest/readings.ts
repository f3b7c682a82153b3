/** Decides whether the first wanted row is a header. Where that is in doubt, both readings are searched. */

import { BLANK, type Lexicon } from "./model/lexicon";
import type { Table } from "./model/table";
import type { Question } from "./question";
import type { Terms } from "./goal/goal";

export interface Reading {
  readonly hasHeader: boolean;
  readonly terms: Terms;
  readonly cost: number;
}

export function readingsOf(
  question: Question,
  wanted: readonly number[][],
  tables: readonly Table[],
  lexicon: Lexicon,
): Reading[] {
  const { isOrdered, isPartial, hasHeaders } = question;
  const reading = (hasHeader: boolean, mustProveHeader: boolean, cost: number) => ({
    hasHeader,
    cost,
    terms: { isOrdered, isPartial, mustProveHeader },
  });
  const [asData, asHints] = [reading(false, false, 0), reading(true, false, 0)];
  if (hasHeaders) return [asHints];
  if (wanted.length === 1) return [asData];
  const fields = tables.flatMap((table) => table.fields);
  const isHeading = (id: number) => fields.some(({ heading }) => heading === id);
  const isInData = (id: number) => fields.some(({ facts }) => facts.wanted.has(id));
  const [first, second] = wanted;
  const isTextOverNumber = (id: number, at: number) =>
    id !== BLANK && !lexicon.isMeantAsNumber(id) && lexicon.isMeantAsNumber(second[at]);
  const asProof = reading(true, true, 0);
  if (hasHeaders === false) return [asData, asProof];
  if (first.some((id, at) => isTextOverNumber(id, at) && (isHeading(id) || !isInData(id)))) return [asHints];
  const isNamed = (id: number) => id !== BLANK && !lexicon.isMeantAsNumber(id) && !isInData(id);
  // Headings that were unpivoted stand in the rows below too.
  const looksLikeHeader = first.some((id, at) => isNamed(id) && !isNamed(second[at]));
  if (looksLikeHeader && first.every((id) => id === BLANK || !isInData(id))) return [asHints, { ...asData, cost: 4 }];
  const isAllNew = first.every(isNamed);
  return [asData, isAllNew ? { ...asHints, cost: 4 } : asProof];
}
