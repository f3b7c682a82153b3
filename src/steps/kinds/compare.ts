/** The step that compares two tables, or two columns of one. */

import { plural, withCommas } from "../../functions/forPane";
import { GENERAL } from "../../workbook/formats";
import type { CellValue } from "../../workbook/workbook";
import { sourcesIn } from "../expression/expression";
import { keyRule } from "../form/commonFields";
import type { Form } from "../form/form";
import { bothTables, checkSameCount, formatsOf, inWords, placesOf, sameColumns } from "../form/planParts";
import { labelsIn, labelsNamed } from "../form/recalling";
import type { Wizard } from "../form/wizard";
import type { Plan } from "../plan/plan";
import type { Column } from "../table/columns";
import { likelyKeys, namesakeOf, partnersOf, selectedOf } from "../table/defaults";
import { nameOfSource } from "../table/source";

export const COMPARE_FIELD = {
  show: "Show",
  first: "Matching column",
  second: "Matches in the second",
  wholeRows: "Show whole rows",
};
const SHOWS = {
  changes: "What changed",
  first: "Only in the first",
  second: "Only in the second",
  both: "In both",
  either: "In either",
};
const FUNCTIONS = { changes: "DIFFBY", first: "ONLYIN", second: "ONLYIN", both: "INBOTH", either: "INEITHER" } as const;

export const compare: Wizard = {
  kind: "compare",
  title: "Compare",
  summary: "What changed, or what is in one list only.",
  keywords: "difference missing changed new removed",
  sources: ["First table", "Second table"],
  sharesSource: true,
  plan(form, first, second) {
    const isOneTable = first[0].source === second[0].source;
    const shared = first.filter((column) => namesakeOf(column, second)).length;
    const areVersions = !isOneTable && shared > 1 && shared > 0.6 * Math.max(first.length, second.length);
    const show = form.choice(COMPARE_FIELD.show, SHOWS, areVersions ? "changes" : "first");
    const selected = selectedOf(first) ?? first[0];
    const guess = isOneTable
      ? [first[Math.min(selected.index, first.length - 2)] ?? selected, first[selected.index + 1] ?? selected]
      : likelyKeys(first, second);
    const a = form.columns(COMPARE_FIELD.first, first, [guess[0]]);
    const b = form.columns(COMPARE_FIELD.second, second, isOneTable ? [guess[1]] : partnersOf(a, second, guess));
    checkSameCount(a, b);
    if (show === "changes") {
      if (isOneTable)
        throw new Error(
          "Select the other version of the table in the sheet, then choose Use selection beside “Second table”.",
        );
      return changes(form, first, second, [a, b]);
    }

    const wholeRows =
      show !== "either" &&
      !isOneTable &&
      first.length + second.length > 2 * a.length &&
      form.checkbox(COMPARE_FIELD.wholeRows, true);
    const sides = [
      { keys: a, columns: wholeRows ? first : a },
      { keys: b, columns: wholeRows ? second : b },
    ];
    const [shown, other] = show === "second" ? sides.reverse() : sides;
    const { headers, args, headersOption } = bothTables(
      shown.columns,
      other.columns,
      wholeRows ? [shown.keys, other.keys] : [],
    );
    form.startExtras();
    return {
      words: `Compare with ${nameOfSource(second[0].source)} by ${inWords(a)}: ${SHOWS[show].toLowerCase()}`,
      expression: { name: FUNCTIONS[show], args, options: [headersOption, keyRule(form), !headers && "ifempty=none"] },
      ...sameColumns(shown.columns),
      hasHeader: headers,
      focus: placesOf(shown.keys, shown.columns),
      keys: [...a, ...b],
    };
  },
  recall(call) {
    const show = Object.entries(FUNCTIONS).find(([, name]) => name === call.name)?.[0];
    if (!show) return null;
    const on = call.args[2];
    const [a, b] = [0, 1].map((side) => (on ? labelsNamed(on, call.args[side], side) : labelsIn(call.args[side])));
    const [shown, other] = [0, 1].map((side) => sourcesIn(call.args[side])[0]);
    // A step's own table is the first, also where the call has it second.
    if (show === "first" && shown?.step === null && typeof other?.step === "number") {
      return {
        [COMPARE_FIELD.show]: "second",
        [COMPARE_FIELD.first]: b,
        [COMPARE_FIELD.second]: a,
        [COMPARE_FIELD.wholeRows]: Boolean(on),
      };
    }
    return {
      [COMPARE_FIELD.show]: show,
      [COMPARE_FIELD.first]: a,
      [COMPARE_FIELD.second]: b,
      [COMPARE_FIELD.wholeRows]: Boolean(on),
    };
  },
};

function changes(
  form: Form,
  before: readonly Column[],
  after: readonly Column[],
  keys: readonly (readonly Column[])[],
): Plan {
  const { headers, args, headersOption } = bothTables(before, after, keys);
  const width = keys[0].length;
  const formats = [...formatsOf(keys[0]), GENERAL];
  // A date that changed would show as a number.
  const formatsOfRow = (row: readonly CellValue[]) => {
    const changed = before.find(({ reference, index }) => row[width + 1] === (headers ? reference : index + 1));
    return [...formats, GENERAL, changed?.format ?? GENERAL];
  };
  const hasDates = before.some(
    (column) => column.kind === "date" && column.format !== GENERAL && !keys[0].includes(column),
  );
  form.startExtras();
  return {
    words: `List what changed in ${nameOfSource(after[0].source)}, by ${inWords(keys[0])}`,
    expression: { name: "DIFFBY", args, options: [headersOption, keyRule(form), !headers && "ifempty=none"] },
    hasHeader: headers,
    formats,
    formatsOfRow: hasDates ? formatsOfRow : undefined,
    notices(result) {
      const count = (change: string) => result.filter((row) => row[width] === change).length;
      return [
        {
          text: `${plural(count("changed"), "cell")} changed, ${plural(count("removed"), "row")} removed and ${withCommas(count("added"))} added.`,
        },
      ];
    },
  };
}
