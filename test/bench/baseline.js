import { loadBuild, OWN_BUILD, switchTo } from "./bundle";
import { printHeader, printRow, timed, whole } from "./measure";
import { JOBS } from "./peers";

const RUNS = 7;

/** Times the peers' jobs on this build and on the one in the folder BASELINE, in turn, so that both meet the same load. */
export async function compareWithBaseline(wanted) {
  if (!process.env.BASELINE) return;
  const builds = [OWN_BUILD, loadBuild(process.env.BASELINE)];
  printHeader("Beside another build", ["Job", "This build, ms", "Baseline, ms", "Ratio"]);
  for (const [job, prepare] of Object.entries(JOBS).filter(([job]) => wanted(job))) {
    if (!(job.match(/^[A-Z]+/)[0] in builds[1])) continue;
    const { ours } = prepare();
    const times = [[], []];
    for (let run = 0; run < RUNS; run++) {
      for (const [at, build] of builds.entries()) {
        switchTo(build);
        times[at].push((await timed(ours)).ms);
      }
    }
    const [own, baseline] = times.map((list) => list.sort((a, b) => a - b)[RUNS >> 1]);
    printRow([job, whole(own), whole(baseline), (own / baseline).toFixed(2)]);
  }
  switchTo(OWN_BUILD);
}
