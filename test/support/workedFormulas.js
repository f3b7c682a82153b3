import { readFileSync } from "node:fs";
import { readArray, readSheet } from "../../src/reference/notation";

/** The code blocks of a document that hold data, one formula and what it gives. */
export function workedFormulas(file) {
  const blocks = readFileSync(file, "utf8").matchAll(/^((?:[A-Z]1 .*\n)*)(=.*)\ngives (.*)$/gm);
  return Array.from(blocks, ([, data, formula, result]) => ({
    formula,
    rows: readSheet(data),
    result: readArray(result),
  }));
}
