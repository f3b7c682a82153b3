/** The step that checks or tidies a table. */

import { GENERAL, ISO_DATE } from "../../workbook/formats";
import type { Call } from "../expression/expression";
import { placesOf, sameColumns } from "../form/planParts";
import { hasOption, isOneOf } from "../form/recalling";
import type { Wizard } from "../form/wizard";
import { type Column, hasHeader } from "../table/columns";

const FIELD = { result: "Result", unify: "Give each value its most common spelling" };

export const checkAndClean: Wizard = {
  kind: "clean",
  title: "Check and clean",
  summary: "See what is messy in a table, and get a tidy copy.",
  keywords: "tidy trim fix errors text numbers dates",
  sources: ["Data"],
  plan(form, columns) {
    const result = form.choice(FIELD.result, { tidy: "The cleaned table", check: "A list of every finding" });
    const noheaders = !hasHeader(columns) && "noheaders";
    if (result === "check") {
      const expression: Call = { name: "CHECK", args: [{ columns, rows: "all" }], options: [noheaders, "each"] };
      return { words: "List what is messy", expression, hasHeader: true, formats: [GENERAL], checked: "all" };
    }
    const unify = form.checkbox(FIELD.unify, true);
    return {
      words: "Clean the table",
      expression: { name: "TIDY", args: [{ columns, rows: "inPlace" }], options: [noheaders, unify && "unify"] },
      ...sameColumns(columns),
      formats: columns.map(cleanedFormat),
      focus: placesOf(
        columns.filter(({ isSelected, kind }) => isSelected || kind !== "label"),
        columns,
      ).slice(0, 4),
      checked: "all",
    };
  },
  recall(call) {
    if (!isOneOf(call, "TIDY", "CHECK")) return null;
    return {
      [FIELD.result]: call.name.toLowerCase(),
      [FIELD.unify]: call.name === "CHECK" || hasOption(call, "unify"),
    };
  },
};

/** Typed dates, durations and per cents become numbers, which need a format that their column never had. */
function cleanedFormat({ format, kind, profile, sample }: Column): string {
  if (format !== GENERAL) return format;
  if (kind === "date") return sample.some((text) => /\d:\d\d/.test(text)) ? `${ISO_DATE} hh:mm` : ISO_DATE;
  if (profile.kind === "duration") return "[h]:mm:ss";
  return kind === "amount" && sample.every((text) => text.endsWith("%")) ? "0.0%" : GENERAL;
}
