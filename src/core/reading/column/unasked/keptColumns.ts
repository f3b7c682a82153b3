/** Finds the columns that would lose something as numbers, and so stay as typed unless a number is asked for. */

import { textOf } from "../../../cells/cell";
import { anyHolds, type Rule } from "../../../cells/rule";
import { inBlocks, type Task } from "../../../cells/task";
import { headingShows } from "../../knowledge/figureHeadings";
import { PHONE_HEADING, POSTCODE_HEADING } from "../../knowledge/headings";
import { durationsIn } from "../numbers/durations";
import { cellCountOf } from "../numbers/numberScan";
import { type Figures, isHeadedAsMoney, showsCents, showsMoney, typedTextAt } from "./figures";

interface Spellings extends Figures {
  /** The texts such as 07 and 004.2. */
  readonly padded: readonly string[];
  /** The texts such as 1.10, by their number. */
  readonly zeroEnded: ReadonlyMap<number, string>;
}

const PADDED = /^0\d+(?:\.\d+)?$/;
const ZERO_ENDED = /^\d+\.\d*0$/;
const RATIO = /^\d[\d,.]* ?: ?\d[\d,.]*$/;
/** One mistyped time does not make ratios of the others: it takes two cells, and one for this many durations. */
const DURATIONS_PER_RATIO = 4;

const NUMBER_RULES: readonly Rule<Spellings>[] = [
  {
    // 07 beside 4, where the zero is no padding. 01 to 12 are plain numbers.
    rule: "meaningful zero",
    looksFor: hasUnevenPadding,
    vetoes: [isHeadedAsMoney, showsCents, ({ read }) => read.amounts.some(({ meaning }) => meaning.currency)],
  },
  {
    // 02 under Postcode.
    rule: "code heading",
    looksFor: ({ column, padded }) =>
      padded.length > 0 &&
      (headingShows("code", column.heading) ||
        [POSTCODE_HEADING, PHONE_HEADING].some((pattern) => pattern.test(textOf(column.heading)))),
  },
  {
    // 004.2 is a shelf mark. Exports of fixed width pad amounts to more digits.
    rule: "padded decimal",
    looksFor: ({ padded }) => padded.some((text) => text.indexOf(".") === 3),
    vetoes: [showsMoney],
  },
  {
    // 1.10 beside 1.1 or 1.9, or under Version.
    rule: "section numbers",
    looksFor: (spellings) =>
      spellings.zeroEnded.size > 0 &&
      (headingShows("section", spellings.column.heading) || (!hasTypedCents(spellings) && hasSectionPair(spellings))),
    vetoes: [showsMoney, ({ read }) => read.numbers.some((number) => number < 0)],
  },
];

const DURATION_RULES: readonly Rule<Figures>[] = [
  {
    // 1:24,111 is also a lap time with a decimal comma.
    rule: "grouped ratio",
    looksFor: ({ scan }) => {
      const uses = durationsIn(scan);
      return 2 * cellCountOf(uses.filter(({ meaning }) => meaning.mayBeGrouped)) > cellCountOf(uses);
    },
    vetoes: [({ column }) => column.options.locale?.decimalMark === "comma", isHeadedAsTime],
  },
  {
    // 17:12 beside 3:2 and 7:5, or under Score.
    rule: "plain ratio",
    looksFor: (figures) => headingShows("ratio", figures.column.heading) || hasOtherRatios(figures),
    vetoes: [
      isHeadedAsTime,
      ({ scan }) => durationsIn(scan).some(({ meaning }) => meaning.hasSeconds),
      ({ scan }) => durationsIn(scan).some(({ meaning }) => meaning.decimals > 0 && !meaning.mayBeGrouped),
    ],
  },
];

export function* isKeptColumn(figures: Figures): Task<boolean> {
  if (figures.read.areDurations) return anyHolds(DURATION_RULES, figures);
  return anyHolds(NUMBER_RULES, yield* spellingsIn(figures));
}

function* spellingsIn(figures: Figures): Task<Spellings> {
  const { column, read } = figures;
  const padded = new Set<string>();
  const zeroEnded = new Map<number, string>();
  yield* inBlocks(column.length, (from, to) => {
    for (let row = from; row < to; row++) {
      const text = typedTextAt(column, row);
      if (text[0] === "0" && text[1] !== "." && PADDED.test(text)) padded.add(text);
      const mayEndInZero = text[text.length - 1] === "0" && text.includes(".") && !zeroEnded.has(read.numbers[row]);
      if (mayEndInZero && ZERO_ENDED.test(text)) zeroEnded.set(read.numbers[row], text);
    }
  });
  return { ...figures, padded: [...padded], zeroEnded };
}

function hasUnevenPadding({ column, read, padded }: Spellings): boolean {
  const width = padded.reduce((most, text) => (text.includes(".") ? most : Math.max(most, text.length)), 0);
  const isShorter = (number: number, row: number) =>
    Number.isInteger(number) && number >= 0 && textOf(column.at(row)).trim().length < width;
  return width > 0 && read.numbers.some(isShorter);
}

/** Whether all typed fractions have two decimals, and outnumber the real ones that Excel has made of such. */
function hasTypedCents({ column, read }: Spellings): boolean {
  let lead = 0;
  for (let row = 0; row < column.length; row++) {
    const text = typedTextAt(column, row);
    if (text[text.length - 3] === ".") lead++;
    else if (read.numbers[row] % 1 > 0 && text !== "") return false;
    else if (read.numbers[row] % 1 > 0) lead--;
  }
  return lead > 0;
}

/** Whether one fraction is spelled in two ways, or x.10 comes right after x.9. */
function hasSectionPair({ column, read, zeroEnded }: Spellings): boolean {
  const spellingAt = (row: number) => textOf(column.at(row)).trim();
  return read.numbers.some((number, row) => {
    const spelling = Number.isInteger(number) ? undefined : zeroEnded.get(number);
    if (spelling === undefined) return false;
    const followsNine = row > 0 && spelling.endsWith(".10") && spellingAt(row - 1) === `${Math.floor(number)}.9`;
    return followsNine || spelling !== spellingAt(row);
  });
}

function isHeadedAsTime({ column }: Figures): boolean {
  return (["time", "minutes", "hours"] as const).some((subject) => headingShows(subject, column.heading));
}

function hasOtherRatios({ column, scan, read }: Figures): boolean {
  const ratios = read.unreadableRows.filter((row) => RATIO.test(typedTextAt(column, row))).length;
  const durations = cellCountOf(durationsIn(scan));
  return ratios >= Math.min(2, durations) && DURATIONS_PER_RATIO * ratios >= durations;
}
