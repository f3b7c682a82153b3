import { isBlank, numberIn, type SUMMARIES } from "../../functions/forPane";
import { type Column, GENERAL, likelyAmount, likelyCategory } from "../model/columns";
import type { Plan } from "../model/plan";
import type { Form } from "./form";
import { formatsOf, hasHeader, keyRules, type Wizard } from "./wizard";

const HOW: Record<(typeof SUMMARIES)[number], string> = {
  sum: "Sum",
  average: "Average",
  median: "Median",
  min: "Lowest",
  max: "Highest",
  product: "Product",
  stdev: "Standard deviation",
  count: "Count",
  distinct: "Count of different values",
  mode: "Most common",
  first: "First",
  last: "Last",
  join: "Joined as text",
};
const UNITLESS = ["count", "distinct", "product", "join"];
const ORDERS = { seen: "As in the data", key: "By key", "-value": "Largest first" };

export const group: Wizard = {
  title: "Group and summarise",
  summary: "Sum, average or count by key, as a list or a pivot.",
  sources: ["Data"],
  plan(form, columns) {
    const keys = form.columns("Group by", columns, [likelyCategory(columns)]);
    const values = form.column("Values", columns, likelyAmount(columns));
    const how = form.choice("Summary", HOW, values.kind === "amount" ? "sum" : "count");
    const across = form.optionalColumn("Pivot across", columns);
    const order = form.choice("Order", ORDERS);
    const options = [
      hasHeader(columns) ? "headers" : "noheaders",
      order !== "seen" && `sort=${order}`,
      keyRules(form),
      form.checkbox("Add a total row") && "total",
      form.checkbox("Pass over errors and unreadable values") && "skip",
    ];
    const formats = [...formatsOf(keys), UNITLESS.includes(how) ? GENERAL : values.format];
    const shared = { options, formats, amounts: [values], keys: across ? [...keys, across] : keys };
    if (across) {
      const args = [{ columns: keys }, { columns: [across] }, { columns: [values] }, how];
      return {
        name: "PIVOT",
        args,
        hasHeader: true,
        headerFormats: [...keys.map(() => GENERAL), across.format],
        ...shared,
      };
    }
    const args = [{ columns: keys }, { columns: [values] }, how === "sum" ? null : how];
    return { name: how === "sum" ? "GROUPSUM" : "GROUPAGG", args, hasHeader: hasHeader(columns), ...shared };
  },
};

export const tally: Wizard = {
  title: "Tally",
  summary: "Count each value, or numbers in bins, with a chart.",
  sources: ["Data"],
  plan(form, columns) {
    const column = form.column("Count", columns, likelyCategory(columns));
    if (column.kind === "amount" && form.checkbox("Count in bins", true)) return bins(form, column);
    const order = form.choice("Order", { count: "Most frequent first", key: "By value", seen: "As in the data" });
    return {
      name: "TALLY",
      args: [{ columns: [column] }],
      options: [
        hasHeader(columns) && "headers",
        order !== "count" && `sort=${order}`,
        keyRules(form),
        form.checkbox("Add percentages") && "percent",
      ],
      hasHeader: hasHeader(columns),
      formats: [column.format, GENERAL, "0.0%"],
      keys: [column],
      chart: "counts",
    };
  },
};

function bins(form: Form, column: Column): Plan {
  const typed = form.text(
    `Bin edges for ${column.label}`,
    roundEdges(column).join("; "),
    "Numbers parted by semicolons.",
  );
  const edges = typed
    .split(/;|, /)
    .filter((edge) => !isBlank(edge))
    .map(numberIn);
  const skip = form.checkbox("Pass over errors and unreadable values");
  if (edges.length === 0 || edges.some(Number.isNaN))
    throw new Error("Give the bin edges as numbers parted by semicolons, such as 10; 20; 50.");
  return {
    name: "TALLYBINS",
    args: [{ columns: [column] }, [edges]],
    options: [hasHeader([column]) && "headers", skip && "skip"],
    hasHeader: hasHeader([column]),
    formats: [column.format, column.format, GENERAL],
    amounts: [column],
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
