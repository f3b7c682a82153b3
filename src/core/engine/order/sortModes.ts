import { textOf, type Value } from "../../cells/cell";
import { characterCount } from "../../cells/characters";
import { indexesWhere, pick } from "../../cells/indexes";
import { toFifteenDigits } from "../../cells/precision";
import { forEachIndex, type Task } from "../../cells/task";
import { readNumberTexts } from "../../reading/numbers/numberColumn";
import { longInteger, looksLikeCode } from "../../reading/numbers/numberText";
import { readOrdinal } from "../../reading/numbers/ordinals";
import { rankByComparing, rankNumbers, type Ranks } from "./denseRanks";
import { rankDates } from "./rankDates";
import { type OrderRules, rankTexts } from "./rankTexts";
import { rankVersions } from "./rankVersions";

/** Ranks the values that it can read and leaves the others, at -1, to the next tier. */
export type Tier = (values: readonly Value[], rules: OrderRules, name: string) => Task<Ranks>;

function byMeasure(measure: (value: Value) => number): Tier {
  return function* (values) {
    const measures = new Float64Array(values.length);
    yield* forEachIndex(values.length, (index) => void (measures[index] = measure(values[index])));
    return yield* rankNumbers(measures);
  };
}

/** Numbers and numeric text by value; `adjust` has the last word on what a text is worth. */
function byAmount(adjust: (text: string, amount: number) => number): Tier {
  return function* (values, rules, name) {
    const amounts = yield* readNumberTexts(values, name, rules);
    const exact = new Map<number, bigint>();
    yield* forEachIndex(values.length, (index) => {
      const value = values[index];
      if (typeof value === "number") amounts[index] = value;
      if (typeof value !== "string") return;
      const amount = adjust(value, amounts[index]);
      if (amount !== amount) return void (amounts[index] = amount);
      amounts[index] = toFifteenDigits(amount);
      const integer = longInteger(value);
      if (integer !== null) exact.set(index, integer);
    });
    if (exact.size === 0) return yield* rankNumbers(amounts);

    const readable = indexesWhere(values.length, (index) => !Number.isNaN(amounts[index]));
    return yield* rankByComparing(readable, values.length, (a, b) => {
      if (amounts[a] !== amounts[b]) return amounts[a] - amounts[b];
      const [first, second] = [exact.get(a) ?? amounts[a], exact.get(b) ?? amounts[b]];
      return first < second ? -1 : first > second ? 1 : 0;
    });
  };
}

function byText(numeric: boolean): Tier {
  return function* (values, rules) {
    if (values.every((value) => typeof value === "string")) return yield* rankTexts(values, rules, numeric);
    const textual = indexesWhere(values.length, (index) => typeof values[index] === "string");
    const ranks = yield* rankTexts(pick(values, textual) as string[], rules, numeric);
    const codes = new Int32Array(values.length).fill(-1);
    for (let at = 0; at < textual.length; at++) codes[textual[at]] = ranks.codes[at];
    return { codes, count: ranks.count };
  };
}

const numbers = byMeasure((value) => (typeof value === "number" ? value : NaN));
const logicals = byMeasure((value) => (typeof value === "boolean" ? +value : NaN));
const amounts = byAmount((text, amount) => (amount === amount && looksLikeCode(text) ? NaN : amount));
const amountsAndOrdinals = byAmount((text, amount) => (amount === amount ? amount : readOrdinal(text)));

/** Each sort mode that goes by the value alone, as the tiers that it tries in turn. */
export const TIERS = {
  natural: [amounts, byText(true), logicals],
  text: [numbers, byText(false), logicals],
  number: [amountsAndOrdinals, byText(true), logicals],
  version: [rankVersions, amounts, byText(true), logicals],
  date: [rankDates, amounts, byText(true), logicals],
  length: [byMeasure((value) => characterCount(textOf(value)))],
} satisfies Record<string, readonly Tier[]>;
