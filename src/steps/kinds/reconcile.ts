/** The step that explains two ledgers against each other. */

import { numberIn } from "../../functions/forPane";
import { GENERAL } from "../../workbook/formats";
import { type Argument, type Call, inRow, optionIn } from "../expression/expression";
import type { Form } from "../form/form";
import { formatsOf, placesOf, requireHeader } from "../form/planParts";
import { hasOption, labelsNamed } from "../form/recalling";
import type { Wizard } from "../form/wizard";
import type { Column } from "../table/columns";
import { type LedgerColumns, likelyLedgerColumns, sharedAmounts } from "../table/ledgerColumns";
import { nameOfSource } from "../table/source";
import { overviewOf, OWN_COLUMNS, STATUS_COLOURS } from "./reconcileOverview";

const LABELS = [
  { amount: "Amount", minus: "Less", date: "Date", text: "Text" },
  { amount: "Amount in the other", minus: "Less in the other", date: "Date in the other", text: "Text in the other" },
];
const FIELD = { days: "Most days apart", within: "Equal within", signs: "Signs", summary: "Give only the summary" };
const SIGNS = { "": "Work it out", same: "The same in both", opposite: "Opposite" };
const USUAL_DAYS = 7;

export const reconcile: Wizard = {
  kind: "reconcile",
  title: "Reconcile",
  summary: "Tick a statement against your books.",
  keywords: "bank ledger cash book match payments reconciliation",
  sources: ["This ledger", "The other"],
  rateOther: sharedAmounts,
  plan(form, ...tables) {
    tables.forEach(requireHeader);
    const ledgers = tables.map((columns, side) => ledgerFields(form, columns, LABELS[side]));
    const named = (part: "amounts" | "dates" | "texts") => namesIn(ledgers.map((ledger) => ledger[part]));
    const isSummary = form.checkbox(FIELD.summary);
    form.startExtras();
    const [days, within] = [distance(form, FIELD.days, USUAL_DAYS), distance(form, FIELD.within, 0)];
    const signs = form.choice(FIELD.signs, SIGNS);
    const list: Call = {
      name: "RECONCILE",
      args: [...tables.map((columns) => ({ columns })), named("amounts"), named("dates"), named("texts")],
      options: [
        days !== USUAL_DAYS && `days=${days}`,
        within > 0 && `within=${within}`,
        signs !== "" && `signs=${signs}`,
      ],
    };
    const [{ format: ownFormat }] = ledgers[0].amounts;
    const format = ownFormat === GENERAL ? "#,##0.00" : ownFormat;
    const all = tables.flat();
    return {
      words: `Reconcile with ${nameOfSource(tables[1][0].source)}`,
      expression: isSummary ? { ...list, options: [...list.options, "summary"] } : list,
      hasHeader: true,
      formats: isSummary ? [GENERAL, GENERAL, GENERAL, format] : [GENERAL, GENERAL, format, ...formatsOf(all), GENERAL],
      tints: { heading: "Status", colours: STATUS_COLOURS },
      focus: [
        2,
        ...placesOf(
          ledgers.flatMap(({ amounts }) => amounts),
          all,
        ).map((place) => place + OWN_COLUMNS),
        all.length + OWN_COLUMNS,
      ],
      overview: async (result, evaluate) =>
        overviewOf(isSummary ? await evaluate(list) : result, ledgers, format, evaluate),
    };
  },
  recall(call) {
    if (call.name !== "RECONCILE") return null;
    const [amount, date, text] = call.args.slice(2);
    const sides = LABELS.map((labels, side) => {
      const named = (names: Argument) => labelsNamed(names, call.args[side], side);
      const [plus, minus = ""] = named(amount);
      return {
        [labels.amount]: plus,
        [labels.minus]: minus,
        [labels.date]: named(date)[0] ?? "",
        [labels.text]: named(text),
      };
    });
    return {
      ...sides[0],
      ...sides[1],
      [FIELD.days]: optionIn(call, "days"),
      [FIELD.within]: optionIn(call, "within"),
      [FIELD.signs]: optionIn(call, "signs"),
      [FIELD.summary]: hasOption(call, "summary"),
    };
  },
};

function ledgerFields(form: Form, columns: readonly Column[], labels: (typeof LABELS)[number]): LedgerColumns {
  const likely = likelyLedgerColumns(columns);
  const plus = form.column(labels.amount, columns, likely.amounts[0]);
  const minus = form.optionalColumn(labels.minus, columns, plus === likely.amounts[0] ? likely.amounts[1] : undefined);
  const date = form.optionalColumn(labels.date, columns, likely.dates[0]);
  const texts = form.columns(labels.text, columns, likely.texts, "None");
  return { amounts: minus ? [plus, minus] : [plus], dates: date ? [date] : [], texts };
}

/** One row of names if both ledgers have the same, or else a row for each. */
function namesIn(sides: readonly (readonly Column[])[]): Argument {
  const width = Math.max(...sides.map(({ length }) => length));
  const rows = sides.map((columns) => Array.from({ length: width }, (_, at) => columns[at]?.reference ?? ""));
  if (width === 0) return null;
  return JSON.stringify(rows[0]) === JSON.stringify(rows[1]) ? inRow(rows[0]) : rows;
}

function distance(form: Form, label: string, usual: number): number {
  const number = numberIn(form.text(label, String(usual)));
  if (!(number >= 0)) throw new Error(`Give a number from 0 up under “${label}”.`);
  return number;
}
