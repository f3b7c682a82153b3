import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { Failure } from "./failure";
import type { Site } from "./site";

/** Lists the files of an export, one a line. Later releases must keep reading it. */
const RECEIPT = ".sheetsift-export";

/** The address of the site's folder, ending in a slash. */
export function baseUrlOf(given: string): string {
  const url = URL.canParse(given) ? new URL(given) : null;
  if (url?.protocol !== "https:") {
    throw new Failure(
      `--url must be an HTTPS address such as https://example.com/sheetsift/, not ${given}. Excel loads add-ins over HTTPS only.`,
    );
  }
  if (url.search || url.hash || url.username || url.password) {
    throw new Failure("--url must be a folder's plain address, without a query, a fragment or a user name.");
  }
  return url.origin + url.pathname.replace(/\/*$/, "/");
}

/** Writes the site into a new or empty folder, or over an earlier export, whose other files stay. */
export function exportSite(site: Site, base: string, folder: string): void {
  const earlier = earlierFiles(folder);
  const foreign = [...site.names].find((name) => !earlier.includes(name) && existsSync(path.join(folder, name)));
  if (foreign)
    throw new Failure(
      `${path.join(folder, foreign)} was not written by sheetsift export. Move it, or choose another --out.`,
    );

  const writeReceipt = (names: Iterable<string>) =>
    writeFileSync(path.join(folder, RECEIPT), `${[...new Set(names)].join("\n")}\n`);
  mkdirSync(folder, { recursive: true });
  // First with both lists, so that an export that is interrupted can be run again.
  writeReceipt([...earlier, ...site.names]);
  for (const name of earlier) rmSync(path.join(folder, name), { force: true });
  for (const name of site.names) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), site.read(name, base));
  }
  writeReceipt(site.names);
}

function earlierFiles(folder: string): string[] {
  if (!existsSync(folder)) return [];
  if (!statSync(folder).isDirectory()) throw new Failure(`${folder} is a file. Give --out a new or empty folder.`);
  const receipt = path.join(folder, RECEIPT);
  if (existsSync(receipt)) {
    const isInside = (name: string) => /^[\w-][\w.-]*(?:\/[\w-][\w.-]*)*$/.test(name);
    return readFileSync(receipt, "utf8").split(/\r?\n/).filter(isInside);
  }
  if (readdirSync(folder).length === 0) return [];
  throw new Failure(
    `${folder} is not empty and was not written by sheetsift export. Give --out a new or empty folder.`,
  );
}
