/** Finds jobs by their titles, keywords and summaries. */
import type { Wizard } from "../../steps/form/wizard";

type Described = Pick<Wizard, "title" | "keywords" | "summary">;

const FILLERS = new Set("a an and by do for how i in my of the to with".split(" "));

/** The jobs in which every word of a query starts a word, the best fit first. */
export function searchJobs<Job extends Described>(jobs: readonly Job[], query: string): Job[] {
  const all = wordsIn(query);
  const telling = all.filter((word) => !FILLERS.has(word));
  const words = telling.length > 0 ? telling : all;
  return jobs
    .map((job) => ({ job, score: scoreOf(job, words) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ job }) => job);
}

function scoreOf(job: Described, words: readonly string[]): number {
  const scores = words.map((word) => scoreOfWord(job, word));
  if (scores.includes(0)) return 0;
  return scores.reduce((sum, score) => sum + score, 0);
}

function scoreOfWord({ title, keywords, summary }: Described, word: string): number {
  const stem = word.length > 3 && word.endsWith("s") ? word.slice(0, -1) : word;
  const isIn = (text: string) => wordsIn(text).some((own) => own.startsWith(stem));
  if (isIn(title)) return 4;
  if (isIn(keywords)) return 2;
  // "Look up" is often typed as one word.
  if (wordsIn(title).join("").startsWith(stem)) return 2;
  return isIn(summary) ? 1 : 0;
}

/** In the titles' British spelling, so that "summarize" finds "summarise". */
function wordsIn(text: string): string[] {
  const british = text.toLowerCase().replaceAll("iz", "is");
  return british.match(/[\p{L}\p{N}]+/gu) ?? [];
}
