import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

/** The address that the build writes into the manifest and the metadata. */
const BUILT_BASE = "https://localhost:3000/";

const ESCAPES: Record<string, (url: string) => string> = {
  "manifest.xml": (url) => url.replaceAll("&", "&amp;"),
  "functions.json": (url) => url,
};

/** The built files that make up the site. The command itself is not one of them. */
export class Site {
  /** Each file's path in a URL. */
  readonly names = new Set<string>();

  constructor(private readonly folder: string) {
    const visit = (prefix: string) => {
      for (const entry of readdirSync(path.join(folder, prefix), { withFileTypes: true })) {
        if (entry.isDirectory()) visit(`${prefix}${entry.name}/`);
        else if (entry.isFile() && !entry.name.endsWith(".cjs")) this.names.add(prefix + entry.name);
      }
    };
    visit("");
  }

  /** A file as it must be when the site is at `base`. */
  read(name: string, base = BUILT_BASE): Buffer {
    const content = readFileSync(path.join(this.folder, name));
    if (!Object.hasOwn(ESCAPES, name)) return content;
    return Buffer.from(content.toString().replaceAll(BUILT_BASE, () => ESCAPES[name](base)));
  }
}
