import { readFileSync } from "node:fs";
import { columnOf, readArray, readSheet, splitAt } from "../../src/reference/notation";

/** The code blocks of a document that hold data, one formula and what it gives. */
export function workedFormulas(file) {
  const blocks = readFileSync(file, "utf8").matchAll(/^((?:[A-Z]1 .*\n)*)(=.*)\ngives (.*)$/gm);
  return Array.from(blocks, ([, data, formula, result]) => ({
    formula,
    rows: readSheet(data),
    result: readArray(result),
  }));
}

/** One call whose arguments are written as the examples are, or are ranges of `sheet`. One that is left out is null. */
export function readCall(formula, sheet = []) {
  const [, name, args] = /^(?:=SIFT\.)?([A-Z]+)\((.*)\)$/s.exec(formula) ?? [];
  if (!name) throw new Error(`${formula} is not a call`);
  const readArgument = (arg) => {
    const [, left, top, right, bottom] = /^([A-Z])(\d+):([A-Z])(\d+)$/.exec(arg) ?? [];
    if (left)
      return sheet.slice(Number(top) - 1, Number(bottom)).map((row) => row.slice(columnOf(left), columnOf(right) + 1));
    return arg === "" ? null : readArray(arg);
  };
  return { name, args: splitAt(",", args).map(readArgument) };
}
