/** The step that keeps the highest or lowest rows or totals. */

import { type Call, inRow, isCall, optionIn, references } from "../expression/expression";
import { keyRule, recallSortMode, sortMode } from "../form/commonFields";
import { headersOption, inWords, placesOf, sameColumns } from "../form/planParts";
import { labelsIn, labelsNamed, wordsIn } from "../form/recalling";
import type { Wizard } from "../form/wizard";
import { hasHeader } from "../table/columns";
import { likelyAmount, selectedOf } from "../table/defaults";

export const EXTREMES_FIELD = {
  by: "Rank by",
  item: "Added up for each",
  group: "Within each",
  which: "Show",
  count: "How many",
  then: "Break ties by",
  ties: "Of those that tie, keep",
};

const TIES = { all: "All", first: "The first", last: "The last" };

export const extremes: Wizard = {
  kind: "extremes",
  title: "Highest and lowest",
  summary: "The top rows or totals, in each group too, with ties.",
  keywords: "top bottom best latest largest smallest max min",
  sources: ["Data"],
  plan(form, columns) {
    const selected = selectedOf(columns);
    const likely = selected?.kind === "date" ? selected : likelyAmount(columns);
    const by = form.column(EXTREMES_FIELD.by, columns, likely ?? columns[columns.length - 1]);
    const others = columns.filter((column) => column !== by);
    const item = others.length > 0 && by.kind === "amount" ? form.optionalColumn(EXTREMES_FIELD.item, others) : null;
    const within = others.length > 0 ? form.columns(EXTREMES_FIELD.group, others, [], "The whole table") : [];
    const which = form.choice(EXTREMES_FIELD.which, { max: "Highest", min: "Lowest", both: "Lowest and highest" });
    const count = form.count(EXTREMES_FIELD.count, 3);
    form.startExtras();
    const then = !item && others.length > 0 ? form.optionalColumn(EXTREMES_FIELD.then, others) : null;
    const ties = form.choice(EXTREMES_FIELD.ties, TIES);
    const mode = item ? null : sortMode(form);
    const keys = item ? [...within, item] : within;
    const rule = keys.length > 0 && keyRule(form);
    const options = [count > 1 && `n=${count}`, ties !== "all" && `ties=${ties}`, rule];
    const ranked = then ? [by, then] : [by];
    const isGrouped = within.length > 0;
    const ends = { max: "highest", min: "lowest", both: "lowest and highest" }[which];
    const subject = item ? `${item.label} by total ${by.label}` : by.label;
    const words = [
      `Keep the ${count > 1 ? `${count} ` : ""}${ends} ${subject}`,
      isGrouped ? ` of each ${inWords(within)}` : "",
      then ? `, then by ${then.label}` : "",
      ties === "all" ? "" : `, and the ${ties} of any that tie`,
    ].join("");

    if (!item) {
      return {
        words,
        expression: {
          name: "MINMAXBY",
          args: [
            { columns },
            references(ranked),
            which,
            mode && inRow(then ? [mode, "natural"] : [mode]),
            isGrouped ? references(within) : null,
          ],
          options: [headersOption(columns, [...ranked, ...keys]), ...options],
        },
        ...sameColumns(columns),
        focus: placesOf([...ranked, ...within], columns),
        checked: ranked,
        keys,
      };
    }
    const totals: Call = {
      name: "SUMMARY",
      args: [{ columns, rows: "inPlace" }, references(keys), by.reference],
      options: [!hasHeader(columns) && "noheaders", isGrouped && "sort=key", rule],
    };
    return {
      words,
      expression: {
        name: "MINMAXBY",
        args: [totals, null, which, null, isGrouped ? inRow(within.map((_, at) => at + 1)) : null],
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
    const shown = {
      [EXTREMES_FIELD.which]: wordsIn(which)[0] ?? "both",
      [EXTREMES_FIELD.count]: optionIn(call, "n") ?? "1",
      [EXTREMES_FIELD.ties]: optionIn(call, "ties"),
    };
    if (!isCall(data))
      return {
        ...shown,
        [EXTREMES_FIELD.by]: labelsNamed(by, data)[0],
        [EXTREMES_FIELD.group]: labelsNamed(within, data),
        [EXTREMES_FIELD.then]: labelsNamed(by, data)[1],
        ...recallSortMode(mode),
      };
    // Release 1.1 added up with GROUPSUM.
    const [keys, values] =
      data.name === "SUMMARY" ? [1, 2].map((at) => labelsNamed(data.args[at], data.args[0])) : data.args.map(labelsIn);
    return {
      ...shown,
      [EXTREMES_FIELD.by]: values[0],
      [EXTREMES_FIELD.item]: keys[keys.length - 1],
      [EXTREMES_FIELD.group]: within ? keys.slice(0, -1) : [],
    };
  },
};
