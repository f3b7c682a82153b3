// Below U+0300 nothing combines with its neighbour, except a carriage return with a line feed.
const MAY_COMBINE = /[^\0-\f\x0e-\u02ff]/;
const WINDOW = 256;

let segmenter: Intl.Segmenter | undefined;

/** Characters as a reader sees them: an emoji, or a letter with its accents, is one. */
export function charactersOf(text: string): string[] {
  if (!MAY_COMBINE.test(text)) return text.split("");
  segmenter ??= new Intl.Segmenter("en");
  // Segmenting a long text whole takes quadratic time in some engines, so it goes a window at a time.
  const characters: string[] = [];
  let unfinished = "";
  for (let from = 0; from < text.length;) {
    const to = from + WINDOW + ((text.codePointAt(from + WINDOW - 1) ?? 0) > 0xffff ? 1 : 0);
    for (const { segment } of segmenter.segment(unfinished + text.slice(from, to))) characters.push(segment);
    unfinished = to < text.length ? (characters.pop() ?? "") : "";
    from = to;
  }
  return characters;
}

export function characterCount(text: string): number {
  return MAY_COMBINE.test(text) ? charactersOf(text).length : text.length;
}
