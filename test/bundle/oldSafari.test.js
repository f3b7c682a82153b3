/** Excel on a Mac runs the add-in in the system's Safari, where one construct that it does not know stops a script. */
import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";

const LOOK_BEHIND = /\(\?<[=!]/;
/** re2js parses and prints the syntax of its own engine, and never hands these texts to the browser's. */
const RE2_SYNTAX = ['"(?<="', '"(?<!"', "`(?<=${", "`(?<!${"];

/** What Safari has only from 16.4 on: look-behinds, also in a text that may become a pattern, and static blocks. */
function tooNewIn(script) {
  if (!LOOK_BEHIND.test(script) && !/\bstatic\s*\{/.test(script)) return [];
  const found = [];
  const source = ts.createSourceFile("script.js", script, ts.ScriptTarget.Latest);
  const visit = (node) => {
    const isText = ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node);
    if ((isText && LOOK_BEHIND.test(node.text)) || ts.isClassStaticBlockDeclaration(node))
      found.push(node.getText(source));
    node.forEachChild(visit);
  };
  visit(source);
  return script.includes("RE2JS") ? found.filter((text) => !RE2_SYNTAX.includes(text)) : found;
}

test.each(["/(?<=a)b/", 'RegExp("(?<!a)b")', "RegExp(`${a}(?<=b)c`)", "RegExp(`(?<=${a})b`)", "class A { static {} }"])(
  "%s is found",
  (script) => expect(tooNewIn(script)).toHaveLength(1),
);

test("no script for a browser has a look-behind or a static block", () => {
  const scripts = readdirSync("dist", { recursive: true }).filter((name) => name.endsWith(".js"));
  expect(scripts).toEqual(
    expect.arrayContaining(["functions.js", "taskpane.js", expect.stringMatching(/^chunks.pane\./)]),
  );
  const found = scripts.flatMap((name) => tooNewIn(readFileSync(`dist/${name}`, "utf8")).map((text) => [name, text]));
  expect(found).toEqual([]);
});
