/** The step that counts values, answers or bins. */

import { isBlank, numberIn } from "../../functions/forPane";
import { GENERAL } from "../../workbook/formats";
import { type Expression, inRow, isCall, optionIn } from "../expression/expression";
import { keyRule } from "../form/commonFields";
import type { Form } from "../form/form";
import { headersOption } from "../form/planParts";
import { hasOption, isOneOf, labelsIn, wordsIn } from "../form/recalling";
import { recallSeparator, separatorField } from "../form/separatorField";
import type { Wizard } from "../form/wizard";
import type { Plan } from "../plan/plan";
import { type Column, hasHeader } from "../table/columns";
import { likelyCategory, selectedOf } from "../table/defaults";

const FIELD = { column: "Count", bins: "Count in bins", edges: "Bin edges", shares: "Shares", order: "Order" };

export const tally: Wizard = {
  kind: "tally",
  title: "Tally",
  summary: "Count values, multi-select answers or bins.",
  keywords: "count frequency histogram countif survey",
  sources: ["Data"],
  plan(form, columns) {
    const selected = selectedOf(columns);
    const isCountable = selected && (selected.variety < 1 || selected.kind === "amount" || selected.profile.separator);
    const column = form.column(FIELD.column, columns, isCountable ? selected : likelyCategory(columns));
    if (column.kind === "amount" && form.checkbox(FIELD.bins, !column.profile.isScale)) return bins(form, column);
    const separator = column.kind === "label" ? separatorField(form, column, true) : null;
    const shares = form.checkbox(FIELD.shares);
    form.startExtras();
    const order = form.choice(
      FIELD.order,
      { count: "Most frequent first", key: "By value", seen: "As in the data" },
      column.profile.isScale ? "key" : "count",
    );
    const headers = headersOption(columns);
    const cells = { columns: [column] };
    const counted: Expression =
      separator === null ? cells : { name: "SPLITROWS", args: [cells, 1, separator || null], options: [headers] };
    return {
      words: `Count the values of ${column.label}`,
      expression: {
        name: "TALLY",
        args: [counted],
        options: [
          headers,
          column.kind === "label" && "unify",
          order !== "count" && `sort=${order}`,
          keyRule(form),
          shares && "percent",
        ],
      },
      hasHeader: hasHeader(columns),
      formats: [column.format, GENERAL, "0.0%"],
      keys: separator === null ? [column] : [],
      chart: "counts",
      notices: () =>
        shares && separator !== null ? [{ text: "Each share is a part of all answers, not of all rows." }] : [],
    };
  },
  recall(call) {
    if (!isOneOf(call, "TALLY", "TALLYBINS")) return null;
    const [counted, edges] = call.args;
    return {
      [FIELD.column]: labelsIn(counted)[0],
      [FIELD.bins]: call.name === "TALLYBINS",
      [FIELD.edges]: edges ? wordsIn(edges).join("; ") : undefined,
      [FIELD.shares]: hasOption(call, "percent"),
      [FIELD.order]: optionIn(call, "sort") ?? "count",
      ...recallSeparator(isCall(counted) ? counted : null),
    };
  },
};

function bins(form: Form, column: Column): Plan {
  const typed = form.text(FIELD.edges, roundEdges(column).join("; "), "Numbers separated by semicolons.");
  const edges = typed
    .split(/;|, /)
    .filter((edge) => !isBlank(edge))
    .map(numberIn);
  if (edges.length === 0 || edges.some(Number.isNaN))
    throw new Error("Give the bin edges as numbers separated by semicolons, such as 10; 20; 50.");
  return {
    words: `Count ${column.label} in bins`,
    expression: { name: "TALLYBINS", args: [{ columns: [column] }, inRow(edges)], options: [headersOption([column])] },
    hasHeader: hasHeader([column]),
    formats: [column.format, column.format, GENERAL],
    checked: [column],
    chart: "bins",
  };
}

/** Round numbers that cut the column's range into about six bins. */
function roundEdges(column: Column): number[] {
  const numbers = [...column.profile.numbers];
  const [low, high] = [Math.min(...numbers), Math.max(...numbers)];
  if (!(low < high)) return numbers.slice(0, 1);
  const rough = (high - low) / 6;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((multiple) => multiple * power >= rough) ?? 10);
  const first = Math.floor(low / step) + 1;
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, at) =>
    Number(((first + at) * step).toPrecision(15)),
  );
}
