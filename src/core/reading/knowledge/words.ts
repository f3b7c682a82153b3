export function wordsOf(list: string): string[] {
  return list.trim().split(/\s+/);
}

/** For entries that may hold spaces. */
export function phrasesOf(list: string): string[] {
  return list.split(",").map((phrase) => phrase.trim());
}
