import type { Phrase, Word } from "./vocabulary";
import { slips, wordLikeness } from "./wordLikeness";

/** Words of one phrase that stand for words of the other: one for one, or several for one. */
export interface Link {
  readonly first: readonly number[];
  readonly second: readonly number[];
  readonly likeness: number;
}

const LIKENESS = { runTogether: 0.97, mistypedRun: 0.85, acronym: 0.85 };
const LONGEST_RUN = 6;
/** Beyond this many pairs of leftover words, only equal words are linked. */
const MOST_PAIRS = 10_000;

interface Side {
  readonly phrase: Phrase;
  readonly linked: boolean[];
}

/** Links the words of two phrases in any order, the surest links first. No word is linked twice. */
export function align(first: Phrase, second: Phrase): Link[] {
  const [a, b] = [first, second].map((phrase): Side => ({ phrase, linked: phrase.words.map(() => false) }));
  const links: Link[] = [];
  const link = (inFirst: number[], inSecond: number[], likeness: number) => {
    for (const at of inFirst) a.linked[at] = true;
    for (const at of inSecond) b.linked[at] = true;
    links.push({ first: inFirst, second: inSecond, likeness });
  };

  for (const sameColumn of [true, false]) {
    for (const at of unlinked(a)) {
      const word = first.words[at];
      const other = second.words.findIndex(
        ({ meaning }, place) =>
          meaning === word.meaning && !b.linked[place] && (!sameColumn || second.columns[place] === first.columns[at]),
      );
      if (other >= 0) link([at], [other], wordLikeness(word, second.words[other]));
    }
  }
  const leftover = unlinked(a).length * unlinked(b).length;
  if (leftover === 0 || leftover > MOST_PAIRS) return links;

  linkRuns(a, b, (whole, run, likeness) => link([whole], run, likeness));
  linkRuns(b, a, (whole, run, likeness) => link(run, [whole], likeness));

  const pairs: { at: number; other: number; likeness: number }[] = [];
  const others = unlinked(b);
  for (const at of unlinked(a)) {
    for (const other of others) {
      const likeness = wordLikeness(first.words[at], second.words[other]);
      if (likeness > 0) pairs.push({ at, other, likeness });
    }
  }
  for (const { at, other, likeness } of pairs.sort((x, y) => y.likeness - x.likeness)) {
    if (!a.linked[at] && !b.linked[other]) link([at], [other], likeness);
  }
  return links;
}

function unlinked({ linked }: Side): number[] {
  const places: number[] = [];
  for (let at = 0; at < linked.length; at++) if (!linked[at]) places.push(at);
  return places;
}

/** Finds words of `wholes` that are neighbouring words of `parts` run together, or their initials. */
function linkRuns(wholes: Side, parts: Side, link: (whole: number, run: number[], likeness: number) => void): void {
  for (const whole of unlinked(wholes)) {
    const { text } = wholes.phrase.words[whole];
    for (let from = 0; from < parts.linked.length - 1 && !wholes.linked[whole]; from++) {
      if (parts.linked[from] || parts.phrase.words[from].text[0] !== text[0]) continue;
      const together = runSpelling(text, parts, from, (word) => word.text);
      const run = together ?? (text.length > 1 ? runSpelling(text, parts, from, initialOf) : null);
      // "1 2" is not 12, but a telephone number may be grouped any way.
      if (run && (text.length > 5 || !/^\d/.test(text)))
        link(whole, run, together ? LIKENESS.runTogether : LIKENESS.acronym);
      else if (isMistypedPair(text, parts, from)) link(whole, [from, from + 1], LIKENESS.mistypedRun);
    }
  }
}

/** Whether a word is two others run together with one slip. */
function isMistypedPair(text: string, { phrase, linked }: Side, from: number): boolean {
  const [first, second] = [phrase.words[from].text, phrase.words[from + 1].text];
  if (linked[from + 1] || text.length < 7 || Math.min(first.length, second.length) < 3) return false;
  return (
    Math.abs(first.length + second.length - text.length) <= 1 && !/\d/.test(text) && slips(text, first + second) === 1
  );
}

export function initialOf({ text, meaning }: Word): string {
  return meaning.share <= 0.1 ? "" : text[0];
}

function runSpelling(
  text: string,
  { phrase, linked }: Side,
  from: number,
  spell: (word: Word) => string,
): number[] | null {
  const run: number[] = [];
  let spelled = 0;
  for (let at = from; at < linked.length && !linked[at] && run.length < LONGEST_RUN && spelled < text.length; at++) {
    const piece = spell(phrase.words[at]);
    if (!text.startsWith(piece, spelled)) return null;
    spelled += piece.length;
    run.push(at);
  }
  return spelled === text.length && run.length > 1 ? run : null;
}
