/** Finds which words of one phrase stand for which words of another. */

import type { Phrase, Word } from "./vocabulary";
import { type Resemblance, resemblanceOf, slips } from "./wordLikeness";

/** One of the two phrases. */
export interface Side {
  readonly phrase: Phrase;
  /** For each word, the position of its partner in the other phrase, or -1. */
  readonly partners: number[];
  unlinked: number;
}

/** One word of `side`, and the one or several neighbouring words of the other side that stand for it. */
export interface Link {
  readonly side: Side;
  readonly at: number;
  readonly otherAt: number;
  readonly otherCount: number;
  readonly resemblance: Resemblance;
}

export interface Alignment {
  readonly first: Side;
  readonly second: Side;
  readonly links: readonly Link[];
}

const RUN_TOGETHER: Resemblance = { kind: "same", likeness: 0.97, edits: 0 };
const MISTYPED_RUN: Resemblance = { kind: "slip", likeness: 0.85, edits: 1 };
const ACRONYM: Resemblance = { kind: "acronym", likeness: 0.85, edits: 0 };
const LONGEST_RUN = 6;
/** Beyond this many pairs of leftover words, only equal words are linked. */
const MOST_PAIRS = 10_000;

/** Links the words of two phrases in any order, the surest links first. No word is linked twice. */
export function align(firstPhrase: Phrase, secondPhrase: Phrase): Alignment {
  const first = sideOf(firstPhrase);
  const second = sideOf(secondPhrase);
  const links: Link[] = [];
  linkEqualWords(first, second, true, links);
  if (hasColumns(firstPhrase) || hasColumns(secondPhrase)) linkEqualWords(first, second, false, links);
  const leftover = first.unlinked * second.unlinked;
  if (leftover > 0 && leftover <= MOST_PAIRS) {
    linkRuns(first, second, links);
    linkRuns(second, first, links);
    linkSimilarWords(first, second, links);
  }
  return { first, second, links };
}

function sideOf(phrase: Phrase): Side {
  const partners: number[] = [];
  for (let at = 0; at < phrase.words.length; at++) partners.push(-1);
  return { phrase, partners, unlinked: partners.length };
}

function hasColumns({ columns }: Phrase): boolean {
  return columns[columns.length - 1] > 0;
}

function addLink(link: Link, other: Side, links: Link[]): void {
  link.side.partners[link.at] = link.otherAt;
  link.side.unlinked--;
  for (let step = 0; step < link.otherCount; step++) other.partners[link.otherAt + step] = link.at;
  other.unlinked -= link.otherCount;
  links.push(link);
}

function linkEqualWords(side: Side, other: Side, inSameColumn: boolean, links: Link[]): void {
  const { words, columns } = side.phrase;
  const { words: otherWords, columns: otherColumns } = other.phrase;
  for (let at = 0; at < words.length; at++) {
    for (let otherAt = 0; otherAt < otherWords.length && side.partners[at] < 0; otherAt++) {
      if (otherWords[otherAt].meaning !== words[at].meaning || other.partners[otherAt] >= 0) continue;
      if (inSameColumn && otherColumns[otherAt] !== columns[at]) continue;
      const resemblance = resemblanceOf(words[at], otherWords[otherAt]);
      if (resemblance) addLink({ side, at, otherAt, otherCount: 1, resemblance }, other, links);
    }
  }
}

function linkSimilarWords(side: Side, other: Side, links: Link[]): void {
  const possible: Link[] = [];
  for (let at = 0; at < side.partners.length; at++) {
    if (side.partners[at] >= 0) continue;
    for (let otherAt = 0; otherAt < other.partners.length; otherAt++) {
      if (other.partners[otherAt] >= 0) continue;
      const resemblance = resemblanceOf(side.phrase.words[at], other.phrase.words[otherAt]);
      if (resemblance) possible.push({ side, at, otherAt, otherCount: 1, resemblance });
    }
  }
  if (possible.length > 1) possible.sort((a, b) => b.resemblance.likeness - a.resemblance.likeness);
  for (const link of possible) {
    if (side.partners[link.at] < 0 && other.partners[link.otherAt] < 0) addLink(link, other, links);
  }
}

/** Finds words of `side` that are neighbouring words of `parts` run together, or their initials. */
function linkRuns(side: Side, parts: Side, links: Link[]): void {
  for (let at = 0; at < side.partners.length && parts.unlinked > 1; at++) {
    const { text } = side.phrase.words[at];
    for (let otherAt = 0; otherAt < parts.partners.length - 1 && side.partners[at] < 0; otherAt++) {
      if (parts.partners[otherAt] >= 0 || parts.phrase.words[otherAt].text[0] !== text[0]) continue;
      const together = runLength(text, parts, otherAt, wholeText);
      const otherCount = together || (text.length > 1 ? runLength(text, parts, otherAt, initialOf) : 0);
      // "1 2" is not 12, but a telephone number may be grouped any way.
      if (otherCount > 0 && (text.length > 5 || !/^\d/.test(text))) {
        addLink({ side, at, otherAt, otherCount, resemblance: together ? RUN_TOGETHER : ACRONYM }, parts, links);
      } else if (isMistypedPair(text, parts, otherAt)) {
        addLink({ side, at, otherAt, otherCount: 2, resemblance: MISTYPED_RUN }, parts, links);
      }
    }
  }
}

/** Whether a word is two others run together with one slip. */
function isMistypedPair(text: string, { phrase, partners }: Side, from: number): boolean {
  const first = phrase.words[from].text;
  const second = phrase.words[from + 1].text;
  if (partners[from + 1] >= 0 || text.length < 7 || Math.min(first.length, second.length) < 2) return false;
  return (
    Math.abs(first.length + second.length - text.length) <= 1 && !/\d/.test(text) && slips(text, first + second) === 1
  );
}

export function initialOf({ text, meaning }: Word): string {
  return meaning.share <= 0.1 ? "" : text[0];
}

function wholeText({ text }: Word): string {
  return text;
}

/** How many words, two or more, spell a text; 0 if none do. */
function runLength(text: string, { phrase, partners }: Side, from: number, spell: (word: Word) => string): number {
  const end = Math.min(partners.length, from + LONGEST_RUN);
  let spelled = 0;
  let at = from;
  for (; at < end && partners[at] < 0 && spelled < text.length; at++) {
    const piece = spell(phrase.words[at]);
    if (!text.startsWith(piece, spelled)) return 0;
    spelled += piece.length;
  }
  return spelled === text.length && at - from > 1 ? at - from : 0;
}
