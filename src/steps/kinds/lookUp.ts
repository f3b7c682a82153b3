/** The step that brings columns across from another table. */

import { hasContent, plural } from "../../functions/forPane";
import { OPTION_FIELDS } from "../evaluation/wording";
import { decidedOr } from "../expression/decisions";
import { type Call, isExpression, optionIn, optionWith, references } from "../expression/expression";
import { sourceRowsOf } from "../expression/referenceRows";
import { besideOrAdded, rowByRow } from "../form/addedColumns";
import { keyRule } from "../form/commonFields";
import { type Form, labelsOf } from "../form/form";
import { fuzzyThreshold, recallThreshold, unlessDefault } from "../form/fuzzyFields";
import { checkSameCount, formatsOf, headersOption, inWords } from "../form/planParts";
import { hasOption, labelsIn, labelsNamed, wordsIn } from "../form/recalling";
import type { Wizard } from "../form/wizard";
import type { Plan } from "../plan/plan";
import { reviewOf } from "../plan/review";
import { type Column, columnsOf, hasHeader, keyOf } from "../table/columns";
import { likelyKeys, likelyName, namesakeOf, partnersOf, selectedOf } from "../table/defaults";
import { cellOfSource, dataRowsOf, nameOfSource } from "../table/source";
import { joined, LOOKUP_FIELD, LOOKUP_SUFFIX, type LookupColumns } from "./join";

const MATCHES = {
  exact: "Equal values",
  fuzzy: "Similar spellings",
  before: "As of: the latest on or before",
  after: "The next on or after",
  nearest: "The nearest",
};
/** With two places, a match that is not exact could show as 1.00. */
const SCORE_FORMAT = "0.000";
const KINDS = {
  lookup: "One answer for each row",
  left: "Join: all rows of the main table",
  inner: "Join: matching rows only",
  right: "Join: all rows of the lookup table",
  full: "Join: all rows of both",
};
const MANY = {
  "": "Report it",
  first: "Take the first",
  last: "Take the last",
  sum: "Add them up",
  join: "List them all",
};
const MOST_BROUGHT = 4;

type MatchKind = keyof typeof MATCHES;

export const lookUp: Wizard = {
  kind: "lookUp",
  title: "Look up and join",
  summary: "Bring columns across from another table, also by similar spelling or date.",
  keywords: "vlookup xlookup join merge fuzzy match category",
  sources: ["Main table", "Lookup table"],
  plan(form, main, lookup) {
    const match = form.choice(LOOKUP_FIELD.match, MATCHES);
    const guesses = likelyPairs(match, main, lookup);
    const keys = form.columns(
      LOOKUP_FIELD.keys,
      main,
      guesses.map(([key]) => key),
    );
    const on = form.columns(
      LOOKUP_FIELD.on,
      lookup,
      keys.flatMap((key) => partnersOf([key], lookup, guesses.find(([guess]) => guess === key) ?? [])),
    );
    checkSameCount(keys, on);
    const others = lookup.filter((column) => !on.includes(column));
    const fresh = others.filter((column) => !namesakeOf(column, main));
    const likely = (fresh.length > 0 ? fresh : others).slice(0, MOST_BROUGHT);
    const brought = form.columns(
      LOOKUP_FIELD.brought,
      lookup,
      match === "fuzzy" || likely.length === 0 ? [...on, ...likely] : likely,
    );
    const kind = match === "exact" ? form.choice(LOOKUP_FIELD.kind, KINDS) : "lookup";
    const choices = { keys, on, brought };
    return kind === "lookup" ? oneRowEach(form, lookup, match, choices) : joined(form, main, kind, choices);
  },
  recall(call) {
    const [first, second, third, fourth] = call.args;
    const fill = { [LOOKUP_FIELD.fill]: optionIn(call, "fill") };
    if (call.name === "FUZZYMATCH") {
      return {
        [LOOKUP_FIELD.match]: "fuzzy",
        [LOOKUP_FIELD.keys]: labelsIn(first),
        [LOOKUP_FIELD.on]: labelsIn(second),
        [LOOKUP_FIELD.brought]: labelsIn(second),
        ...recallThreshold(wordsIn(third)[0]),
      };
    }
    if (call.name === "JOINBY") {
      const on = labelsNamed(third ?? 1, second, 1);
      const brought = labelsIn(second).filter((label) => !on.includes(label));
      return {
        ...fill,
        [LOOKUP_FIELD.kind]: wordsIn(fourth)[0] ?? "left",
        [LOOKUP_FIELD.keys]: labelsNamed(third ?? 1, first),
        [LOOKUP_FIELD.on]: on,
        [LOOKUP_FIELD.brought]: brought,
      };
    }
    if (call.name !== "LOOKUPBY") return null;
    return {
      ...fill,
      [LOOKUP_FIELD.match]: optionIn(call, "match"),
      [LOOKUP_FIELD.keys]: labelsIn(isExpression(first) && "otherwise" in first ? first.otherwise : first),
      [LOOKUP_FIELD.on]: labelsNamed(third, second),
      [LOOKUP_FIELD.brought]: labelsNamed(fourth, second),
      [LOOKUP_FIELD.score]: optionIn(call, "match") !== "fuzzy" || hasOption(call, "score"),
      [OPTION_FIELDS.many]: optionIn(call, "many"),
      ...recallThreshold(optionIn(call, "threshold")),
    };
  },
};

function likelyPairs(
  match: MatchKind,
  main: readonly Column[],
  lookup: readonly Column[],
): (readonly [Column, Column])[] {
  if (match === "exact") return [likelyKeys(main, lookup)];
  if (match === "fuzzy") {
    const name = likelyName(main);
    return [[name, namesakeOf(name, lookup) ?? likelyName(lookup)]];
  }
  const kind = [main, lookup].every((columns) => columns.some((column) => column.kind === "date")) ? "date" : "amount";
  const [ours, theirs] = [main, lookup].map((columns) => columns.filter((column) => column.kind === kind));
  const ordered = [selectedOf(ours) ?? ours[0] ?? main[0], theirs[0] ?? lookup[0]] as const;
  const [left, right] = [main, lookup].map((columns) => columns.filter((column) => column.kind === "label"));
  if (left.length === 0 || right.length === 0) return [ordered];
  const [key, partner] = likelyKeys(left, right, true);
  return key.sample.some((value) => partner.sample.includes(value)) ? [[key, partner], ordered] : [ordered];
}

function oneRowEach(
  form: Form,
  lookup: readonly Column[],
  match: MatchKind,
  { keys, on, brought }: LookupColumns,
): Plan {
  const review = match === "fuzzy" ? reviewOf(keys, on, fuzzyThreshold(form), form.decisions) : undefined;
  form.startExtras();
  const score = review !== undefined && form.checkbox(LOOKUP_FIELD.score, true);
  const many = form.choice(OPTION_FIELDS.many, MANY);
  const fill = form.text(LOOKUP_FIELD.fill, "");
  const threshold = review ? unlessDefault(review.threshold) : null;
  const sides = [hasHeader(keys), hasHeader(lookup)];
  const headers = sides[0]
    ? sides[1]
      ? "headers"
      : "headers=first"
    : headersOption(lookup, [...on, ...brought]) && "headers=second";
  const matching = [
    headers,
    match !== "exact" && `match=${match}`,
    threshold !== null && `threshold=${threshold}`,
    keyRule(form),
  ];
  const values = rowByRow(form, keys);
  const looksUp = (shown: readonly Column[], options: Call["options"]): Call => ({
    name: "LOOKUPBY",
    args: [decidedOr(values, review?.sheet ?? null, values), { columns: lookup }, references(on), references(shown)],
    options: [...matching, ...options],
  });
  const plan: Plan = {
    words: `Bring ${inWords(brought)} from ${nameOfSource(on[0].source)} by ${inWords(keys)}`,
    expression: looksUp(brought, [many !== "" && `many=${many}`, score && "score", optionWith("fill", fill)]),
    hasHeader: hasHeader(keys),
    formats: [...formatsOf(brought), SCORE_FORMAT],
    context: keys,
    checked: [...keys, ...on],
    review,
    async notices(_, evaluate) {
      const [found, given] = [
        await evaluate(looksUp(on.slice(0, 1), ["many=first", "fill=''"])),
        await evaluate(values),
      ];
      const { source, index } = keys[0];
      const records = new Set(dataRowsOf(source));
      const missed = sourceRowsOf(values).filter(
        (row, at) => found[at][0] === "" && hasContent(given[at]) && records.has(row),
      );
      if (missed.length === 0) return [{ text: "Every row has a match." }];
      const mayBeMisspelled = match === "exact" && keys.every(({ profile }) => profile.kind === "text");
      const remedy = {
        label: "Try similar spellings",
        answers: {
          [LOOKUP_FIELD.match]: "fuzzy",
          [LOOKUP_FIELD.keys]: labelsOf(keys),
          [LOOKUP_FIELD.on]: labelsOf(on),
        },
      };
      return [
        {
          text: `${plural(missed.length, "row")} without a match.`,
          cell: cellOfSource(source, missed[0], index),
          remedy: mayBeMisspelled ? remedy : undefined,
        },
      ];
    },
  };
  const main = labelsOf(columnsOf(keys[0].source)).map(keyOf);
  const added = [...brought, ...(score ? [{ label: "Score", format: SCORE_FORMAT }] : [])].map(({ label, format }) => ({
    name: main.includes(keyOf(label)) ? label + LOOKUP_SUFFIX : label,
    format,
  }));
  return besideOrAdded(form, plan, added);
}
