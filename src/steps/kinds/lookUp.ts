import { allExtraRows, hasContent, plural } from "../../functions/forPane";
import type { Notice } from "../evaluation/notice";
import { OPTION_FIELDS } from "../evaluation/wording";
import { decidedOr } from "../expression/decisions";
import { type Call, isExpression, optionIn, optionWith, type Reference } from "../expression/expression";
import { countDataRows, rowsOf } from "../expression/referenceRows";
import { keyRule } from "../form/commonFields";
import { type Form, labelsOf } from "../form/form";
import { fuzzyThreshold, recallThreshold, unlessDefault } from "../form/fuzzyFields";
import {
  bothTables,
  checkSameCount,
  formatsOf,
  headersOption,
  placesOf,
  references,
  sameColumns,
} from "../form/planParts";
import { hasOption, labelsIn, labelsNamed, wordsIn } from "../form/recalling";
import type { Wizard } from "../form/wizard";
import type { Plan } from "../plan/plan";
import { reviewOf } from "../plan/review";
import { type Column, hasHeader } from "../table/columns";
import { likelyKeys, likelyName, namesakeOf, partnersOf, selectedOf } from "../table/defaults";
import { cellOfSource } from "../table/source";

const FIELD = {
  match: "Match",
  keys: "Key in the main table",
  on: "Key in the lookup table",
  brought: "Bring",
  kind: "Result",
  fill: "Where there is no match, show",
  score: "Add the score",
};
const MATCHES = {
  exact: "Equal keys",
  fuzzy: "Similar spellings",
  before: "As of: the latest on or before",
  after: "The next on or after",
  nearest: "The nearest",
};
const KINDS = {
  lookup: "One row beside each row",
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

interface Choices {
  readonly match: keyof typeof MATCHES;
  readonly keys: readonly Column[];
  readonly on: readonly Column[];
  readonly brought: readonly Column[];
}

export const lookUp: Wizard = {
  kind: "lookUp",
  title: "Look up and join",
  summary: "Bring columns across by an equal, similar or as-of key.",
  keywords: "vlookup xlookup join merge fuzzy match category",
  sources: ["Main table", "Lookup table"],
  keepsDecisions: true,
  plan(form, main, lookup) {
    const match = form.choice(FIELD.match, MATCHES);
    const guesses = likelyPairs(match, main, lookup);
    const keys = form.columns(
      FIELD.keys,
      main,
      guesses.map(([key]) => key),
    );
    const on = form.columns(
      FIELD.on,
      lookup,
      keys.flatMap((key) => partnersOf([key], lookup, guesses.find(([guess]) => guess === key) ?? [])),
    );
    checkSameCount(keys, on);
    const others = lookup.filter((column) => !on.includes(column));
    const fresh = others.filter((column) => !namesakeOf(column, main));
    const likely = (fresh.length > 0 ? fresh : others).slice(0, MOST_BROUGHT);
    const brought = form.columns(
      FIELD.brought,
      lookup,
      match === "fuzzy" || likely.length === 0 ? [...on, ...likely] : likely,
    );
    const kind = match === "exact" ? form.choice(FIELD.kind, KINDS) : "lookup";
    const choices = { match, keys, on, brought };
    return kind === "lookup" ? oneRowEach(form, lookup, choices) : joined(form, main, kind, choices);
  },
  recall(call) {
    const [first, second, third, fourth] = call.args;
    const fill = { [FIELD.fill]: optionIn(call, "fill") };
    if (call.name === "FUZZYMATCH") {
      return {
        [FIELD.match]: "fuzzy",
        [FIELD.keys]: labelsIn(first),
        [FIELD.on]: labelsIn(second),
        [FIELD.brought]: labelsIn(second),
        ...recallThreshold(wordsIn(third)[0]),
      };
    }
    if (call.name === "JOINBY") {
      const on = labelsNamed(third ?? 1, second, 1);
      const brought = labelsIn(second).filter((label) => !on.includes(label));
      return {
        ...fill,
        [FIELD.kind]: wordsIn(fourth)[0] ?? "left",
        [FIELD.keys]: labelsNamed(third ?? 1, first),
        [FIELD.on]: on,
        [FIELD.brought]: brought,
      };
    }
    if (call.name !== "LOOKUPBY") return null;
    return {
      ...fill,
      [FIELD.match]: optionIn(call, "match"),
      [FIELD.keys]: labelsIn(isExpression(first) && "otherwise" in first ? first.otherwise : first),
      [FIELD.on]: labelsNamed(third, second),
      [FIELD.brought]: labelsNamed(fourth, second),
      [FIELD.score]: optionIn(call, "match") !== "fuzzy" || hasOption(call, "score"),
      [OPTION_FIELDS.many]: optionIn(call, "many"),
      ...recallThreshold(optionIn(call, "threshold")),
    };
  },
};

function likelyPairs(
  match: Choices["match"],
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

function oneRowEach(form: Form, lookup: readonly Column[], { match, keys, on, brought }: Choices): Plan {
  const review = match === "fuzzy" ? reviewOf(keys, on, fuzzyThreshold(form), form.decisions) : undefined;
  form.startExtras();
  const score = review !== undefined && form.checkbox(FIELD.score, true);
  const many = form.choice(OPTION_FIELDS.many, MANY);
  const fill = form.text(FIELD.fill, "");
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
  const values: Reference = { columns: keys, rows: "inPlace" };
  const looksUp = (shown: readonly Column[], options: Call["options"]): Call => ({
    name: "LOOKUPBY",
    args: [decidedOr(values, review?.sheet ?? null, values), { columns: lookup }, references(on), references(shown)],
    options: [...matching, ...options],
  });
  return {
    expression: looksUp(brought, [many !== "" && `many=${many}`, score && "score", optionWith("fill", fill)]),
    hasHeader: hasHeader(keys),
    formats: [...formatsOf(brought), "0.00"],
    linesUp: true,
    context: keys,
    checked: [...keys, ...on],
    review,
    async notices(_, evaluate) {
      const [found, given] = [
        await evaluate(looksUp(on.slice(0, 1), ["many=first", "fill=''"])),
        await evaluate(values),
      ];
      const { source, index } = keys[0];
      const { first } = rowsOf(values);
      const extra = new Set([source.headerRow, ...allExtraRows(source.extraRows)]);
      const missed = found.flatMap(([cell], row) =>
        cell === "" && hasContent(given[row]) && !extra.has(first + row) ? [first + row] : [],
      );
      if (missed.length === 0) return [{ text: "Every key has a match." }];
      const mayBeMisspelled = match === "exact" && keys.every(({ profile }) => profile.kind === "text");
      const remedy = {
        label: "Try similar spellings",
        answers: { [FIELD.match]: "fuzzy", [FIELD.keys]: labelsOf(keys), [FIELD.on]: labelsOf(on) },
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
}

function joined(form: Form, main: readonly Column[], kind: string, { keys, on, brought }: Choices): Plan {
  const added = brought.filter((column) => !on.includes(column));
  const right = [...on, ...added].sort((a, b) => a.index - b.index);
  const shown = [...main, ...right.filter((column) => !on.includes(column))];
  const { headers, args, headersOption } = bothTables(main, right, [keys, on]);
  form.startExtras();
  const fill = kind === "inner" ? "" : form.text(FIELD.fill, "");
  const options = [headersOption, keyRule(form)];
  const suffix = headers && added.some((column) => namesakeOf(column, main)) && optionWith("suffix", " (lookup)");
  return {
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
      return joinNotices(countDataRows(main[0].source) - matched, pairs - matched, kind);
    },
  };
}

function joinNotices(unmatched: number, extra: number, kind: string): Notice[] {
  const notices: Notice[] = [];
  if (extra > 0) {
    notices.push({
      text: `Some keys occur more than once in the lookup table, so the join adds ${plural(extra, "row")}.`,
      remedy: { label: "One row for each row", answers: { [FIELD.kind]: "lookup", [OPTION_FIELDS.many]: "first" } },
    });
  }
  const dropsThem = kind === "inner" || kind === "right";
  if (unmatched > 0) {
    notices.push({
      text: `${plural(unmatched, "row")} of the main table without a match${dropsThem ? ", left out" : ""}.`,
      remedy: dropsThem
        ? { label: "Keep them", answers: { [FIELD.kind]: kind === "inner" ? "left" : "full" } }
        : { label: "Leave them out", answers: { [FIELD.kind]: kind === "left" ? "inner" : "right" } },
    });
  }
  return notices;
}
