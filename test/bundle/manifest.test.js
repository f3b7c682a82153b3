import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { COMMANDS } from "../../src/taskpane/commands/commands";
import { START_JOBS } from "../../src/taskpane/start/jobs";

const xml = readFileSync("manifest.xml", "utf8");
const all = (pattern) => Array.from(xml.matchAll(pattern), (match) => match.slice(1));
const resources = new Map(all(/<bt:\w+ id="([^"]+)" DefaultValue="([^"]*)"/g));
const fileAt = (url) => `dist${new URL(url).pathname}`;
const pngSize = (url) => [16, 20].map((offset) => readFileSync(fileAt(url)).readUInt32BE(offset));

test("Microsoft's parser reads it", () => {
  // In a process of its own, because the parser's dependencies do not load under Jest.
  const script = `require("office-addin-manifest").OfficeAddinManifest.readManifestFile("manifest.xml")
    .then((manifest) => console.log(JSON.stringify(manifest)))`;
  expect(JSON.parse(execFileSync(process.execPath, ["-e", script], { encoding: "utf8" }))).toMatchObject({
    id: expect.stringMatching(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/),
    displayName: "Sheetsift",
    hosts: ["Workbook"],
    officeAppType: "TaskPaneApp",
  });
});

test("it has the package's version, as Excel takes a changed manifest only if that has risen", () => {
  expect(all(/<Version>([^<]+)</g)).toEqual([[`${require("../../package.json").version}.0`]]);
});

test("every resid resolves and every resource is used", () => {
  expect(new Set(all(/resid="([^"]+)"/g).flat())).toEqual(new Set(resources.keys()));
});

test("every URL is HTTPS and a built file", () => {
  const urls = all(/DefaultValue="(\w+:\/\/[^"]+)"/g).flat();
  expect(urls.length).toBeGreaterThan(8);
  expect(urls.filter((url) => !url.startsWith("https://localhost:3000/") || !existsSync(fileAt(url)))).toEqual([]);
});

test("ids and strings are within Excel's lengths", () => {
  const longest = (texts) => Math.max(...texts.map((text) => text.length));
  const strings = (tag) => xml.split(tag)[1].match(/(?<=DefaultValue=")[^"]*/g);
  expect(longest([...resources.keys()])).toBeLessThanOrEqual(32);
  expect(longest(strings("bt:ShortStrings"))).toBeLessThanOrEqual(125);
  expect(
    longest([...strings("bt:LongStrings"), ...all(/<Description DefaultValue="([^"]*)"/g).flat()]),
  ).toBeLessThanOrEqual(250);
});

test("icons have the sizes that they claim", () => {
  const icons = [
    ...all(/size="(\d+)" resid="([^"]+)"/g).map(([size, id]) => [Number(size), resources.get(id)]),
    [32, ...all(/<IconUrl DefaultValue="([^"]+)"/g)[0]],
    [64, ...all(/<HighResolutionIconUrl DefaultValue="([^"]+)"/g)[0]],
  ];
  expect(new Set(icons.map(([size]) => size))).toEqual(new Set([16, 32, 64, 80]));
  for (const [size, url] of icons) expect(pngSize(url)).toEqual([size, size]);
});

test("one long-lived runtime serves the functions, the commands and the pane", () => {
  expect(xml).toContain('<Set Name="SharedRuntime" MinVersion="1.1"/>');
  const [[page]] = all(/<Host xsi:type="Workbook">\s*<Runtimes>\s*<Runtime resid="([^"]+)" lifetime="long"/g);
  const users = all(/(?:<Page>\s*<SourceLocation|<FunctionFile|"ShowTaskpane">\s*<SourceLocation) resid="([^"]+)"/g);
  expect(users.flat()).toEqual([page, page, page]);
  expect(readFileSync(fileAt(resources.get(page)), "utf8")).toContain('<script src="functions.js">');
  expect(xml).toMatch(/<AllFormFactors>\s*<ExtensionPoint xsi:type="CustomFunctions">/);
  expect(resources.get(all(/<Namespace resid="([^"]+)"/g)[0][0])).toBe("SIFT");
});

describe("the menus", () => {
  const itemsOf = (menu) =>
    Array.from(
      menu.matchAll(
        /<Item .*?<Label resid="([^"]+)".*?<Description resid="([^"]+)".*?"ExecuteFunction">\s*<FunctionName>(\w+)</gs,
      ),
      ([, label, tooltip, name]) => ({ name, title: resources.get(label), summary: resources.get(tooltip) }),
    );
  const ribbon = itemsOf(all(/<OfficeTab id="TabHome">(.*)<\/OfficeTab>/gs)[0][0]);
  const cell = itemsOf(all(/<OfficeMenu id="ContextMenuCell">(.*)<\/OfficeMenu>/gs)[0][0]);

  test("the ribbon's has every command, and the cell's has those that work on the selection", () => {
    expect(ribbon.map(({ name }) => name)).toEqual(Object.keys(COMMANDS));
    expect(cell).toEqual(ribbon.filter(({ name }) => COMMANDS[name] !== "workbook"));
  });

  test("a job has the words that it has in the pane", () => {
    const jobs = ribbon.filter(({ name }) => !["editResult", "workbook"].includes(COMMANDS[name]));
    expect(jobs.map(({ name }) => START_JOBS.find(({ kind }) => kind === COMMANDS[name]))).toMatchObject(
      jobs.map(({ title, summary }) => ({ title, summary })),
    );
  });

  test("no two controls share an id", () => {
    const ids = all(/<(?:Group|Control|Item) [^>]*id="([^"]+)"/g).flat();
    expect(ids).toEqual([...new Set(ids)]);
  });
});
