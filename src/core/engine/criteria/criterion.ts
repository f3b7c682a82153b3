import { type Cell, type ErrorCell, type Value, valueOf } from "../../cells/cell";
import { toFifteenDigits } from "../../cells/precision";
import type { ReadingOptions } from "../../reading/knowledge/options";
import { longInteger } from "../../reading/numbers/digitCodes";
import { scanNumber } from "../../reading/numbers/numberText";

export type Operator = "=" | "<>" | "<" | "<=" | ">" | ">=";

export interface Criterion {
  /** Null for a bare value. */
  readonly operator: Operator | null;
  readonly operand: Exclude<Value, null>;
}

const ERROR_NAME = /^#(?:N\/A|(?:NULL|DIV\/0|VALUE|REF|NUM|SPILL|CALC|FIELD|BLOCKED|CONNECT|BUSY)!|NAME\?)$/i;

/** Spellings that the other functions read but COUNTIF does not: 555 123, 30-, USD 5. */
const FOREIGN_TO_EXCEL = /\d[\s'’]\d|[-–]\s*$|\p{L}{2}|[^\P{L}e]/iu;

export function readCriterion(cell: Cell): Criterion {
  const value = valueOf(cell) ?? 0;
  if (typeof value !== "string") return { operator: null, operand: value };
  const operator = (/^(?:<>|[<>]=?|=)/.exec(value)?.[0] ?? null) as Operator | null;
  return { operator, operand: value.slice(operator?.length ?? 0) };
}

/** The logical or error that COUNTIF takes a text for, if any. */
export function constantNamed(text: string): boolean | ErrorCell | null {
  if (/^(?:true|false)$/i.test(text)) return text.length === 4;
  return ERROR_NAME.test(text) ? { type: "Error", basicValue: text.toUpperCase() } : null;
}

/** The number that COUNTIF takes a text for, or NaN. */
export function numberNamed(text: string, { locale }: ReadingOptions): number {
  const scanned = scanNumber(text);
  if (!scanned || (!locale && FOREIGN_TO_EXCEL.test(text))) return NaN;
  return toFifteenDigits(scanned[locale?.decimalMark ?? "point"]);
}

/** As `numberNamed`, but long IDs, which a number could not tell apart, stay text. */
export function numberEqualTo(text: string, options: ReadingOptions): number {
  return longInteger(text) === null ? numberNamed(text, options) : NaN;
}
