// Measures one big call, in a process of its own so that its memory can be told apart: oneCall.js NAME ROWS
import { call } from "./bundle";
import { CALLS } from "./calls";
import { timed } from "./measure";

async function measure(name, rows) {
  const idle = process.memoryUsage.rss();
  const args = CALLS[name](rows);
  let longestStretch = 0;
  let peak = 0;
  let lastBreath;
  const breathe = () => {
    longestStretch = Math.max(longestStretch, performance.now() - lastBreath);
    // Sampled, because the system's own high-water mark starts from the parent process's.
    peak = Math.max(peak, process.memoryUsage.rss());
    lastBreath = performance.now();
  };
  const { ms } = await timed(async () => {
    const timer = setInterval(breathe);
    lastBreath = performance.now();
    await call(name, ...args);
    breathe();
    clearInterval(timer);
  });
  return { ms, longestStretch, megabytes: (peak - idle) / 2 ** 20 };
}

measure(process.argv[2], Number(process.argv[3])).then((figures) => console.log(JSON.stringify(figures)));
