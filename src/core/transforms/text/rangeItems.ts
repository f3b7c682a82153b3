/** Reads a list such as "1-3, 8" as its numbers and ranges. */

import { tidySpaces } from "../../cells/normalize";
import { holds, type Rule } from "../../cells/rule";

/** A single number runs from itself to itself. Both ends are NaN if the text is neither. */
export interface RangeItem {
  readonly text: string;
  readonly from: number;
  readonly to: number;
}

interface Ends {
  readonly first: string;
  readonly last: string;
}

// A dash with a space before it but none after is a minus: "1 -3" is two numbers, "1 - 3" a range.
const DASH = String.raw`(?:- ?| - | ?(?:[–—:…]|\.\.\.?|to) ?)`;
const ITEM_END = "(?![^ ,;])";
const GROUPED = String.raw`-?[1-9]\d{0,2}(?:,\d{3}){1,4}`;
const ITEM = new RegExp(String.raw`(-?\d+)(?:${DASH}(-?\d+))?${ITEM_END}|[^ ,;]+`, "gi");
const GROUPED_RANGE = new RegExp(`(^|[ ,;])(${GROUPED})${DASH}(${GROUPED})${ITEM_END}`, "gi");
const GROUPED_NUMBER = new RegExp(`(?:^|[ ;])${GROUPED}(?=$|[ ;]|, )`, "g");
const YEAR = /^(?:1[5-9]|20)\d\d$/;
/** 1998-02 ends in the next century. 2024-03 is no span of 79 years. */
const MOST_YEARS_INTO_NEXT_CENTURY = 50;

const GROUPED_ENDS: Rule<Ends> = {
  rule: "grouped ends",
  looksFor: ({ first, last }) => first.includes(",") && last.includes(","),
  vetoes: [isLikelierAList],
};

const SHORT_YEAR: Rule<Ends> = {
  rule: "short last year",
  looksFor: ({ first, last }) => YEAR.test(first) && /^\d\d$/.test(last),
  vetoes: [({ first, last }) => last < first.slice(2) && yearsBetween(first, last) > MOST_YEARS_INTO_NEXT_CENTURY],
};

export function rangeItems(list: string): RangeItem[] {
  const plain = withoutGrouping(tidySpaces(list).replaceAll("−", "-"));
  return Array.from(plain.matchAll(ITEM), ([text, first = "", last = first]) => {
    if (first === "") return { text, from: NaN, to: NaN };
    const from = Number(first);
    return { text, from, to: holds(SHORT_YEAR, { first, last }) ? from + yearsBetween(first, last) : Number(last) };
  });
}

function yearsBetween(year: string, shortYear: string): number {
  return (Number(shortYear) - Number(year.slice(2)) + 100) % 100;
}

/** Beside a range with grouped ends, a number such as 1,010 that stands apart is grouped too. */
function withoutGrouping(list: string): string {
  if (!list.includes(",")) return list;
  const plain = list.replace(GROUPED_RANGE, (text, lead: string, first: string, last: string) =>
    holds(GROUPED_ENDS, { first, last }) ? lead + withoutCommas(text.slice(lead.length)) : text,
  );
  return plain === list ? list : plain.replace(GROUPED_NUMBER, withoutCommas);
}

function withoutCommas(text: string): string {
  return text.replaceAll(",", "");
}

/** 5,100-102,200 is three items without spaces: no part starts with 0, and the range in the middle is the shorter, and rises. */
function isLikelierAList({ first, last }: Ends): boolean {
  if (first.includes(",0") || last.includes(",0")) return false;
  const innerLength = Number(last.split(",")[0]) - Number(first.slice(-3));
  return innerLength > 0 && innerLength < Math.abs(Number(withoutCommas(last)) - Number(withoutCommas(first)));
}
