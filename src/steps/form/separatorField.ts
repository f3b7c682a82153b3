import type { Answers } from "../evaluation/notice";
import type { Call } from "../expression/expression";
import type { Column } from "../table/columns";
import type { Form } from "./form";
import { wordsIn } from "./recalling";

export const SEPARATOR_FIELD = { kind: "Split cells at", other: "Separator" };
const SEPARATORS = {
  ";": "Semicolons",
  ",": "Commas",
  "|": "Bars (|)",
  " ": "Spaces",
  line: "Line breaks, commas and semicolons",
  other: "Something else",
};

/** Null for no splitting, and "" for the functions' own separators, as a formula cannot hold a line break plainly. */
export function separatorField(form: Form, { profile }: Column, isOptional: boolean, usual = ","): string | null {
  const likely = profile.separator === "\n" ? "line" : (profile.separator ?? (isOptional ? "none" : usual));
  const kind = form.choice<string>(
    SEPARATOR_FIELD.kind,
    isOptional ? { none: "Do not split", ...SEPARATORS } : SEPARATORS,
    likely,
  );
  if (kind === "none") return null;
  if (kind === "other") return form.text(SEPARATOR_FIELD.other, "/");
  return kind === "line" ? "" : kind;
}

export function recallSeparator(split: Call | null): Answers {
  if (!split) return { [SEPARATOR_FIELD.kind]: "none" };
  const [separator] = wordsIn(split.args[2]);
  if (!separator) return { [SEPARATOR_FIELD.kind]: "line" };
  // The longer names of choices, such as line, are no separators.
  if (separator.length === 1 && separator in SEPARATORS) return { [SEPARATOR_FIELD.kind]: separator };
  return { [SEPARATOR_FIELD.kind]: "other", [SEPARATOR_FIELD.other]: separator };
}
