/** The join of two tables, which the step that looks up offers too. */

import { hasContent, plural } from "../../functions/forPane";
import type { Notice } from "../evaluation/notice";
import { OPTION_FIELDS } from "../evaluation/wording";
import { type Call, optionWith } from "../expression/expression";
import { keyRule } from "../form/commonFields";
import type { Form } from "../form/form";
import { bothTables, inWords, placesOf, sameColumns } from "../form/planParts";
import type { Plan } from "../plan/plan";
import type { Column } from "../table/columns";
import { namesakeOf } from "../table/defaults";
import { dataRowsOf, nameOfSource } from "../table/source";

export const LOOKUP_FIELD = {
  match: "Match",
  keys: "Matching column",
  on: "Matches in the lookup table",
  brought: "Bring",
  kind: "Result",
  fill: "Where there is no match, show",
  score: "Add the score",
};
/** Tells a column that is brought from one of the main table that has its name. */
export const LOOKUP_SUFFIX = " (lookup)";

/** The matching columns of the main table and of the lookup table, and the columns to bring. */
export interface LookupColumns {
  readonly keys: readonly Column[];
  readonly on: readonly Column[];
  readonly brought: readonly Column[];
}

export function joined(form: Form, main: readonly Column[], kind: string, { keys, on, brought }: LookupColumns): Plan {
  const added = brought.filter((column) => !on.includes(column));
  const right = [...on, ...added].sort((a, b) => a.index - b.index);
  const shown = [...main, ...right.filter((column) => !on.includes(column))];
  const { headers, args, headersOption } = bothTables(main, right, [keys, on]);
  form.startExtras();
  const fill = kind === "inner" ? "" : form.text(LOOKUP_FIELD.fill, "");
  const options = [headersOption, keyRule(form)];
  const suffix = headers && added.some((column) => namesakeOf(column, main)) && optionWith("suffix", LOOKUP_SUFFIX);
  return {
    words: `Join with ${nameOfSource(on[0].source)} by ${inWords(keys)}`,
    expression: {
      name: "JOINBY",
      args: [...args, kind === "left" ? null : kind],
      options: [...options, fill !== "" && optionWith("fill", fill), suffix],
    },
    ...sameColumns(shown),
    hasHeader: headers,
    focus: placesOf([...keys, ...added], shown),
    keys: [...keys, ...on],
    async notices(_, evaluate) {
      const count = async (call: Call) =>
        (await evaluate({ ...call, options: [...options, "ifempty=''"] })).slice(headers ? 1 : 0).filter(hasContent)
          .length;
      const matched = await count({ name: "INBOTH", args, options: [] });
      const pairs = await count({ name: "JOINBY", args: [...args, "inner"], options: [] });
      return joinNotices(dataRowsOf(main[0].source).length - matched, pairs - matched, kind);
    },
  };
}

function joinNotices(unmatched: number, extra: number, kind: string): Notice[] {
  const notices: Notice[] = [];
  if (extra > 0) {
    notices.push({
      text: `Some values occur more than once in the lookup table, so the join adds ${plural(extra, "row")}.`,
      remedy: {
        label: "One row for each row",
        answers: { [LOOKUP_FIELD.kind]: "lookup", [OPTION_FIELDS.many]: "first" },
      },
    });
  }
  const dropsThem = kind === "inner" || kind === "right";
  if (unmatched > 0) {
    notices.push({
      text: `${plural(unmatched, "row")} of the main table without a match${dropsThem ? ", left out" : ""}.`,
      remedy: dropsThem
        ? { label: "Keep them", answers: { [LOOKUP_FIELD.kind]: kind === "inner" ? "left" : "full" } }
        : { label: "Leave them out", answers: { [LOOKUP_FIELD.kind]: kind === "left" ? "inner" : "right" } },
    });
  }
  return notices;
}
