/** The sorts of added column that set a row against the others of its group. */

import { GENERAL } from "../../workbook/formats";
import type { Answers } from "../evaluation/notice";
import { type Call, type Expression, isCall } from "../expression/expression";
import { firstsOf, type Form } from "../form/form";
import { headersOrNot, inWords } from "../form/planParts";
import { hasOption, labelsIn, wordsIn } from "../form/recalling";
import type { Column } from "../table/columns";
import { likelyAmount, likelyCategory } from "../table/defaults";
import { SHARE } from "./group";
import { NEW_COLUMN_FIELD, type NewColumnSort } from "./newColumnSort";

const FIGURES = {
  share: "Share",
  sum: "Sum",
  average: "Average",
  count: "Count",
  distinct: "Count of different values",
  min: "Lowest",
  max: "Highest",
};
/** Each figure's label, and how the column's name starts. */
const NEIGHBOURS = {
  previous: ["The value before", "Previous"],
  next: ["The value after", "Next"],
  change: ["The change from the value before", "Change in"],
} as const;

/** The fields that every figure of WINDOW has. */
function windowFields(
  form: Form,
  columns: readonly Column[],
  likelyGroups: readonly Column[] = [],
  likely = likelyAmount(columns),
) {
  const of = form.column(NEW_COLUMN_FIELD.of, columns, likely ?? columns[0]);
  const groups = form.columns(NEW_COLUMN_FIELD.within, columns, likelyGroups, "The whole table");
  return {
    of,
    groups,
    within: groups.length > 0 ? ` within each ${inWords(groups)}` : "",
    call: (how: string, option: string | false, order?: Column | null): Call => ({
      name: "WINDOW",
      args: [
        { columns: [of] },
        how,
        groups.length > 0 ? { columns: groups } : null,
        order ? { columns: [order] } : null,
      ],
      options: [headersOrNot(columns), option],
    }),
  };
}

function recallWindow(call: Expression, isOwn: (how: string, call: Call) => boolean): Answers | null {
  if (!isCall(call) || call.name !== "WINDOW") return null;
  const [of, how, groups, order] = call.args;
  if (!isOwn(wordsIn(how)[0], call)) return null;
  return {
    [NEW_COLUMN_FIELD.of]: labelsIn(of)[0],
    [NEW_COLUMN_FIELD.figure]: wordsIn(how)[0],
    [NEW_COLUMN_FIELD.within]: labelsIn(groups),
    [NEW_COLUMN_FIELD.order]: labelsIn(order)[0] ?? "",
    [NEW_COLUMN_FIELD.lowest]: hasOption(call, "asc"),
  };
}

export const rank: NewColumnSort = {
  label: "A rank",
  plan(form, columns) {
    const { of, groups, within, call } = windowFields(form, columns);
    const expression = call("rank", form.checkbox(NEW_COLUMN_FIELD.lowest) && "asc");
    return {
      expression,
      name: "Rank",
      format: GENERAL,
      words: `the rank of ${of.label}${within}`,
      from: [...groups, of],
    };
  },
  recall: (call) => recallWindow(call, (how) => how === "rank"),
};

export const running: NewColumnSort = {
  label: "A running total",
  plan(form, columns) {
    const { of, groups, within, call } = windowFields(form, columns);
    const expression = call("sum", "last=all", form.optionalColumn(NEW_COLUMN_FIELD.order, columns));
    const words = `the running total of ${of.label}${within}`;
    return { expression, name: `Running ${of.label}`, format: of.format, words, from: [...groups, of] };
  },
  recall: (call) => recallWindow(call, (_, own) => hasOption(own, "last")),
};

export const groupFigure: NewColumnSort = {
  label: "A share or other figure of its group",
  plan(form, columns) {
    const figure = form.choice(NEW_COLUMN_FIELD.figure, FIGURES);
    const { of, groups, within, call } = windowFields(form, columns, [likelyCategory(columns)]);
    const name = figure === "distinct" ? `Different values of ${of.label}` : `${FIGURES[figure]} of ${of.label}`;
    const format = { share: SHARE, count: GENERAL, distinct: GENERAL }[figure as string] ?? of.format;
    return {
      expression: call(figure, false),
      name,
      format,
      words: `the ${FIGURES[figure].toLowerCase()} of ${of.label}${within}`,
      from: [...groups, of],
    };
  },
  recall: (call) => recallWindow(call, (how) => how in FIGURES),
};

export const rowNumber: NewColumnSort = {
  label: "A row number",
  plan(form, columns) {
    // A row whose cell is blank gets no number.
    const fullest = columns.reduce((best, column) => (column.sample.length > best.sample.length ? column : best));
    const { of, groups, within, call } = windowFields(form, columns, [], fullest);
    const order = form.optionalColumn(NEW_COLUMN_FIELD.order, columns);
    return {
      expression: call("number", false, order),
      name: "Number",
      format: GENERAL,
      words: `the row number${within}${inOrderOf(order)}`,
      from: [...groups, order ?? of],
    };
  },
  recall: (call) => recallWindow(call, (how) => how === "number"),
};

export const neighbour: NewColumnSort = {
  label: "The previous or next value, or the change",
  plan(form, columns) {
    const figure = form.choice(NEW_COLUMN_FIELD.figure, firstsOf(NEIGHBOURS));
    const { of, groups, within, call } = windowFields(form, columns);
    const order = form.optionalColumn(NEW_COLUMN_FIELD.order, columns);
    const [, start] = NEIGHBOURS[figure];
    return {
      expression: call(figure, false, order),
      name: `${start} ${of.label}`,
      // The change in a date is a number of days.
      format: figure === "change" && of.kind === "date" ? GENERAL : of.format,
      words: `the ${start.toLowerCase()} ${of.label}${within}${inOrderOf(order)}`,
      from: [...groups, of],
    };
  },
  recall: (call) => recallWindow(call, (how) => how in NEIGHBOURS),
};

function inOrderOf(order: Column | null): string {
  return order ? `, in order of ${order.label}` : "";
}
