import { type Job, pause, stopIfCancelled } from "./blocks";

export const BUSY = "#BUSY!";
const POLL_MS = 100;
const SLOWEST_POLL_MS = 1000;

/** Asks for a cell's error until that is no longer #BUSY!, or the time is up. */
export async function onceCalculated(
  errorNow: () => Promise<string | null>,
  mostMs: number,
  job: Job,
): Promise<string | null> {
  const deadline = Date.now() + mostMs;
  let error = await errorNow();
  for (let wait = POLL_MS; error === BUSY && Date.now() < deadline; wait = Math.min(SLOWEST_POLL_MS, 1.3 * wait)) {
    stopIfCancelled(job);
    await pause(wait);
    error = await errorNow();
  }
  return error;
}
