import type { Area } from "./area";
import { isProblem, Problem } from "./problems";
import type { Cells, CellValue, Workbook } from "./workbook";

/** Long work that the user watches and may cancel. */
export interface Job {
  readonly signal: AbortSignal;
  report(activity: string, fraction?: number): void;
}

const BLOCK = { rows: 5000, cells: 25_000 };

export function unwatchedJob(signal = new AbortController().signal): Job {
  return { signal, report() {} };
}

export function stopIfCancelled({ signal }: Job): void {
  if (signal.aborted) throw new Problem("cancelled");
}

/** Works down an area a block of rows at a time, halving the block whenever the host finds one too large. */
export async function inBlocks(
  area: Area,
  activity: string,
  job: Job,
  work: (block: Area, offset: number) => Promise<void>,
): Promise<void> {
  let size = Math.max(1, Math.min(BLOCK.rows, Math.floor(BLOCK.cells / area.columns)));
  for (let offset = 0; offset < area.rows;) {
    stopIfCancelled(job);
    job.report(activity, offset / area.rows);
    const rows = Math.min(size, area.rows - offset);
    try {
      await work({ ...area, top: area.top + offset, rows }, offset);
      offset += rows;
    } catch (error) {
      if (!isProblem(error, "tooLarge") || rows === 1) throw error;
      size = Math.ceil(rows / 2);
    }
    await letPageRespond();
  }
  stopIfCancelled(job);
}

export async function readInBlocks(workbook: Workbook, area: Area, job: Job, activity = "Reading"): Promise<Cells> {
  const cells: (readonly CellValue[])[] = [];
  await inBlocks(area, activity, job, async (block) => void cells.push(...(await workbook.read(block))));
  return cells;
}

/** Lets the page respond. A message, not a timer, as browsers slow the timers of a hidden page. */
function letPageRespond(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
