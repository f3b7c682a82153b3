import { readFileSync } from "node:fs";
import { readArray } from "../../src/reference/notation";

/** The code blocks of a document that hold data, one formula and what it gives. */
export function workedFormulas(file) {
  const blocks = readFileSync(file, "utf8").matchAll(/^((?:[A-Z]1 .*\n)*)(=.*)\ngives (.*)$/gm);
  return Array.from(blocks, ([, data, formula, result]) => {
    const rows = [];
    for (const [, letter, array] of data.matchAll(/^([A-Z])1 (.*)$/gm)) {
      readArray(array).forEach((cells, down) =>
        cells.forEach((cell, across) => ((rows[down] ??= [])[letter.charCodeAt(0) - 65 + across] = cell)),
      );
    }
    return { formula, rows: rows.map((row) => Array.from(row, (cell) => cell ?? null)), result: readArray(result) };
  });
}
