import { readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import * as declared from "../functions";
import type { OptionSet } from "../functions/options/option";
import { SHARED } from "../functions/options/shared";
import type { Example, FunctionEntry, Reference, Term } from "./model";
import { readArray, readSheet } from "./notation";

const FUNCTIONS = path.join(__dirname, "../functions");
const FAMILY_TITLES: Record<string, string> = {
  clean: "Check and clean",
  lookup: "Filter and look up",
  columns: "Choose and add columns",
  sort: "Sort and rank",
  group: "Group",
  tally: "Tally and bin",
  compare: "Compare and combine",
  reconcile: "Ledgers",
  reshape: "Reshape",
  text: "Text",
  json: "JSON",
};

export function declarationFiles(): string[] {
  const { importedFiles } = ts.preProcessFile(readFileSync(path.join(FUNCTIONS, "index.ts"), "utf8"));
  return importedFiles.map(({ fileName }) => path.join(FUNCTIONS, `${fileName}.ts`));
}

export function extractReference(): Reference {
  const functions = declarationFiles().flatMap((file) =>
    ts
      .createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true)
      .statements.filter(ts.isFunctionDeclaration)
      .filter((node) => tagTexts(node, "customfunction").length > 0)
      .map((node) => describe(node, FAMILY_TITLES[path.basename(file, ".ts")])),
  );
  return { functions, sharedOptions: termsOf(SHARED, Object.keys(SHARED)) };
}

function describe(node: ts.FunctionDeclaration, family: string): FunctionEntry {
  const name = node.name?.text as keyof typeof declared;
  const parameters = node.parameters.slice(0, -1).map((parameter) => ({
    term: parameter.questionToken ? `[${parameter.name.getText()}]` : parameter.name.getText(),
    meaning: plain(ts.getJSDocParameterTags(parameter)[0]?.comment),
  }));
  const options: OptionSet = declared[name].options;
  const names = Object.keys(options);
  const isShared = (option: string) => options[option] === (SHARED as OptionSet)[option];
  return {
    name,
    family,
    task: tagTexts(node, "task").join(" "),
    words: tagTexts(node, "words").flatMap((words) => words.split(", ")),
    counterparts: tagTexts(node, "like").flatMap((like) => like.split("; ").map(readCounterpart)),
    signature: `${name}(${parameters.map(({ term }) => term).join(", ")})`,
    summary: plain(ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc)?.comment),
    remarks: tagTexts(node, "remarks").join(" "),
    parameters,
    options: termsOf(
      options,
      names.filter((option) => !isShared(option)),
    ),
    sharedOptions: names.filter(isShared),
    examples: tagTexts(node, "example").map(readExample),
  };
}

function termsOf(options: OptionSet, names: readonly string[]): Term[] {
  return names.map((name) => ({ term: name + options[name].form, meaning: options[name].meaning }));
}

function readCounterpart(source: string): Term {
  const [term, meaning] = source.split(": ");
  return { term, meaning };
}

function readExample(source: string): Example {
  const [, sheet, formula, result] = /^(.*?)(=SIFT\..*\)) gives (.*)$/.exec(source) ?? [];
  return { sheet: readSheet(sheet), formula, result: readArray(result) };
}

function tagTexts(node: ts.Node, name: string): string[] {
  return ts
    .getJSDocTags(node)
    .filter((tag) => tag.tagName.text === name)
    .map((tag) => plain(tag.comment));
}

function plain(comment: ts.JSDoc["comment"]): string {
  return (ts.getTextOfJSDocComment(comment) ?? "").replace(/\s*\n\s*/g, " ");
}
