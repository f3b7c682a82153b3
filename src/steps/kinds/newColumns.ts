/** The sorts of column that can be added: the fields of each, its expression, and the way back. */

import { numberIn } from "../../functions/forPane";
import { GENERAL, ISO_DATE } from "../../workbook/formats";
import { type Arithmetic, type Call, isCall, optionIn, optionWith } from "../expression/expression";
import { firstsOf } from "../form/form";
import { formatsOf, headersOrNot, inWords } from "../form/planParts";
import { labelsIn, wordsIn } from "../form/recalling";
import { bodyOf, type Column } from "../table/columns";
import { likelyName, selectedOf } from "../table/defaults";
import { PERIOD_LABELS } from "./group";
import { NEW_COLUMN_FIELD, type NewColumnSort } from "./newColumnSort";
import { groupFigure, neighbour, rank, rowNumber, running } from "./windowColumns";

/** Each operator's label, its sign, and what its result is called. */
const OPERATIONS = {
  "*": ["× times", "×", "times"],
  "+": ["+ plus", "+", "plus"],
  "-": ["− minus", "−", "minus"],
  "/": ["÷ divided by", "÷", "per"],
} as const;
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
      expression: { name: "TODATE", args: [{ columns: [date] }, chosen], options: [headersOrNot(columns)] },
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

const extract: NewColumnSort = {
  label: "Something taken out of a text",
  plan(form, columns) {
    const text = form.column(NEW_COLUMN_FIELD.text, columns, selectedOf(columns) ?? likelyName(columns));
    const take = form.choice(NEW_COLUMN_FIELD.take, TAKES);
    const [after, before] = [form.text(NEW_COLUMN_FIELD.after, ""), form.text(NEW_COLUMN_FIELD.before, "")];
    const [name] = TAKES[take].split(/,| with/);
    const options = [
      headersOrNot(columns),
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

const joined: NewColumnSort = {
  label: "Columns joined as one text",
  plan(form, columns) {
    const first = Math.max(0, Math.min((selectedOf(columns) ?? likelyName(columns)).index, columns.length - 2));
    const parts = form.columns(NEW_COLUMN_FIELD.parts, columns, columns.slice(first, first + 2));
    const between = form.text(NEW_COLUMN_FIELD.between, " ", "A space at first. It may be empty.");
    const dates = parts.filter((part) => part.kind === "date" && bodyOf(part).some((cell) => typeof cell === "number"));
    return {
      expression: { name: "JOINCOLS", args: [{ columns: parts }, between === " " ? null : between], options: [] },
      name: parts.length > 1 ? inWords(parts) : `${parts[0].label} as text`,
      format: GENERAL,
      words: `${inWords(parts)} joined${between === " " ? "" : ` with ${between === "" ? "nothing between" : `“${between}”`}`}`,
      from: parts,
      notices:
        dates.length > 0
          ? [{ text: `The dates of ${inWords(dates)} are joined as the numbers that Excel keeps for them.` }]
          : [],
    };
  },
  recall(call) {
    if (!isCall(call) || call.name !== "JOINCOLS") return null;
    return { [NEW_COLUMN_FIELD.parts]: labelsIn(call.args[0]), [NEW_COLUMN_FIELD.between]: wordsIn(call.args[1])[0] };
  },
};

export const NEW_COLUMNS: Readonly<Record<string, NewColumnSort>> = {
  arithmetic,
  period,
  rank,
  running,
  groupFigure,
  rowNumber,
  neighbour,
  extract,
  joined,
};
