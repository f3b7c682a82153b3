import type { SUMMARIES } from "../../functions/forPane";
import { GENERAL, ISO_DATE } from "../../workbook/formats";
import { type Call, callsIn, type Expression, optionIn, sideBySide } from "../expression/expression";
import { keyRule } from "../form/commonFields";
import { headersOverValues, inRow } from "../form/planParts";
import { hasOption, isOneOf, labelsIn, wordsIn } from "../form/recalling";
import type { Wizard } from "../form/wizard";
import { type Column, hasHeader } from "../table/columns";
import { likelyAmount, likelyCategory } from "../table/defaults";

const FIELD = {
  keys: "Group by",
  period: "Dates by",
  values: "Values",
  how: "Summary",
  subtotals: "Subtotals",
  shares: "Shares",
  total: "Total row",
  across: "Pivot across",
  order: "Order",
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
const UNITLESS = ["count", "distinct", "product", "join"];
const FRACTIONAL = ["average", "stdev"];
const PERIODS = {
  month: "Month",
  quarter: "Quarter",
  year: "Year",
  week: "Week",
  day: "Day",
  exact: "Each value as it is",
};
const ORDERS = { seen: "As in the data", key: "By group", "-value": "Largest first" };
/** Figures whose sum means nothing. */
const AVERAGED_HEADING = /\b(?:rating|score|stars|age|rate|percent|speed|temperature)\b|%/i;
const SHARE = "0.0%";

export const group: Wizard = {
  kind: "group",
  title: "Group and summarise",
  summary: "Totals by month or by anything, as a list or a pivot.",
  keywords: "sum total pivot month average groupby sumif report",
  sources: ["Data"],
  plan(form, columns) {
    const keys = form.columns(FIELD.keys, columns, [likelyCategory(columns)]);
    const values = form.columns(FIELD.values, columns, [likelyAmount(columns) ?? keys[0]]);
    const hows = form.choices(FIELD.how, HOW, [likelySummary(values)]);
    const across = form.optionalColumn(FIELD.across, columns);
    const allKeys = across ? [...keys, across] : keys;
    const hasDates = allKeys.some(({ kind }) => kind === "date");
    const period = hasDates ? form.choice(FIELD.period, PERIODS) : "exact";
    const subtotals = keys.length > 1 && !across && form.checkbox(FIELD.subtotals);
    const shares = form.checkbox(FIELD.shares);
    const total = form.checkbox(FIELD.total);
    form.startExtras();
    const order = form.choice(FIELD.order, ORDERS, hasDates ? "key" : "seen");

    const options = [
      headersOverValues(values),
      order !== "seen" && `sort=${order}`,
      keyRule(form),
      subtotals && "subtotals",
      shares && "percent",
      total && "total",
    ];
    const isPeriod = (column: Column) => column.kind === "date" && period !== "exact";
    const keyPart = (column: Column): Expression =>
      isPeriod(column) ? { name: "TODATE", args: [{ columns: [column] }, period], options: [] } : { columns: [column] };
    const keyFormat = (column: Column) => (isPeriod(column) ? (period === "day" ? ISO_DATE : GENERAL) : column.format);
    const figureFormats = values.flatMap((column) => hows.map((how) => figureFormat(column, how)));
    const noticed = { checked: [...allKeys, ...values], keys: allKeys };
    const rows = sideBySide(keys.map(keyPart));
    if (!across) {
      return {
        expression: summaryCall(rows, values, hows, options),
        hasHeader: hasHeader(columns),
        formats: [...keys.map(keyFormat), ...figureFormats, SHARE],
        ...noticed,
      };
    }
    if (figureFormats.length > 1)
      throw new Error(`A pivot shows one figure. Keep one under “${FIELD.values}” and one under “${FIELD.how}”.`);
    return {
      expression: {
        name: "PIVOT",
        args: [rows, keyPart(across), { columns: values }, hows[0] === "sum" ? null : hows[0]],
        options: [...options, total && "rowtotal"],
      },
      hasHeader: true,
      formats: [...keys.map(keyFormat), shares ? SHARE : figureFormats[0]],
      headerFormats: [...keys.map(() => GENERAL), keyFormat(across)],
      ...noticed,
    };
  },
  recall(call) {
    if (!isOneOf(call, "GROUPSUM", "GROUPAGG", "PIVOT")) return null;
    const [keys, ...others] = call.args;
    const [across, values, how] = call.name === "PIVOT" ? others : [null, ...others];
    const dates = callsIn(call).find(({ name }) => name === "TODATE");
    return {
      [FIELD.keys]: labelsIn(keys),
      [FIELD.values]: labelsIn(values),
      [FIELD.how]: how ? wordsIn(how) : ["sum"],
      [FIELD.across]: labelsIn(across)[0],
      [FIELD.period]: wordsIn(dates?.args[1])[0] ?? "exact",
      [FIELD.subtotals]: hasOption(call, "subtotals"),
      [FIELD.shares]: hasOption(call, "percent"),
      [FIELD.total]: hasOption(call, "total"),
      [FIELD.order]: optionIn(call, "sort") ?? "seen",
    };
  },
};

function likelySummary(values: readonly Column[]): keyof typeof HOW {
  if (values.some(({ kind }) => kind !== "amount")) return "count";
  return values.every(({ label }) => AVERAGED_HEADING.test(label)) ? "average" : "sum";
}

function figureFormat({ format }: Column, how: string): string {
  if (UNITLESS.includes(how)) return GENERAL;
  return format === GENERAL && FRACTIONAL.includes(how) ? "0.00" : format;
}

function summaryCall(
  keys: Expression,
  values: readonly Column[],
  hows: readonly string[],
  options: Call["options"],
): Call {
  if (hows.length === 1 && hows[0] === "sum") return { name: "GROUPSUM", args: [keys, { columns: values }], options };
  // Several summaries of one column get headings such as Average of Sales anyway.
  const needsEach = values.length > 1 || (hows.length === 1 && hasHeader(values));
  return {
    name: "GROUPAGG",
    args: [keys, { columns: values }, inRow(hows)],
    options: [...options, needsEach && "each"],
  };
}
