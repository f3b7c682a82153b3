import { freezeFile } from "../../sharing/freezeFile";
import { serveJobs } from "../workers/serveJobs";

const JOBS = { freezeFile };

export type FreezeJobs = typeof JOBS;

serveJobs(JOBS);
