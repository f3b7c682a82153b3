/** The step that sums, counts or pivots by group. */

import type { SUMMARIES } from "../../functions/forPane";
import { GENERAL, ISO_DATE } from "../../workbook/formats";
import type { Answers } from "../evaluation/notice";
import {
  type Argument,
  type Call,
  callsIn,
  inRow,
  optionIn,
  optionWith,
  optionWithValue,
  references,
} from "../expression/expression";
import { literalsIn } from "../expression/literals";
import { keyRule } from "../form/commonFields";
import { commonFormat, inWords } from "../form/planParts";
import { hasOption, isOneOf, labelsIn, labelsNamed, wordsIn } from "../form/recalling";
import type { Wizard } from "../form/wizard";
import { type Column, hasHeader } from "../table/columns";
import { likelyAmount, likelyCategory } from "../table/defaults";

export const GROUP_FIELD = {
  keys: "Group by",
  period: "Dates by",
  values: "Values",
  how: "Summary",
  subtotals: "Subtotals",
  shares: "Shares",
  total: "Total row",
  across: "Pivot across",
  order: "Order",
  fill: "Fill the gaps with",
  separator: "Join them with",
};
const HOW: Record<(typeof SUMMARIES)[number], string> = {
  sum: "Sum",
  average: "Average",
  count: "Count",
  median: "Median",
  min: "Lowest",
  max: "Highest",
  product: "Product",
  stdev: "Standard deviation",
  distinct: "Count of different values",
  mode: "Most common",
  first: "First",
  last: "Last",
  join: "Joined as text",
};
const USUAL_SEPARATOR = ", ";
const UNITLESS = ["count", "distinct", "product", "join"];
const FRACTIONAL = ["average", "stdev"];
export const PERIOD_LABELS = {
  month: "Month",
  quarter: "Quarter",
  year: "Year",
  week: "Week",
  day: "Day",
};
const PERIOD_OF = /^(day|week|month|quarter|year) of (.+)$/s;
const ORDERS = { "": "As in the data, dates in order", key: "By group", "-value": "Largest first" };
/** Figures whose sum means nothing. */
const AVERAGED_HEADING = /\b(?:rating|score|stars|age|rate|percent|speed|temperature)\b|%/i;
export const SHARE = "0.0%";

export const group: Wizard = {
  kind: "group",
  title: "Group and summarise",
  summary: "Totals by month or by anything, as a list or a pivot.",
  keywords: "sum total pivot month average groupby sumif report",
  sources: ["Data"],
  plan(form, columns) {
    const keys = form.columns(GROUP_FIELD.keys, columns, [likelyCategory(columns)], "The whole table");
    const amount = likelyAmount(columns);
    const values = form.columns(GROUP_FIELD.values, columns, amount ? [amount] : [], "Count the rows");
    const hows = values.length > 0 ? form.choices(GROUP_FIELD.how, HOW, [likelySummary(values)]) : [];
    const separator = hows.includes("join") ? form.text(GROUP_FIELD.separator, USUAL_SEPARATOR) : USUAL_SEPARATOR;
    const across = form.optionalColumn(GROUP_FIELD.across, columns);
    const allKeys = across ? [...keys, across] : keys;
    const hasDates = allKeys.some(({ kind }) => kind === "date");
    const period = hasDates
      ? form.choice(GROUP_FIELD.period, { ...PERIOD_LABELS, exact: "Each value as it is" })
      : "exact";
    const subtotals = keys.length > 1 && !across && form.checkbox(GROUP_FIELD.subtotals);
    const shares = form.checkbox(GROUP_FIELD.shares);
    const total = form.checkbox(GROUP_FIELD.total);
    form.startExtras();
    const fill = across ? form.text(GROUP_FIELD.fill, "", "For a pair that does not occur, such as 0.").trim() : "";
    const order = form.choice(GROUP_FIELD.order, ORDERS, hasDates && period === "exact" ? "key" : "");

    const isPeriod = (column: Column) => column.kind === "date" && period !== "exact";
    const keyOfColumn = (column: Column) => (isPeriod(column) ? `${period} of ${column.reference}` : column.reference);
    const keyInWords = (column: Column) => (isPeriod(column) ? `${period} of ${column.label}` : column.label);
    const keyFormat = (column: Column) => (isPeriod(column) ? (period === "day" ? ISO_DATE : GENERAL) : column.format);
    const isPlainSum = hows.every((how) => how === "sum");
    const expression: Call = {
      name: "SUMMARY",
      args: [
        { columns, rows: "inPlace" },
        keys.length > 0 ? inRow(keys.map(keyOfColumn)) : null,
        values.length > 0 ? references(values) : null,
        isPlainSum ? null : inRow(hows),
        across && keyOfColumn(across),
      ],
      options: [
        !hasHeader(columns) && "noheaders",
        // Several summaries of one column get headings such as Average of Sales anyway.
        !isPlainSum && (values.length > 1 || hows.length === 1) && "each",
        order !== "" && `sort=${order}`,
        keyRule(form),
        subtotals && "subtotals",
        shares && "percent",
        total && "total",
        total && across !== null && "rowtotal",
        separator !== USUAL_SEPARATOR && optionWith("sep", separator),
        fill !== "" && optionWithValue("fill", fill),
      ],
    };
    const figures =
      values.length > 0 ? `${inWords(hows.map((how) => HOW[how]))} of ${inWords(values)}` : "Count the rows";
    const figureFormats =
      values.length > 0 ? values.flatMap((column) => hows.map((how) => figureFormat(column, how))) : [GENERAL];
    const common = {
      words: allKeys.length > 0 ? `${figures} by ${inWords(allKeys.map(keyInWords))}` : figures,
      expression,
      checked: [...allKeys, ...values],
      keys: allKeys,
    };
    if (!across)
      return { ...common, hasHeader: hasHeader(columns), formats: [...keys.map(keyFormat), ...figureFormats, SHARE] };
    return {
      ...common,
      hasHeader: true,
      formats: [...keys.map(keyFormat), shares ? SHARE : commonFormat(figureFormats)],
      headerFormats: [...keys.map(() => GENERAL), keyFormat(across)],
    };
  },
  recall(call) {
    if (!isOneOf(call, "SUMMARY", "GROUPSUM", "GROUPAGG", "PIVOT")) return null;
    return {
      ...(call.name === "SUMMARY" ? recallSummary(call) : recallRanges(call)),
      [GROUP_FIELD.subtotals]: hasOption(call, "subtotals"),
      [GROUP_FIELD.shares]: hasOption(call, "percent"),
      [GROUP_FIELD.total]: hasOption(call, "total"),
      [GROUP_FIELD.order]: optionIn(call, "sort") ?? "",
      [GROUP_FIELD.separator]: optionIn(call, "sep"),
      [GROUP_FIELD.fill]: optionIn(call, "fill"),
    };
  },
};

function recallSummary({ args: [table, by, values, how, across] }: Call): Answers {
  let period = "exact";
  const labelsOfKeys = (names: Argument | undefined) =>
    (literalsIn(names)[0] ?? []).flatMap((name) => {
      const found = PERIOD_OF.exec(String(name));
      if (!found || labelsIn(table).includes(String(name))) return labelsNamed(name, table);
      period = found[1];
      return labelsNamed(/^\d+$/.test(found[2]) ? Number(found[2]) : found[2], table);
    });
  return {
    [GROUP_FIELD.keys]: labelsOfKeys(by),
    [GROUP_FIELD.across]: labelsOfKeys(across)[0],
    [GROUP_FIELD.values]: labelsNamed(values, table),
    [GROUP_FIELD.how]: how ? wordsIn(how) : ["sum"],
    [GROUP_FIELD.period]: period,
  };
}

/** Releases 1.0 and 1.1 wrote a range for each argument. */
function recallRanges(call: Call): Answers {
  const [keys, ...others] = call.args;
  const [across, values, how] = call.name === "PIVOT" ? others : [null, ...others];
  const dates = callsIn(call).find(({ name }) => name === "TODATE");
  return {
    [GROUP_FIELD.keys]: labelsIn(keys),
    [GROUP_FIELD.values]: labelsIn(values),
    [GROUP_FIELD.how]: how ? wordsIn(how) : ["sum"],
    [GROUP_FIELD.across]: labelsIn(across)[0],
    [GROUP_FIELD.period]: wordsIn(dates?.args[1])[0] ?? "exact",
  };
}

function likelySummary(values: readonly Column[]): keyof typeof HOW {
  if (values.some(({ kind }) => kind !== "amount")) return "count";
  return values.every(({ label }) => AVERAGED_HEADING.test(label)) ? "average" : "sum";
}

function figureFormat({ format }: Column, how: string): string {
  if (UNITLESS.includes(how)) return GENERAL;
  return format === GENERAL && FRACTIONAL.includes(how) ? "0.00" : format;
}
