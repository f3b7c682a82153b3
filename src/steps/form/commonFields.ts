import type { SORT_MODES } from "../../functions/forPane";
import type { Answers } from "../evaluation/notice";
import { OPTION_FIELDS } from "../evaluation/wording";
import { type Argument, type Expression, optionIn } from "../expression/expression";
import { KEY_RULE_FIELD } from "../plan/findings";
import type { Form } from "./form";
import { wordsIn } from "./recalling";

/** Fields that several wizards have, each with the way back from a formula to its answer. */

const LOCALES = {
  "": "Work it out",
  "en-US": "1,234.5 and month first",
  "en-GB": "1,234.5 and day first",
  "de-DE": "1.234,5 and day first",
  "fr-FR": "1 234,5 and day first",
};
const KEY_RULES = {
  usual: "Different case and spacing",
  noaccents: "Different accents too",
  nozeros: "Leading zeros too",
  case: "Different spacing only",
  exact: "Nothing: match exactly",
};
const MODE_FIELD = "Compare as";
const MODES: Record<(typeof SORT_MODES)[number], string> = {
  natural: "Work it out",
  text: "Text",
  number: "Numbers, units and ordinals",
  version: "Versions",
  date: "Dates",
  length: "Length",
  frequency: "How often it occurs",
};

export function readingOptions(form: Form): string[] {
  form.startExtras();
  const own = globalThis.navigator?.language ?? "en-US";
  const locale = form.choice<string>(
    OPTION_FIELDS.locale,
    own in LOCALES ? LOCALES : { ...LOCALES, [own]: `As in this language (${own})` },
  );
  const negative = form.choice(OPTION_FIELDS.negative, {
    "": "With a minus or brackets",
    dr: "DR (debit)",
    cr: "CR (credit)",
  });
  const options = [
    locale && `locale=${locale}`,
    negative && `negative=${negative}`,
    form.checkbox(OPTION_FIELDS.skip) ? "skip" : "",
  ];
  return options.filter(Boolean);
}

export function keyRule(form: Form): string | false {
  const rule = form.choice(KEY_RULE_FIELD, KEY_RULES);
  return rule !== "usual" && rule;
}

/** Null for the default. */
export function sortMode(form: Form): string | null {
  const mode = form.choice(MODE_FIELD, MODES);
  return mode === "natural" ? null : mode;
}

export function recallSortMode(argument: Argument | undefined): Answers {
  return { [MODE_FIELD]: wordsIn(argument)[0] };
}

export function recallCommonFields(expression: Expression): Answers {
  return {
    [OPTION_FIELDS.locale]: optionIn(expression, "locale"),
    [OPTION_FIELDS.negative]: optionIn(expression, "negative"),
    [OPTION_FIELDS.skip]: optionIn(expression, "skip"),
    [KEY_RULE_FIELD]: Object.keys(KEY_RULES).find((rule) => optionIn(expression, rule)),
  };
}
