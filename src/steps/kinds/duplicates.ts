import { hasContent, isBlank, plural } from "../../functions/forPane";
import type { Cells } from "../../workbook/workbook";
import type { Notice } from "../evaluation/notice";
import { decidedOr } from "../expression/decisions";
import { callsIn, optionIn, type Reference } from "../expression/expression";
import { keyRule } from "../form/commonFields";
import { type Form, labelsOf } from "../form/form";
import { fuzzyThreshold, recallThreshold, unlessDefault } from "../form/fuzzyFields";
import { headersOption, placesOf, references, sameColumns } from "../form/planParts";
import { hasOption, isOneOf, labelsIn, labelsNamed, wordsIn } from "../form/recalling";
import type { Wizard } from "../form/wizard";
import type { Plan } from "../plan/plan";
import { reviewOf } from "../plan/review";
import { type Column, hasHeader } from "../table/columns";
import { likelyName, selectedOf } from "../table/defaults";

const FIELD = {
  match: "Find",
  keys: "In the columns",
  keep: "Show",
  merge: "Result",
  keepBlanks: "Rows with a blank key are not duplicates",
};

export const duplicates: Wizard = {
  kind: "duplicates",
  title: "Duplicates",
  summary: "Find, remove or merge repeats and near-duplicates.",
  keywords: "dedupe unique distinct repeated merge",
  sources: ["Data"],
  keepsDecisions: true,
  plan(form, columns) {
    const match = form.choice(FIELD.match, { equal: "Equal values", similar: "Similar spellings" });
    return match === "equal" ? equalRows(form, columns) : similarRows(form, columns);
  },
  recall(call) {
    if (!isOneOf(call, "DUPLICATES", "DEDUPE", "CLUSTER")) return null;
    const cluster = callsIn(call).find(({ name }) => name === "CLUSTER");
    if (cluster) {
      const merge = cluster === call ? "spelling" : call.name.toLowerCase();
      return {
        [FIELD.match]: "similar",
        [FIELD.keys]: labelsIn(cluster.args[0]),
        [FIELD.merge]: merge,
        ...recallThreshold(wordsIn(cluster.args[1])[0]),
      };
    }
    return {
      [FIELD.keys]: labelsNamed(call.args[1], call.args[0]),
      [FIELD.keep]: call.name === "DEDUPE" ? "dedupe" : (optionIn(call, "keep") ?? "all"),
      [FIELD.keepBlanks]: hasOption(call, "keepblanks"),
    };
  },
};

function equalRows(form: Form, columns: readonly Column[]): Plan {
  const selected = selectedOf(columns);
  const isKeyLike = selected?.kind === "label" && selected.variety > 0.7 && columns.length > 1;
  const keys = form.columns(FIELD.keys, columns, isKeyLike ? [selected] : [], "The whole row");
  const keep = form.choice(FIELD.keep, {
    all: "All rows that repeat",
    dedupe: "The data without its repeats",
    repeats: "The repeats only",
    singles: "Rows that do not repeat",
  });
  form.startExtras();
  const keepsBlanks = keys.length > 0 && form.checkbox(FIELD.keepBlanks, true);
  return {
    expression: {
      name: keep === "dedupe" ? "DEDUPE" : "DUPLICATES",
      args: [{ columns }, keys.length > 0 ? references(keys) : null],
      options: [
        headersOption(columns, keys),
        (keep === "repeats" || keep === "singles") && `keep=${keep}`,
        keepsBlanks && "keepblanks",
        keyRule(form),
        !hasHeader(columns) && "ifempty=none",
      ],
    },
    ...sameColumns(columns),
    focus: placesOf(keys, columns),
    keys,
    notices: async (_, evaluate) =>
      keys.length > 0 ? blankKeyNotices(await evaluate({ columns }), keys, keepsBlanks) : [],
  };
}

function blankKeyNotices(rows: Cells, keys: readonly Column[], areKept: boolean): Notice[] {
  const count = rows.filter((row) => hasContent(row) && keys.every(({ index }) => isBlank(row[index]))).length;
  if (count < 2) return [];
  const text = `${plural(count, "row")} have no ${labelsOf(keys).join(" or ")}, and ${areKept ? "do not count" : "count"} as duplicates of each other.`;
  return [
    { text, remedy: { label: areKept ? "Count them" : "Keep them all", answers: { [FIELD.keepBlanks]: !areKept } } },
  ];
}

function similarRows(form: Form, columns: readonly Column[]): Plan {
  const keys = form.columns(FIELD.keys, columns, [likelyName(columns)]);
  const merge = form.choice(FIELD.merge, {
    spelling: "One spelling beside each row",
    dedupe: "The data without its near-duplicates",
    duplicates: "All rows that have a near-duplicate",
  });
  const threshold = fuzzyThreshold(form);
  const review = reviewOf(keys, null, threshold, form.decisions);
  const values: Reference = { columns: keys, rows: merge === "spelling" ? "inPlace" : undefined };
  const headers = headersOption(columns);
  const merged = decidedOr(values, review.sheet, {
    name: "CLUSTER",
    args: [values, unlessDefault(threshold)],
    options: [headers],
  });
  if (merge === "spelling") return { expression: merged, ...sameColumns(keys), linesUp: true, context: keys, review };
  return {
    expression: {
      name: merge === "dedupe" ? "DEDUPE" : "DUPLICATES",
      args: [{ columns }, merged],
      options: [headers, "keepblanks", !headers && "ifempty=none"],
    },
    ...sameColumns(columns),
    focus: placesOf(keys, columns),
    review,
  };
}
