/** The step that finds, removes or merges repeats and near-duplicates. */

import { hasContent, isBlank, plural } from "../../functions/forPane";
import type { Cells } from "../../workbook/workbook";
import type { Notice } from "../evaluation/notice";
import { decidedOr } from "../expression/decisions";
import { type Call, callsIn, optionIn, references } from "../expression/expression";
import { besideOrAdded, rowByRow } from "../form/addedColumns";
import { keyRule } from "../form/commonFields";
import { firstsOf, type Form, labelsOf } from "../form/form";
import { fuzzyThreshold, recallThreshold, unlessDefault } from "../form/fuzzyFields";
import { headersOption, inWords, placesOf, sameColumns } from "../form/planParts";
import { hasOption, isOneOf, labelsIn, labelsNamed, wordsIn } from "../form/recalling";
import type { Wizard } from "../form/wizard";
import type { Plan } from "../plan/plan";
import { reviewOf } from "../plan/review";
import { type Column, hasHeader } from "../table/columns";
import { likelyName, selectedOf } from "../table/defaults";

export const DUPLICATES_FIELD = {
  match: "Find",
  keys: "In the columns",
  keep: "Show",
  merge: "Result",
  keepBlanks: "Rows that are blank there are not duplicates",
};

/** Each way of treating repeats: its label, and how a step that takes it starts in words. */
const KEEPING = {
  all: ["All rows that repeat", "Keep all rows that repeat"],
  merged: ["Repeats merged into one row", "Merge rows that repeat"],
  dedupe: ["The first row of each", "Remove rows that repeat"],
  last: ["The last row of each", "Keep the last of the rows that repeat"],
  repeats: ["The repeats only", "Keep the later rows that repeat"],
  singles: ["Rows that do not repeat", "Keep rows that do not repeat"],
} as const;
const NEAR = {
  spelling: ["One spelling for each row", "Unify similar spellings"],
  merged: ["Near-duplicates merged into one row", "Merge rows with similar spellings"],
  dedupe: ["The first row of each", "Remove rows with similar spellings"],
  duplicates: ["All rows that have a near-duplicate", "Keep all rows with similar spellings"],
} as const;

export const duplicates: Wizard = {
  kind: "duplicates",
  title: "Duplicates",
  summary: "Find, remove or merge repeats and near-duplicates.",
  keywords: "dedupe unique distinct repeated merge",
  sources: ["Data"],
  plan(form, columns) {
    const match = form.choice(DUPLICATES_FIELD.match, { equal: "Equal values", similar: "Similar spellings" });
    return match === "equal" ? equalRows(form, columns) : similarRows(form, columns);
  },
  recall(call) {
    if (!isOneOf(call, "DUPLICATES", "DEDUPE", "CLUSTER")) return null;
    const cluster = callsIn(call).find(({ name }) => name === "CLUSTER");
    if (cluster) {
      const merge = cluster === call ? "spelling" : (optionIn(call, "keep") ?? call.name.toLowerCase());
      return {
        [DUPLICATES_FIELD.match]: "similar",
        [DUPLICATES_FIELD.keys]: labelsIn(cluster.args[0]),
        [DUPLICATES_FIELD.merge]: merge,
        ...recallThreshold(wordsIn(cluster.args[1])[0]),
      };
    }
    return {
      [DUPLICATES_FIELD.keys]: labelsNamed(call.args[1], call.args[0]),
      [DUPLICATES_FIELD.keep]: optionIn(call, "keep") ?? (call.name === "DEDUPE" ? "dedupe" : "all"),
      [DUPLICATES_FIELD.keepBlanks]: hasOption(call, "keepblanks"),
    };
  },
};

function equalRows(form: Form, columns: readonly Column[]): Plan {
  const selected = selectedOf(columns);
  const isKeyLike = selected?.kind === "label" && selected.variety > 0.7 && columns.length > 1;
  const keys = form.columns(DUPLICATES_FIELD.keys, columns, isKeyLike ? [selected] : [], "The whole row");
  const keep = form.choice(DUPLICATES_FIELD.keep, firstsOf(KEEPING));
  form.startExtras();
  const keepsBlanks = keys.length > 0 && form.checkbox(DUPLICATES_FIELD.keepBlanks, true);
  const expression: Call = {
    name: keep === "dedupe" || keep === "last" || keep === "merged" ? "DEDUPE" : "DUPLICATES",
    args: [{ columns }, keys.length > 0 ? references(keys) : null],
    options: [
      headersOption(columns, keys),
      keep !== "all" && keep !== "dedupe" && `keep=${keep}`,
      keepsBlanks && "keepblanks",
      keyRule(form),
      !hasHeader(columns) && "ifempty=none",
    ],
  };
  return {
    words: KEEPING[keep][1] + (keys.length > 0 ? ` in ${inWords(keys)}` : ""),
    expression,
    ...sameColumns(columns),
    focus: placesOf(keys, columns),
    keys,
    async notices(result, evaluate) {
      if (keys.length === 0) return [];
      const notices = blankKeyNotices(await evaluate({ columns }), keys, keepsBlanks);
      if (keep !== "dedupe") return notices;
      const merged = await evaluate(asMerging(expression));
      return [...droppedDetails(result, merged, DUPLICATES_FIELD.keep), ...notices];
    },
  };
}

/** Says how many empty cells of the rows that are kept the dropped rows could fill. */
function droppedDetails(kept: Cells, merged: Cells, field: string): Notice[] {
  const filledIn = (rows: Cells) => rows.reduce((count, row) => count + row.filter((cell) => !isBlank(cell)).length, 0);
  const count = filledIn(merged) - filledIn(kept);
  if (count === 0) return [];
  const text = `The rows that are dropped could fill ${plural(count, "empty cell")} of those that are kept.`;
  return [{ text, remedy: { label: "Merge them instead", answers: { [field]: "merged" } } }];
}

function asMerging(call: Call): Call {
  return { ...call, options: [...call.options, "keep=merged"] };
}

function blankKeyNotices(rows: Cells, keys: readonly Column[], areKept: boolean): Notice[] {
  const count = rows.filter((row) => hasContent(row) && keys.every(({ index }) => isBlank(row[index]))).length;
  if (count < 2) return [];
  const text = `${plural(count, "row")} have no ${labelsOf(keys).join(" or ")}, and ${areKept ? "do not count" : "count"} as duplicates of each other.`;
  return [
    {
      text,
      remedy: { label: areKept ? "Count them" : "Keep them all", answers: { [DUPLICATES_FIELD.keepBlanks]: !areKept } },
    },
  ];
}

function similarRows(form: Form, columns: readonly Column[]): Plan {
  const keys = form.columns(DUPLICATES_FIELD.keys, columns, [likelyName(columns)]);
  const merge = form.choice(DUPLICATES_FIELD.merge, firstsOf(NEAR));
  const threshold = fuzzyThreshold(form);
  const review = reviewOf(keys, null, threshold, form.decisions);
  const values = merge === "spelling" ? rowByRow(form, keys) : { columns: keys };
  const headers = headersOption(columns);
  const unified = decidedOr(values, review.sheet, {
    name: "CLUSTER",
    args: [values, unlessDefault(threshold)],
    options: [headers],
  });
  const words = `${NEAR[merge][1]} in ${inWords(keys)}`;
  if (merge === "spelling") {
    const replaced = keys.map(({ label, format }) => ({ name: label, format }));
    return besideOrAdded(form, { words, expression: unified, ...sameColumns(keys), context: keys, review }, replaced);
  }
  const expression: Call = {
    name: merge === "duplicates" ? "DUPLICATES" : "DEDUPE",
    args: [{ columns }, unified],
    options: [headers, "keepblanks", !headers && "ifempty=none"],
  };
  return {
    words,
    expression: merge === "merged" ? asMerging(expression) : expression,
    ...sameColumns(columns),
    focus: placesOf(keys, columns),
    review,
    notices: async (result, evaluate) =>
      merge === "dedupe" ? droppedDetails(result, await evaluate(asMerging(expression)), DUPLICATES_FIELD.merge) : [],
  };
}
