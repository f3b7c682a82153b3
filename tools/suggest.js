// `npm run suggest`: reads questions as JSON from standard input, and prints the formulas for each. See docs/by-example.md.
const { readFileSync } = require("node:fs");
const { formulasFor } = require("../src/suggest/formulas.ts");

async function main() {
  const answers = [];
  for (const [at, question] of JSON.parse(readFileSync(0, "utf8")).entries()) {
    const formulas = await formulasFor(question).catch((error) => {
      console.error(`Question ${at + 1}: ${error.message}`);
      return [];
    });
    answers.push(formulas);
  }
  console.log(JSON.stringify(answers));
}

main().catch((error) => {
  console.error(`Standard input must be a JSON array of questions. ${error.message}`);
  process.exitCode = 1;
});
