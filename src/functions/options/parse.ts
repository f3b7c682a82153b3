/** Parses the text of a function's options. */

import { quote } from "../../core/cells/cell";
import { SiftError } from "../../core/cells/errors";
import { nearestWord } from "../../core/cells/nearestWord";
import type { OptionSet, OptionValues, Setting } from "./option";

// A word, then perhaps = and a value: in straight or curly quotes, or bare.
const ENTRY = /([^\s,;=]+|(?==))(?:\s*(=)\s*(?:['‘]((?:[^']|'')*?)['’](?=[\s,;]|$)(?!')|([^\s,;]*)))?/g;

export function parseOptions<Set extends OptionSet>(source: string, set: Set): OptionValues<Set> {
  const values: Record<string, unknown> = {};
  for (const [, word, equals, quoted, bare] of source === "" ? [] : source.matchAll(ENTRY)) {
    const name = word.toLowerCase();
    const names = Object.keys(set);
    if (!names.includes(name)) {
      throw new SiftError({
        cause: `${quote(word || "=")} is not an option of this function`,
        remedy: `did you mean ${nearestWord(word, names)}?`,
      });
    }
    if (/^['‘]/.test(bare ?? ""))
      throw new SiftError({ cause: `In options, the value of ${name} has no closing quote`, remedy: "add one" });

    const setting: Setting | null = equals
      ? { text: quoted?.replaceAll("''", "'") ?? bare, quoted: quoted !== undefined }
      : null;
    const value = set[name].read(setting, name, values[name]);
    if (name in values && values[name] !== value && !set[name].repeats) {
      throw new SiftError({ cause: `In options, ${name} has two different values`, remedy: "keep one" });
    }
    values[name] = value;
  }
  return values as OptionValues<Set>;
}
