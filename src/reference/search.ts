import type { FunctionEntry } from "./model";

const FILLERS = new Set("a an and by do for how i in my of the to with".split(" "));

/** The functions in which every word of a query occurs, the best fit first. */
export function search(functions: readonly FunctionEntry[], query: string): FunctionEntry[] {
  const startOfName = /^\s*=?sift\.(\w*)/i.exec(query)?.[1]?.toUpperCase();
  const named = functions.filter((entry) => startOfName !== undefined && entry.name.startsWith(startOfName));
  if (named.length > 0) return named;
  const all = wordsIn(query.replace(/sift\./i, ""));
  const telling = all.filter((word) => !FILLERS.has(word));
  const words = telling.length > 0 ? telling : all;
  const scored = functions.map((entry) => ({ entry, score: scoreOf(entry, words, all.join(" ")) }));
  return scored
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ entry }) => entry);
}

function scoreOf(entry: FunctionEntry, words: readonly string[], phrase: string): number {
  const name = entry.name.toLowerCase();
  const names = [...entry.words, ...entry.counterparts.flatMap(({ meaning }) => meaning.split(", "))];
  const details = [
    entry.family,
    entry.summary,
    ...[...entry.parameters, ...entry.options].flatMap(({ term, meaning }) => [term, meaning]),
  ];
  const places = [
    { weight: 8, own: wordsIn(entry.task) },
    { weight: 5, own: wordsIn(names.join(" ")) },
    { weight: 1, own: wordsIn(details.join(" ")) },
  ];
  const scoreOfWord = (word: string) => {
    const inPlaces = places.map(({ weight, own }) =>
      own.includes(word) ? weight : (weight / 2) * Number(own.some((other) => other.startsWith(word))),
    );
    return Math.max(name.includes(word) ? 4 : 0, ...inPlaces);
  };
  const scores = words.map(scoreOfWord);
  if (scores.includes(0)) return 0;
  const isPhrase = (text: string) => wordsIn(text).join(" ") === phrase;
  let total = scores.reduce((sum, score) => sum + score, 1);
  if (isPhrase(name)) total += 100;
  if (phrase !== "" && [entry.task, ...names].some(isPhrase)) total += 20;
  return total;
}

/** Without a plural's s, so that "duplicate" and "duplicates" find the same. */
function wordsIn(text: string): string[] {
  return (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).map((word) => word.replace(/(\p{L}{3}[^sf])s$/u, "$1"));
}
