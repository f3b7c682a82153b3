/** Finds the parts of a text inside which a separator does not cut: brackets, quotes and amounts. */

import { amountsIn } from "./amountsInText";
import type { Stretch } from "./regex";

const OPENING_BRACKETS = "([{（［｛【「『《";
const CLOSING_BRACKETS = ")]}）］｝】」』》";
const BRACKET = new RegExp(`[${OPENING_BRACKETS}${CLOSING_BRACKETS.replace("]", "\\]")}]`, "g");
const CLOSING_QUOTES: Readonly<Record<string, string | undefined>> = { '"': '"', "“": "”", "„": "“", "«": "»" };
const SIGN_OF_ENCLOSURE = /[([{（［｛【「『《"“„«]|\d[.,]\d/;

/** A quick test that most texts fail. */
export function mayHoldEnclosure(text: string): boolean {
  return SIGN_OF_ENCLOSURE.test(text);
}

/** The cuts, given from left to right, that start inside no enclosure. It passes over the text once. */
export function cutsOutsideEnclosures(text: string, cuts: readonly Stretch[]): Stretch[] {
  if (cuts.length === 0) return [];
  // By the position of an enclosure's first character, that of its last.
  const lasts = bracketPairs(text);
  for (const [from, to] of amountsIn(text)) lasts.set(from, to - 1);
  const closingQuoteOf = quoteCloser(text);

  const kept: Stretch[] = [];
  let at = 0;
  let opensPiece = true;
  for (const cut of cuts) {
    const [from, to] = cut;
    while (at < from) {
      const last = (opensPiece ? closingQuoteOf(at) : undefined) ?? lasts.get(at) ?? at;
      opensPiece &&= text[at].trim() === "";
      at = Math.max(last, at + 1);
    }
    if (at > from) continue;
    kept.push(cut);
    at = to;
    opensPiece = true;
  }
  return kept;
}

/** Rule "bracket pair": a bracket encloses only if it has a partner, so "1) a, 2) b" and "sad :(, glad" are cut. */
function bracketPairs(text: string): Map<number, number> {
  const pairs = new Map<number, number>();
  const unclosed: (number[] | undefined)[] = [];
  BRACKET.lastIndex = 0;
  while (BRACKET.test(text)) {
    const at = BRACKET.lastIndex - 1;
    const opening = OPENING_BRACKETS.indexOf(text[at]);
    if (opening >= 0) (unclosed[opening] ??= []).push(at);
    const closing = CLOSING_BRACKETS.indexOf(text[at]);
    const partner = closing >= 0 ? unclosed[closing]?.pop() : undefined;
    if (partner !== undefined) pairs.set(partner, at);
  }
  return pairs;
}

/**
 * Rule "quoted piece": a quote encloses only if it opens a piece and is closed, so the inches of 5" nails do not.
 * A doubled quote closes nothing, as in a CSV file.
 */
function quoteCloser(text: string): (opening: number) => number | undefined {
  const neverClosed = new Set<string>();
  return (opening) => {
    const quote = CLOSING_QUOTES[text[opening]];
    if (quote === undefined || neverClosed.has(quote)) return undefined;
    let at = text.indexOf(quote, opening + 1);
    while (at >= 0 && text[at + 1] === quote) at = text.indexOf(quote, at + 2);
    if (at >= 0) return at;
    neverClosed.add(quote);
    return undefined;
  };
}
