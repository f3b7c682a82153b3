import { isBlankText, valueOf } from "../../cells/cell";
import { SiftError, withCommas } from "../../cells/errors";
import type { Task } from "../../cells/task";
import { readWithBlanks, type TableRules } from "../../reading/table/read";
import type { Range } from "../../reading/table/table";
import { forEachText, type PlacedText } from "../text/cellText";
import { JsonFault, parseJson } from "./parse";
import type { Json } from "./value";

export interface JsonRules extends TableRules {
  readonly omit?: readonly string[];
}

interface Part {
  readonly text: string;
  readonly at: PlacedText;
}

/** Hands over each cell as a document or, failing that, all cells as one. */
export function* readDocuments(range: Range, rules: JsonRules, take: (document: Json) => Task<void>): Task<void> {
  const { omit = [] } = rules;
  const parts: Part[] = [];
  yield* forEachText(readWithBlanks(range, rules), rules, (text, at) => {
    parts.push({ text: typeof valueOf(at.cell) === "boolean" ? text.toLowerCase() : text, at });
  });

  const filled = parts.filter(({ text }) => !isBlankText(text));
  for (const part of filled) {
    yield;
    const document = yield* parseJson(part.text, omit);
    if (!(document instanceof JsonFault)) {
      yield* take(document);
    } else if (part === filled[0]) {
      // Only a first cell that is no document can be the start of one in parts.
      const whole = parts.length > 1 ? yield* parseJson(parts.map(({ text }) => text).join(""), omit) : document;
      if (!(whole instanceof JsonFault)) return yield* take(whole);
      if (!rules.skip) throw describe(whole, parts);
    } else if (!rules.skip) {
      throw describe(document, [part]);
    }
  }
}

function describe({ offset, expected }: JsonFault, parts: readonly Part[]): SiftError {
  let index = 0;
  while (index < parts.length - 1 && offset >= parts[index].text.length) offset -= parts[index++].text.length;
  return new SiftError(
    `The JSON in ${parts[index].at.place()} is broken at position ${withCommas(offset + 1)}, where ${expected} should be; correct it there.`,
  );
}
