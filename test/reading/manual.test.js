import { readdirSync, readFileSync } from "node:fs";
import { sift } from "../support/sift";
import { workedFormulas } from "../support/workedFormulas";

function filesIn(folder, ending) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(ending));
  return names.map((name) => ({ name, text: readFileSync(`${folder}/${name}`, "utf8") }));
}

function namesIn(text, pattern) {
  return Array.from(text.matchAll(pattern), (match) => match[1]);
}

const sources = filesIn("src/core", ".ts").filter(({ name }) => !name.includes("fuzzy"));
const RULES = [...new Set(sources.flatMap(({ text }) => namesIn(text, /\b(?:rule: |Rule )"([^"]+)"/g)))].sort();

test("docs/reader.md lists exactly the rules that the code names", () => {
  const section = readFileSync("docs/reader.md", "utf8").split("## The rules")[1].split("\n## ")[0];
  expect(namesIn(section, /\*\*([^*]+)\*\*/g).sort()).toEqual(RULES);
});

test("each rule has tests under its name", () => {
  const tested = filesIn("test", ".test.js").flatMap(({ text }) => namesIn(text, /\brule \\?"([^"\\]+)\\?"/g));
  expect(RULES.filter((rule) => !tested.includes(rule))).toEqual([]);
});

test("each file of the reader opens with a sentence on its job", () => {
  const silent = filesIn("src/core/reading", ".ts").filter(({ text }) => !text.startsWith("/**"));
  expect(silent.map(({ name }) => name)).toEqual([]);
});

describe("the table that docs/reader.md takes through the phases", () => {
  const [{ formula, rows, result }] = workedFormulas("docs/reader.md");

  test("is tidied as the page says", () => {
    expect(formula).toBe("=SIFT.TIDY(A1:C7)");
    expect(sift("TIDY", rows)).toEqual(result);
  });

  test("has the findings that the page lists", () => {
    const [, ...findings] = sift("CHECK", rows);
    expect(findings.map((finding) => finding.slice(0, 3))).toEqual([
      [1, "", "title"],
      [3, "Paid", "date as text"],
      [3, "Amount", "number as text"],
      [6, "", "total row"],
      [7, "", "footer"],
    ]);
  });

  test("needs a locale without row 4", () => {
    const withoutRow4 = rows.filter((_, row) => row !== 3);
    expect(sift("TIDY", withoutRow4).message).toMatch(/locale=/);
  });
});
