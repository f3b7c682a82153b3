import type { SORT_MODES } from "../../functions/forPane";
import { optionWith } from "../model/call";
import { likelyAmount } from "../model/columns";
import type { Form } from "./form";
import { hasHeader, references, sameColumns, type Wizard } from "./wizard";

const DIRECTIONS = { asc: "Lowest first (A to Z)", desc: "Highest first (Z to A)" };
const MODES: Record<(typeof SORT_MODES)[number], string> = {
  natural: "Numbers, then text",
  text: "Text",
  number: "Numbers and ordinals",
  version: "Versions",
  date: "Dates",
  length: "Length",
  frequency: "How often it occurs",
};

function comparison(form: Form) {
  const mode = form.choice("Compare as", MODES);
  const dates = { auto: "Work it out", "en-GB": "Day first", "en-US": "Month first" };
  const locale = mode === "date" ? form.choice("Dates typed as text", dates) : "auto";
  return { mode, locale: locale !== "auto" && `locale=${locale}` };
}

export const sort: Wizard = {
  title: "Sort",
  summary: "Order mixed numbers, text, versions or dates.",
  sources: ["Data"],
  plan(form, columns) {
    const first = form.column("Sort by", columns, columns[0]);
    const order = form.choice("Order", DIRECTIONS);
    const { mode, locale } = comparison(form);
    const second = columns.length > 1 ? form.optionalColumn("Then by", columns) : null;
    const orders = second ? [[order, form.choice("Then order", DIRECTIONS)]] : order;
    const modes = mode === "natural" ? null : second ? [[mode, "natural"]] : mode;
    return {
      name: "SORTMIXED",
      args: [{ columns }, references(second ? [first, second] : [first]), orders, modes],
      options: [hasHeader(columns) && "headers", locale],
      amounts: [first],
      ...sameColumns(columns),
    };
  },
};

export const extremes: Wizard = {
  title: "Highest and lowest",
  summary: "Find the top or bottom rows, with their ties.",
  sources: ["Data"],
  plan(form, columns) {
    const by = form.column("Rank by", columns, likelyAmount(columns));
    const which = form.choice("Show", { max: "Highest", min: "Lowest", both: "Lowest and highest" });
    const count = form.text("How many", "1", "Rows that tie with the last are shown too.").trim();
    const group = columns.length > 1 ? form.optionalColumn("Within each", columns) : null;
    const { mode, locale } = comparison(form);
    return {
      name: "MINMAXBY",
      args: [{ columns }, by.reference, which, mode === "natural" ? null : mode, group?.reference ?? null],
      options: [hasHeader(columns) && "headers", count !== "1" && optionWith("n", count), locale],
      amounts: [by],
      keys: group ? [group] : [],
      ...sameColumns(columns),
    };
  },
};
