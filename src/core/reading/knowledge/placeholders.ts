/** The texts that stand for a missing value, such as n/a. */

import { WordStarts } from "../../cells/wordStarts";
import { folded, setOf } from "./words";

/** These stand for a missing value wherever they are. */
const PLACEHOLDERS =
  setOf(`n/a, n.a., n.a, n\\a, #n/a, #na, n/d, n.d., k.a., k. a., s/o, null, (null), <null>, \\n, nan,
  <na>, nat, tbd, t.b.d., tba, tbc, (blank), (empty), (none), undefined, not available, not applicable, no data, н/д`);
/** These do so among numbers or dates, but among texts may be real: NA is Namibia. */
const PLACEHOLDERS_AMONG_VALUES = setOf(`na, nd, nil, none, unknown, missing, blank, empty, pending, keine, unbekannt,
  inconnu, aucun, desconocido, ninguno, нет, なし, 无`);
/** Programs write NaN and NaT. With one capital, these are people. */
const FIRST_NAMES = new Set(["Nan", "Nat"]);
const PLACEHOLDER_STARTS = new WordStarts([...PLACEHOLDERS, ...PLACEHOLDERS_AMONG_VALUES]);
const ONLY_MARKS = /^(?:-+|\?+|\.+|…|_+)$/;
const LONGEST_PLACEHOLDER = 24;

export function isPlaceholder(text: string): boolean {
  const first = text.charCodeAt(0);
  if (first >= 48 && first <= 57) return false;
  if (text.length > LONGEST_PLACEHOLDER || !PLACEHOLDER_STARTS.mayStart(text)) return false;
  const key = folded(text);
  return PLACEHOLDERS.has(key) || PLACEHOLDERS_AMONG_VALUES.has(key) || ONLY_MARKS.test(key);
}

export function isPlaceholderAmongTexts(text: string): boolean {
  return isPlaceholder(text) && !PLACEHOLDERS_AMONG_VALUES.has(folded(text)) && !FIRST_NAMES.has(text.trim());
}
