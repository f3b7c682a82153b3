/** A webpack loader that empties the options' help texts, which only the reference shows. */
const { readFileSync } = require("node:fs");
const ts = require("typescript");

const OPTION_KINDS = require.resolve("../src/functions/options/option.ts");

const statementsOf = (source) => ts.createSourceFile("source.ts", source, ts.ScriptTarget.Latest, true).statements;

const kindsWithMeaning = statementsOf(readFileSync(OPTION_KINDS, "utf8"))
  .filter((node) => ts.isFunctionDeclaration(node) && node.parameters.at(-1)?.name.text === "meaning")
  .map(({ name }) => name.text);

module.exports = function dropOptionMeanings(source) {
  const statements = statementsOf(source);
  const localNames = statements
    .filter((node) => ts.isImportDeclaration(node) && node.moduleSpecifier.text.endsWith("/option"))
    .flatMap(({ importClause }) => importClause.namedBindings.elements)
    .filter(({ name, propertyName = name }) => kindsWithMeaning.includes(propertyName.text))
    .map(({ name }) => name.text);

  const meanings = [];
  const visit = (node) => {
    if (ts.isCallExpression(node) && localNames.includes(node.expression.text)) meanings.push(node.arguments.at(-1));
    else node.forEachChild(visit);
  };
  statements.forEach(visit);
  return meanings.reduceRight((text, node) => `${text.slice(0, node.getStart())}""${text.slice(node.end)}`, source);
};
