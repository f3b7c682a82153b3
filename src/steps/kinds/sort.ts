/** The step that sorts rows. */

import { inRow, references } from "../expression/expression";
import { recallSortMode, sortMode } from "../form/commonFields";
import { headersOption, placesOf, sameColumns } from "../form/planParts";
import { labelsNamed, wordsIn } from "../form/recalling";
import type { Wizard } from "../form/wizard";
import { selectedOf } from "../table/defaults";

export const SORT_FIELD = { first: "Sort by", order: "Order", second: "Then by", secondOrder: "Then order" };
const DIRECTIONS = { asc: "Lowest first (A to Z)", desc: "Highest first (Z to A)" };

export const sort: Wizard = {
  kind: "sort",
  title: "Sort",
  summary: "Order mixed numbers, text, versions or dates.",
  keywords: "order arrange natural",
  sources: ["Data"],
  plan(form, columns) {
    const first = form.column(SORT_FIELD.first, columns, selectedOf(columns) ?? columns[0]);
    const orders = [form.choice(SORT_FIELD.order, DIRECTIONS)];
    const second = columns.length > 1 ? form.optionalColumn(SORT_FIELD.second, columns) : null;
    if (second) orders.push(form.choice(SORT_FIELD.secondOrder, DIRECTIONS));
    form.startExtras();
    const mode = sortMode(form);
    const by = second ? [first, second] : [first];
    const isNamed = columns.length > 1;
    const described = by.map(({ label }, at) => (orders[at] === "desc" ? `${label}, highest first` : label));
    return {
      words: `Sort by ${described.join(", then ")}`,
      expression: {
        name: "SORTMIXED",
        args: [
          { columns },
          isNamed ? references(by) : null,
          orders.includes("desc") ? inRow(orders) : null,
          mode && inRow(second ? [mode, "natural"] : [mode]),
        ],
        options: [headersOption(columns, isNamed ? by : [])],
      },
      ...sameColumns(columns),
      focus: placesOf(by, columns),
      checked: by,
    };
  },
  recall(call) {
    if (call.name !== "SORTMIXED") return null;
    const [data, by, orders, mode] = call.args;
    const [first, second] = labelsNamed(by ?? 1, data);
    const [order, secondOrder] = wordsIn(orders);
    return {
      [SORT_FIELD.first]: first,
      [SORT_FIELD.order]: order,
      [SORT_FIELD.second]: second,
      [SORT_FIELD.secondOrder]: secondOrder,
      ...recallSortMode(mode),
    };
  },
};
