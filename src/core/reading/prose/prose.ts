/** Defines running text, out of which one kind of thing after another is taken. */

/** Stands for each character that was taken, so that the others keep their places. */
const TAKEN = "_";

export interface Mention {
  readonly at: number;
  readonly text: string;
}

/** Gives the start of the match that is meant, or null. `before` is the two characters in front of it. */
type Accept = (match: string, before: string) => string | null;

export class Prose {
  constructor(public rest: string) {}

  /**
   * Takes the accepted matches out. A refused match is passed over whole, unless `mayOverlap`: that is only for
   * patterns of bounded length, as others would take quadratic time.
   */
  take(pattern: RegExp, accept: Accept, mayOverlap = false): Mention[] {
    const { rest } = this;
    const mentions: Mention[] = [];
    let kept = "";
    pattern.lastIndex = 0;
    for (let match = pattern.exec(rest); match; match = pattern.exec(rest)) {
      const at = match.index;
      const text = accept(match[0], rest.slice(Math.max(0, at - 2), at));
      if (text) {
        mentions.push({ at, text });
        kept += rest.slice(kept.length, at) + TAKEN.repeat(text.length);
      } else if (mayOverlap) {
        // Two steps, as one could end inside a surrogate pair, where the search would step back for ever.
        pattern.lastIndex = at + 2;
      }
    }
    this.rest = kept + rest.slice(kept.length);
    return mentions;
  }
}
