import http from "node:http";
import https from "node:https";
import path from "node:path";
import { parseArgs } from "node:util";
import manifest from "../../package.json";
import { loadCertificate } from "./certificate";
import { baseUrlOf, exportSite } from "./exportSite";
import { Failure } from "./failure";
import { listen, LOOPBACK, serveSite } from "./server";
import { Site } from "./site";

const USAGE = `Usage:
  sheetsift [--port 3100]
      Serve the playground: a spreadsheet in your browser with the add-in loaded.
  sheetsift serve [--port 3000] [--cert FILE --key FILE]
      Serve the add-in over HTTPS, to sideload it into Excel.
  sheetsift export --url https://host/path/ --out DIR
      Write the add-in as a static site for that address.
  sheetsift --help | --version`;

type Flags = Partial<Record<string, string>>;

const COMMANDS: Record<string, { flags: string[]; run(flags: Flags, site: Site): Promise<string> | string }> = {
  playground: {
    flags: ["port"],
    async run(flags, site) {
      const port = await listen(http.createServer(serveSite(site)), portOf(flags.port ?? "3100"));
      return `The Sheetsift playground is at http://${LOOPBACK}:${port}/\nPress Ctrl+C to stop.`;
    },
  },
  serve: {
    flags: ["port", "cert", "key"],
    async run(flags, site) {
      const wanted = portOf(flags.port ?? "3000");
      const port = await listen(
        https.createServer(loadCertificate(flags), serveSite(site, { forExcel: true })),
        wanted,
      );
      return `Sheetsift is served at https://localhost:${port}/

  1. Open https://localhost:${port}/manifest.xml and save it as a file.
  2. Give that file to Excel, and keep this command running.
     Web:      Home > Add-ins > More Settings > Upload My Add-in.
               Allow the browser to reach this device if it asks.
     Windows:  put it in a shared folder, add that under File > Options > Trust Center > Trust Center Settings >
               Trusted Add-in Catalogs, restart Excel, and add it from Home > Add-ins > Advanced > Shared Folder.
     Mac:      put it in ~/Library/Containers/com.microsoft.Excel/Data/Documents/wef, restart Excel,
               and choose it under Home > Add-ins.
  3. Type =SIFT. in a cell, or choose Sheetsift on the Home tab.

Press Ctrl+C to stop.`;
    },
  },
  export: {
    flags: ["url", "out"],
    run({ url, out }, site) {
      if (!url || !out) throw new Failure(`export needs both --url and --out.\n\n${USAGE}`);
      const base = baseUrlOf(url);
      exportSite(site, base, out);
      return `Wrote ${site.names.size} files to ${out}.\nPublish that folder at ${base}, then give ${path.join(out, "manifest.xml")} to Excel.`;
    },
  },
};

function portOf(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new Failure(`--port must be a number from 1 to 65535, or 0 for any free port, not "${text}".`);
}

function readFlags(args: string[], names: string[]): Flags {
  try {
    return parseArgs({ args, options: Object.fromEntries(names.map((name) => [name, { type: "string" as const }])) })
      .values;
  } catch (error) {
    throw new Failure(`${(error as Error).message.split(/\.\s/)[0]}.\n\n${USAGE}`);
  }
}

async function main(args: string[]): Promise<string> {
  if (args.includes("--help") || args.includes("-h") || args[0] === "help") return USAGE;
  if (args.includes("--version")) return manifest.version;
  const [name, ...rest] = /^[^-]/.test(args[0] ?? "") ? args : ["playground", ...args];
  if (!Object.hasOwn(COMMANDS, name)) throw new Failure(`There is no command "${name}".\n\n${USAGE}`);
  return COMMANDS[name].run(readFlags(rest, COMMANDS[name].flags), new Site(__dirname));
}

main(process.argv.slice(2)).then(console.log, (error: unknown) => {
  const isExplained = error instanceof Failure || (error as NodeJS.ErrnoException).syscall !== undefined;
  console.error(isExplained ? `sheetsift: ${(error as Error).message}` : error);
  process.exitCode = 1;
});
