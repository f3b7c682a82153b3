import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

const SCRIPTS = readdirSync("test", { recursive: true })
  .filter((name) => /\.[cm]?[jt]sx?$/.test(name))
  .map((name) => path.resolve("test", name));
const isNamedAsTest = (file) => file.endsWith(".test.js");
/** Prettier indents all that is not at the top level. */
const TOP_LEVEL_TEST = /^(?:test|it|describe|cases)[.(]/m;

test("Jest finds every test file", () => {
  const listed = execFileSync(process.execPath, [require.resolve("jest/bin/jest"), "--listTests", "--json"]);
  expect(JSON.parse(listed).sort()).toEqual(SCRIPTS.filter(isNamedAsTest).sort());
});

test("every file that declares tests is named *.test.js", () => {
  const others = SCRIPTS.filter((file) => !isNamedAsTest(file));
  expect(others.filter((file) => TOP_LEVEL_TEST.test(readFileSync(file, "utf8")))).toEqual([]);
});
