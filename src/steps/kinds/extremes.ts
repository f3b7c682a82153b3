import { type Call, isCall, optionIn } from "../expression/expression";
import { keyRule, recallSortMode, sortMode } from "../form/commonFields";
import { headersOption, headersOverValues, placesOf, sameColumns } from "../form/planParts";
import { labelsIn, labelsNamed, wordsIn } from "../form/recalling";
import type { Wizard } from "../form/wizard";
import { likelyAmount, selectedOf } from "../table/defaults";

const FIELD = { by: "Rank by", item: "Added up for each", group: "Within each", which: "Show", count: "How many" };

export const extremes: Wizard = {
  kind: "extremes",
  title: "Highest and lowest",
  summary: "The top rows or totals, in each group too, with ties.",
  keywords: "top bottom best latest largest smallest max min",
  sources: ["Data"],
  plan(form, columns) {
    const selected = selectedOf(columns);
    const likely = selected?.kind === "date" ? selected : likelyAmount(columns);
    const by = form.column(FIELD.by, columns, likely ?? columns[columns.length - 1]);
    const others = columns.filter((column) => column !== by);
    const item = others.length > 0 && by.kind === "amount" ? form.optionalColumn(FIELD.item, others) : null;
    const within = others.length > 0 ? form.optionalColumn(FIELD.group, others) : null;
    const which = form.choice(FIELD.which, { max: "Highest", min: "Lowest", both: "Lowest and highest" });
    const count = Number(form.text(FIELD.count, "3"));
    if (!Number.isInteger(count) || count < 1) throw new Error(`Give a whole number from 1 up under “${FIELD.count}”.`);
    form.startExtras();
    const mode = item ? null : sortMode(form);
    const rule = (item ?? within) !== null && keyRule(form);
    const options = [count > 1 && `n=${count}`, rule];
    const keys = [within, item].filter((column) => column !== null);

    if (!item) {
      return {
        expression: {
          name: "MINMAXBY",
          args: [{ columns }, by.reference, which, mode, within?.reference ?? null],
          options: [headersOption(columns, [by, ...keys]), ...options],
        },
        ...sameColumns(columns),
        focus: placesOf([by, within], columns),
        checked: [by],
        keys,
      };
    }
    const totals: Call = {
      name: "GROUPSUM",
      args: [{ columns: keys }, { columns: [by] }],
      options: [headersOverValues([by]), within !== null && "sort=key", rule],
    };
    return {
      expression: {
        name: "MINMAXBY",
        args: [totals, null, which, null, within ? 1 : null],
        options: [headersOption(columns), ...options],
      },
      ...sameColumns([...keys, by]),
      checked: [by],
      keys,
    };
  },
  recall(call) {
    if (call.name !== "MINMAXBY") return null;
    const [data, by, which, mode, within] = call.args;
    const shown = { [FIELD.which]: wordsIn(which)[0] ?? "both", [FIELD.count]: optionIn(call, "n") ?? "1" };
    if (!isCall(data))
      return {
        ...shown,
        [FIELD.by]: labelsNamed(by, data)[0],
        [FIELD.group]: labelsNamed(within, data)[0],
        ...recallSortMode(mode),
      };
    const keys = labelsIn(data.args[0]);
    return {
      ...shown,
      [FIELD.by]: labelsIn(data.args[1])[0],
      [FIELD.item]: keys[keys.length - 1],
      [FIELD.group]: within ? keys[0] : undefined,
    };
  },
};
