export async function timed(work) {
  globalThis.gc();
  const start = performance.now();
  const result = await work();
  return { result, ms: performance.now() - start };
}

/** The median of some runs after one to warm up, with its result. Slow work runs once. */
export async function medianTime(work, runs = 5) {
  const first = await timed(work);
  if (first.ms > 3000) return first;
  const times = [];
  while (times.length < runs) times.push((await timed(work)).ms);
  return { result: first.result, ms: times.sort((a, b) => a - b)[runs >> 1] };
}

/** As ranges arrive from Excel: parsed from JSON, with no strings shared between cells beyond what the engine shares. */
export const asSent = (range) => JSON.parse(JSON.stringify(range));

export const whole = (number) => Math.round(number).toLocaleString("en-US");

export function printHeader(title, columns) {
  console.log(`\n## ${title}\n`);
  printRow(columns);
  printRow(columns.map(() => "---"));
}

export function printRow(cells) {
  console.log(`| ${cells.join(" | ")} |`);
}
