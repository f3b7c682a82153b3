import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { extractReference } from "../../src/reference/extract";
import { referenceMarkdown } from "../../src/reference/markdown";

const DOCUMENTS = [
  "README.md",
  "CHANGELOG.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

test("docs/functions.md is what `npm run docs` writes", () => {
  expect(readFileSync("docs/functions.md", "utf8")).toBe(referenceMarkdown(extractReference()));
});

test.each(DOCUMENTS)("the links in %s lead somewhere", (document) => {
  const anchorsIn = (file) =>
    Array.from(readFileSync(file, "utf8").matchAll(/^#+ (.*)/gm), ([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = Array.from(readFileSync(document, "utf8").matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)).filter(
    ([, target, anchor]) => {
      const file = target ? path.join(path.dirname(document), target) : document;
      return !existsSync(file) || (anchor && !anchorsIn(file).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
