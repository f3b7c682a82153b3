/** The sorts of column that can be added: the fields of each, its expression, and the way back. */

import { numberIn } from "../../functions/forPane";
import { GENERAL, ISO_DATE } from "../../workbook/formats";
import type { Answers } from "../evaluation/notice";
import { type Arithmetic, type Call, type Expression, isCall, optionIn, optionWith } from "../expression/expression";
import { firstsOf, type Form } from "../form/form";
import { formatsOf, inWords } from "../form/planParts";
import { hasOption, labelsIn, wordsIn } from "../form/recalling";
import type { Column } from "../table/columns";
import { likelyAmount, likelyCategory, likelyName, selectedOf } from "../table/defaults";
import { PERIOD_LABELS, SHARE } from "./group";

interface NewColumn {
  readonly expression: Expression;
  /** What to call it, unless the user says otherwise. */
  readonly name: string;
  readonly format: string;
  readonly words: string;
  readonly from: readonly Column[];
}

interface NewColumnSort {
  readonly label: string;
  plan(form: Form, columns: readonly Column[]): NewColumn;
  recall(expression: Expression): Answers | null;
}

export const NEW_COLUMN_FIELD = {
  left: "Column",
  operator: "Operation",
  right: "Second column",
  number: "Or a number",
  date: "Date column",
  period: "Period",
  of: "Of",
  within: "Within each",
  order: "In order of",
  lowest: "The lowest is first",
  figure: "Figure",
  text: "From",
  take: "Take",
  after: "After the text",
  before: "Before the text",
};
/** Each operator's label, its sign, and what its result is called. */
const OPERATIONS = {
  "*": ["× times", "×", "times"],
  "+": ["+ plus", "+", "plus"],
  "-": ["− minus", "−", "minus"],
  "/": ["÷ divided by", "÷", "per"],
} as const;
const FIGURES = { share: "Share", sum: "Sum", average: "Average", count: "Count", min: "Lowest", max: "Highest" };
const TAKES = {
  number: "Number",
  amount: "Amount with a currency",
  date: "Date",
  email: "E-mail address",
  url: "Web address",
  code: "Code, such as INV-1042",
  text: "Text",
};

const arithmetic: NewColumnSort = {
  label: "A calculation",
  plan(form, columns) {
    const amounts = columns.filter(({ kind }) => kind === "amount");
    const left = form.column(NEW_COLUMN_FIELD.left, columns, selectedOf(amounts) ?? amounts[0] ?? columns[0]);
    const operator = form.choice(NEW_COLUMN_FIELD.operator, firstsOf(OPERATIONS));
    const right = form.optionalColumn(
      NEW_COLUMN_FIELD.right,
      columns,
      amounts.find(({ index }) => index > left.index),
    );
    const number = right ? 0 : numberIn(form.text(NEW_COLUMN_FIELD.number, "1"));
    if (Number.isNaN(number))
      throw new Error(`Type a number under “${NEW_COLUMN_FIELD.number}”, or choose a second column.`);
    const [, sign, name] = OPERATIONS[operator];
    const from = right ? [left, right] : [left];
    return {
      expression: { operator, left: valuesOf(left), right: right ? valuesOf(right) : number },
      name: `${left.label} ${name} ${right?.label ?? number}`,
      format: formatOfResult(operator, from),
      words: `${left.label} ${sign} ${right?.label ?? number}`,
      from,
    };
  },
  recall(expression) {
    if (!("operator" in expression)) return null;
    const { operator, left, right } = expression;
    return {
      [NEW_COLUMN_FIELD.left]: labelsIn(left)[0],
      [NEW_COLUMN_FIELD.operator]: operator,
      [NEW_COLUMN_FIELD.right]: labelsIn(right)[0] ?? "",
      [NEW_COLUMN_FIELD.number]: wordsIn(right)[0],
    };
  },
};

/** Excel's arithmetic cannot read amounts and dates as people type them. */
function valuesOf(column: Column): Call {
  const name = column.kind === "date" ? "TODATE" : "TONUMBER";
  return { name, args: [{ columns: [column], rows: "values" }], options: ["noheaders"] };
}

function formatOfResult(operator: Arithmetic["operator"], from: readonly Column[]): string {
  const dates = from.filter(({ kind }) => kind === "date");
  if (dates.length > 0) return dates.length === 1 ? ISO_DATE : GENERAL;
  const formats = formatsOf(from).filter((format) => format !== GENERAL && (operator !== "*" || !format.includes("%")));
  // Money divided by money is a plain ratio.
  if (operator === "/" && from[1] && from[1].format !== GENERAL) return GENERAL;
  return formats[0] ?? GENERAL;
}

const period: NewColumnSort = {
  label: "The month or other period of a date",
  plan(form, columns) {
    const dates = columns.filter(({ kind }) => kind === "date");
    const date = form.column(NEW_COLUMN_FIELD.date, columns, selectedOf(dates) ?? dates[0] ?? columns[0]);
    const chosen = form.choice(NEW_COLUMN_FIELD.period, PERIOD_LABELS);
    return {
      expression: { name: "TODATE", args: [{ columns: [date] }, chosen], options: ["headers"] },
      name: PERIOD_LABELS[chosen],
      format: chosen === "day" ? ISO_DATE : GENERAL,
      words: `the ${chosen} of ${date.label}`,
      from: [date],
    };
  },
  recall(call) {
    if (!isCall(call) || call.name !== "TODATE") return null;
    return { [NEW_COLUMN_FIELD.date]: labelsIn(call.args[0])[0], [NEW_COLUMN_FIELD.period]: wordsIn(call.args[1])[0] };
  },
};

/** The fields that every figure of WINDOW has. */
function windowFields(form: Form, columns: readonly Column[], likelyGroups: readonly Column[] = []) {
  const of = form.column(NEW_COLUMN_FIELD.of, columns, likelyAmount(columns) ?? columns[0]);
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
      options: ["headers", option],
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

const rank: NewColumnSort = {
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

const running: NewColumnSort = {
  label: "A running total",
  plan(form, columns) {
    const { of, groups, within, call } = windowFields(form, columns);
    const expression = call("sum", "last=all", form.optionalColumn(NEW_COLUMN_FIELD.order, columns));
    const words = `the running total of ${of.label}${within}`;
    return { expression, name: `Running ${of.label}`, format: of.format, words, from: [...groups, of] };
  },
  recall: (call) => recallWindow(call, (_, own) => hasOption(own, "last")),
};

const groupFigure: NewColumnSort = {
  label: "A share or other figure of its group",
  plan(form, columns) {
    const figure = form.choice(NEW_COLUMN_FIELD.figure, FIGURES);
    const { of, groups, within, call } = windowFields(form, columns, [likelyCategory(columns)]);
    const name = `${FIGURES[figure]} of ${of.label}`;
    const format = { share: SHARE, count: GENERAL }[figure as string] ?? of.format;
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

const extract: NewColumnSort = {
  label: "Something taken out of a text",
  plan(form, columns) {
    const text = form.column(NEW_COLUMN_FIELD.text, columns, selectedOf(columns) ?? likelyName(columns));
    const take = form.choice(NEW_COLUMN_FIELD.take, TAKES);
    const [after, before] = [form.text(NEW_COLUMN_FIELD.after, ""), form.text(NEW_COLUMN_FIELD.before, "")];
    const [name] = TAKES[take].split(/,| with/);
    const options = [
      "headers",
      after !== "" && optionWith("after", after),
      before !== "" && optionWith("before", before),
    ];
    return {
      expression: { name: "EXTRACT", args: [{ columns: [text] }, take], options },
      name: `${name} in ${text.label}`,
      format: take === "date" ? ISO_DATE : GENERAL,
      words: `the ${name.toLowerCase()} in ${text.label}`,
      from: [text],
    };
  },
  recall(call) {
    if (!isCall(call) || call.name !== "EXTRACT") return null;
    return {
      [NEW_COLUMN_FIELD.text]: labelsIn(call.args[0])[0],
      [NEW_COLUMN_FIELD.take]: wordsIn(call.args[1])[0],
      [NEW_COLUMN_FIELD.after]: optionIn(call, "after"),
      [NEW_COLUMN_FIELD.before]: optionIn(call, "before"),
    };
  },
};

export const NEW_COLUMNS: Readonly<Record<string, NewColumnSort>> = {
  arithmetic,
  period,
  rank,
  running,
  groupFigure,
  extract,
};
