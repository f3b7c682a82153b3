export function commonStartOf(texts: readonly string[]): string {
  let start = texts[0];
  for (const text of texts) while (!text.startsWith(start)) start = start.slice(0, -1);
  return start;
}
