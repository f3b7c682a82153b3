import { readFileSync } from "node:fs";
import path from "node:path";
import type { Example, FunctionEntry, Reference, Term } from "./model";
import { type Constant, showConstant } from "./notation";

export function familiesOf(functions: readonly FunctionEntry[]): [family: string, entries: FunctionEntry[]][] {
  const families = [...new Set(functions.map((entry) => entry.family))];
  return families.map((family) => [family, functions.filter((entry) => entry.family === family)]);
}

export const INTRODUCTION =
  "In a cell, each name has `SIFT.` in front. The [shared rules](#shared-rules) at the end apply to every function.";

/** The whole reference: which function does what, each as its declaration describes it, and then the written rules. */
export function referenceMarkdown(reference: Reference): string {
  const { functions, sharedOptions } = reference;
  const describe = (entry: FunctionEntry) => [
    `### ${entry.name}`,
    escape(entry.summary),
    ...exampleParts(entry.examples[0]),
    ...detailParts(entry, sharedOptions.length),
    ...entry.examples.slice(1).flatMap(exampleParts),
  ];
  return `${[
    "<!-- Made by `npm run docs` from src/functions and src/reference/rules.md. Edit those, not this. -->",
    "# Function reference",
    INTRODUCTION,
    "## Which function?",
    chooserTable(functions),
    ...familiesOf(functions).flatMap(([family, entries]) => [`## ${family}`, ...entries.flatMap(describe)]),
    rulesMarkdown(reference),
  ].join("\n\n")}\n`;
}

/** The functions that most people need, in the order of a usual job. */
const FIRST_CHOICES =
  "TIDY CHECK FILTERBY LOOKUPBY SUMMARY PICKCOLS ADDCOLS SORTMIXED DEDUPE DIFFBY STACKBY EXTRACT".split(" ");

export function chooserTable(functions: readonly FunctionEntry[]): string {
  const inExcel = ({ counterparts }: FunctionEntry) => counterparts.find(({ term }) => term === "Excel")?.meaning ?? "";
  const tableOf = (entries: readonly FunctionEntry[]) =>
    table(
      ["To", "Use", "Nearest in Excel"],
      entries.map((entry) => [entry.task, `[${entry.name}](#${entry.name.toLowerCase()})`, inExcel(entry)]),
    );
  return [
    "Most jobs need only these. They [chain](#chains): one's table is the next one's input.",
    tableOf(FIRST_CHOICES.flatMap((name) => functions.filter((entry) => entry.name === name))),
    "The others:",
    tableOf(functions.filter(({ name }) => !FIRST_CHOICES.includes(name))),
  ].join("\n\n");
}

export function rulesMarkdown({ sharedOptions }: Reference): string {
  const rules = readFileSync(path.join(__dirname, "rules.md"), "utf8").trim();
  return rules.replace("<!-- shared options -->", () => termTable("Option", sharedOptions));
}

export function detailParts(entry: FunctionEntry, allShared: number): string[] {
  const shared = entry.sharedOptions.length === allShared ? "all" : entry.sharedOptions.map(code).join(", ");
  const counterparts = entry.counterparts.map(({ term, meaning }) => `${term}: ${meaning}.`).join(" ");
  return [
    code(entry.signature),
    termTable("Argument", entry.parameters.slice(0, -1)),
    entry.options.length > 0 ? termTable("Option", entry.options) : "",
    `[Shared options](#options): ${shared}.`,
    escape(entry.remarks),
    counterparts && `Similar in ${escape(counterparts)}`,
  ].filter(Boolean);
}

function exampleParts(example: Example): string[] {
  return example.sheet.length > 0 ? [sheetTable(example), ...answerParts(example)] : answerParts(example);
}

export function sheetTable({ sheet }: Example): string {
  const letters = sheet[0].map((_, column) => String.fromCharCode(65 + column));
  const rows = sheet.map((row, at) => [String(at + 1), ...shown(row)]);
  return table(["", ...letters], rows);
}

/** The formula and its result. */
export function answerParts({ formula, result }: Example): string[] {
  const headings = result[0].map((_, column) => (column === 0 ? "Result" : ""));
  return [`\`\`\`\n${formula}\n\`\`\``, table(headings, result.map(shown))];
}

function shown(row: readonly Constant[]): string[] {
  return row.map((cell) => escape(showConstant(cell)));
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

export function escape(text: string): string {
  return text.replace(/[\\*_<~`]/g, "\\$&");
}
