/** The reshapings that split cells, to rows or to columns. */

import { GENERAL } from "../../workbook/formats";
import { optionIn, references } from "../expression/expression";
import { headersOption, headersOrNot, inWords, placesOf, sameColumns } from "../form/planParts";
import { labelsIn, labelsNamed } from "../form/recalling";
import { recallSeparator, separatorField } from "../form/separatorField";
import { type Column, hasHeader } from "../table/columns";
import { likelyName, selectedOf } from "../table/defaults";
import { RESHAPE_FIELD, type Reshaping, rowsToReshape } from "./reshaping";

const CUTS = { each: "Each separator", first: "The first only", last: "The last only" };
/** From the surest sign of a cut to the weakest. */
const USUAL_SEPARATORS = [";", "|", ",", " "];

export const split: Reshaping = {
  label: "Split cells to rows",
  plan(form, columns) {
    const chosen = form.columns(RESHAPE_FIELD.split, columns, [
      likelyList(columns) ?? selectedOf(columns) ?? columns[0],
    ]);
    const separator = separatorField(form, chosen[0], false);
    return {
      words: `Split ${inWords(chosen)} into rows`,
      expression: {
        name: "SPLITROWS",
        args: [{ columns }, references(chosen), separator || null],
        options: [headersOption(columns, chosen)],
      },
      ...sameColumns(columns),
      focus: placesOf(chosen, columns),
    };
  },
  recall(call) {
    if (call.name !== "SPLITROWS") return null;
    return { [RESHAPE_FIELD.split]: labelsNamed(call.args[1], call.args[0]), ...recallSeparator(call) };
  },
};

export const splitColumns: Reshaping = {
  label: "Split cells to columns",
  plan(form, columns) {
    const texts = columns.filter(({ kind }) => kind === "label");
    const cut = form.column(
      RESHAPE_FIELD.cut,
      columns,
      selectedOf(texts) ?? likelyList(columns) ?? likelyName(columns),
    );
    const isInMost = (sign: string) => cut.sample.filter((text) => text.includes(sign)).length > cut.sample.length / 2;
    const separator = separatorField(form, cut, false, USUAL_SEPARATORS.find(isInMost));
    const at = form.choice(RESHAPE_FIELD.at, CUTS);
    return {
      words: `Split ${cut.label} ${at === "each" ? "into columns" : `in two at the ${at} separator`}`,
      expression: {
        name: "SPLITCOLS",
        args: [rowsToReshape(columns), cut.reference, separator || null],
        options: [headersOrNot(columns, [cut]), at !== "each" && `at=${at}`],
      },
      ...sameColumns(columns),
      // A piece of a date or an amount is neither.
      formats: columns.map((column) => (column === cut ? GENERAL : column.format)),
      stretches: cut.index,
      focus: [cut.index, cut.index + 1],
      takesEveryRow: !hasHeader(columns),
    };
  },
  recall(call) {
    if (call.name !== "SPLITCOLS") return null;
    const [table, by] = call.args;
    return {
      [RESHAPE_FIELD.cut]: labelsNamed(by, table)[0] ?? labelsIn(table).at(-1),
      [RESHAPE_FIELD.at]: optionIn(call, "at"),
      ...recallSeparator(call),
    };
  },
};

function likelyList(columns: readonly Column[]): Column | undefined {
  const lists = columns.filter(({ profile }) => profile.separator);
  return selectedOf(lists) ?? lists[0];
}
