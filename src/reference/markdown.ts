import { readFileSync } from "node:fs";
import path from "node:path";
import type { Example, FunctionEntry, Reference, Term } from "./model";
import { showConstant } from "./notation";

/** The whole reference: the written rules, then each function as its declaration describes it. */
export function referenceMarkdown({ functions, sharedOptions }: Reference): string {
  const families = [...new Set(functions.map((entry) => entry.family))];
  const inFamily = (family: string) => functions.filter((entry) => entry.family === family);
  const links = (family: string) => inFamily(family).map(({ name }) => `[${name}](#${name.toLowerCase()})`);
  const rules = readFileSync(path.join(__dirname, "rules.md"), "utf8").trim();
  return `${[
    "<!-- Made by `npm run docs` from src/functions and src/reference/rules.md. Edit those, not this. -->",
    "# Function reference",
    "In a cell each name has `SIFT.` in front. The [shared rules](#shared-rules) hold for every function.",
    table(
      ["Family", "Functions"],
      families.map((family) => [family, links(family).join(", ")]),
    ),
    rules.replace("<!-- shared options -->", () => termTable("Option", sharedOptions)),
    ...families.flatMap((family) => [
      `## ${family}`,
      ...inFamily(family).flatMap((entry) => describe(entry, sharedOptions.length)),
    ]),
  ].join("\n\n")}\n`;
}

function describe(entry: FunctionEntry, allShared: number): string[] {
  const shared = entry.sharedOptions.length === allShared ? "all" : entry.sharedOptions.map(code).join(", ");
  return [
    `### ${entry.name}`,
    code(entry.signature),
    escape(`${entry.summary} ${entry.remarks}`.trim()),
    termTable("Argument", entry.parameters.slice(0, -1)),
    ...(entry.options.length > 0 ? [termTable("Option", entry.options)] : []),
    `[Shared options](#options): ${shared}.`,
    ...entry.examples.flatMap(example),
  ];
}

function example({ formula, result }: Example): string[] {
  const letters = result[0].map((_, column) => String.fromCharCode(65 + column));
  const rows = result.map((row) => row.map((cell) => escape(showConstant(cell))));
  return [`\`\`\`\n${formula}\n\`\`\``, table(letters, rows)];
}

function termTable(title: string, terms: readonly Term[]): string {
  return table(
    [title, "Meaning"],
    terms.map(({ term, meaning }) => [code(term), escape(meaning)]),
  );
}

function table(header: string[], rows: string[][]): string {
  const line = (cells: string[]) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [header, header.map(() => "---"), ...rows].map(line).join("\n");
}

function code(text: string): string {
  return `\`${text}\``;
}

function escape(text: string): string {
  return text.replace(/[\\*_<~`]/g, "\\$&");
}
