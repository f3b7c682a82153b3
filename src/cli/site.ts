import { readdirSync } from "node:fs";
import path from "node:path";

/** The built files that make up the site, by their path in a URL. The command itself is not one of them. */
export function siteFiles(folder: string): Map<string, string> {
  const files = new Map<string, string>();
  const visit = (prefix: string) => {
    for (const entry of readdirSync(path.join(folder, prefix), { withFileTypes: true })) {
      const name = prefix + entry.name;
      if (entry.isDirectory()) visit(`${name}/`);
      else if (entry.isFile() && !name.endsWith(".cjs")) files.set(name, path.join(folder, name));
    }
  };
  visit("");
  return files;
}
