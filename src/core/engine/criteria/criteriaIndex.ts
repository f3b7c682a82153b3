import { type Cell, textOf, valueOf } from "../../cells/cell";
import { addTo, firstWhere } from "../../cells/indexes";
import { foldLetters, plainNumber } from "../../cells/normalize";
import { toFifteenDigits } from "../../cells/precision";
import { filterIndexes, forEachIndex, HEAVY_STEPS, type Task } from "../../cells/task";
import type { Column } from "../../reading/column/column";
import { datesNamed, namesZone } from "../../reading/dates/criterionDates";
import { type OrderOptions, textComparer } from "../order/rankTexts";
import { constantNamed, type Criterion, numberEqualTo, numberNamed, type Operator, readCriterion } from "./criterion";
import { DateCriteria } from "./dateCriteria";
import { literalOf, regexTest, type TextTest, wildcardTest } from "./patterns";
import { sortCells, type SortedCells } from "./sortedCells";
import { complement, span, type Spans, spansOf, stretchMeeting } from "./spans";

export type CriteriaOptions = OrderOptions & { readonly regex?: boolean };

/** Answers criteria by COUNTIF's rules, by binary search for all but patterns. */
export class CriteriaIndex {
  /** Each cell's position among the sorted distinct values. */
  readonly positions: Int32Array;
  readonly size: number;
  private readonly firstText: number;
  private readonly firstOther: number;
  /** Patterns are matched by a scan, so a repeated one is worth remembering. */
  private readonly answered = new Map<string, Spans>();
  private numericTexts?: Map<number, number[]>;
  /** By whether times are taken as they are written. */
  private readonly dateCriteria = new Map<boolean, DateCriteria>();

  static *of(column: Column, options: CriteriaOptions): Task<CriteriaIndex> {
    return new CriteriaIndex(column, yield* sortCells(column.cells, options), options);
  }

  private constructor(
    private readonly column: Column,
    private readonly sorted: SortedCells,
    private readonly options: CriteriaOptions,
  ) {
    this.positions = sorted.positions;
    this.firstText = sorted.numbers.length;
    this.firstOther = this.firstText + sorted.texts.length;
    this.size = this.firstOther + sorted.others.length;
  }

  /** The positions of the values that meet a criterion, which was given in `argument`. */
  *match(cell: Cell, argument: string): Task<Spans> {
    const value = valueOf(cell);
    if (typeof value !== "string") return yield* this.meeting(readCriterion(value), argument);
    const spans =
      this.answered.get(value) ??
      (this.options.regex && value !== ""
        ? yield* this.matchingRegex(regexTest(value, argument, this.options))
        : yield* this.meeting(readCriterion(value), argument));
    const wasScan = this.options.regex || /[*?]/.test(value);
    if (wasScan && spans.length <= 64) this.answered.set(value, spans);
    return spans;
  }

  private *meeting({ operator, operand }: Criterion, argument: string): Task<Spans> {
    const isEquality = operator === null || operator === "=" || operator === "<>";
    const isDate =
      typeof operand === "string" &&
      !(isEquality && this.options.exact) &&
      datesNamed(operand, this.options, null).length > 0;
    if (!isEquality)
      return isDate ? yield* this.dated(operator, operand, argument) : this.ordered(operator, operand as string);
    const equal = isDate ? yield* this.dated("=", operand, argument) : yield* this.equalTo(operand, operator);
    if (operator !== "<>") return equal;
    const firstError = this.firstOther + 3;
    const end = this.options.skip ? firstError : this.size;
    return complement(equal[0] >= end ? [] : equal, end);
  }

  private *dated(operator: Exclude<Operator, "<>">, operand: string, argument: string): Task<Spans> {
    const asWritten = !namesZone(operand, this.options);
    const criteria = this.dateCriteria.get(asWritten) ?? (yield* DateCriteria.of(this.column, this.sorted, asWritten));
    this.dateCriteria.set(asWritten, criteria);
    return criteria.match(operator, operand, this.sorted.positionOf(foldLetters(operand, this.options)), argument);
  }

  private *equalTo(operand: Criterion["operand"], operator: Operator | null): Task<Spans> {
    const { exact } = this.options;
    if (typeof operand === "number") {
      const number = toFifteenDigits(operand);
      return exact ? this.numberSpan(number) : [...this.numberSpan(number), ...(yield* this.textsWorth(number))];
    }
    if (typeof operand !== "string") return this.otherSpan(typeof operand === "boolean" ? operand : operand.basicValue);
    if (operand === "") return [...(operator ? [] : this.textSpan("")), ...this.otherSpan(null)];

    if (exact) {
      // After an operator a value has no type of its own, so "=42" means the number too.
      const number = operator ? plainNumber(operand) : null;
      if (number !== null) return [...this.numberSpan(number), ...this.textSpan(operand)];
    } else {
      const constant = constantNamed(operand);
      if (constant !== null) return yield* this.equalTo(constant, operator);
      const number = numberEqualTo(operand, this.options);
      if (!Number.isNaN(number))
        return operator === "<>" ? this.numberSpan(number) : yield* this.equalTo(number, operator);
    }
    const folded = foldLetters(operand, this.options);
    const literal = literalOf(folded);
    return literal === null ? spansOf(yield* this.textsPassing(wildcardTest(folded))) : this.textSpan(literal);
  }

  private ordered(operator: Exclude<Operator, "<>">, operand: string): Spans {
    const { numbers, texts } = this.sorted;
    const side = (offset: number, count: number, compareWith: (at: number) => number) => {
      const [from, to] = stretchMeeting(operator, count, compareWith);
      return span(offset + from, offset + to);
    };
    const number = numberNamed(operand, this.options);
    if (!Number.isNaN(number)) return side(0, numbers.length, (at) => numbers[at] - number);
    const constant = constantNamed(operand);
    if (typeof constant === "boolean") return side(this.firstOther, 2, (at) => at - +constant);
    if (constant !== null || operand === "") return [];
    const compare = textComparer(this.options, false);
    const folded = foldLetters(operand, this.options);
    return side(this.firstText, texts.length, (at) => compare(texts[at], folded));
  }

  private numberSpan(number: number): Spans {
    const { numbers } = this.sorted;
    const at = firstWhere(numbers.length, (index) => numbers[index] >= number);
    return numbers[at] === number ? [at, at + 1] : [];
  }

  private textSpan(text: string): Spans {
    const position = this.sorted.positionOf(text);
    return position < 0 ? [] : [position, position + 1];
  }

  private otherSpan(other: SortedCells["others"][number]): Spans {
    const at = this.sorted.others.indexOf(other);
    return at < 0 ? [] : [this.firstOther + at, this.firstOther + at + 1];
  }

  private *textsWorth(number: number): Task<Spans> {
    this.numericTexts ??= yield* this.indexNumericTexts();
    return spansOf(this.numericTexts.get(number) ?? []);
  }

  private *indexNumericTexts(): Task<Map<number, number[]>> {
    const { texts } = this.sorted;
    const found = new Map<number, number[]>();
    yield* forEachIndex(texts.length, (at) => {
      const serials = datesNamed(texts[at], this.options, null);
      const worth = serials.length === 1 ? toFifteenDigits(serials[0]) : numberEqualTo(texts[at], this.options);
      if (!Number.isNaN(worth)) addTo(found, worth, this.firstText + at);
    });
    return found;
  }

  private *textsPassing(test: TextTest): Task<number[]> {
    const { texts } = this.sorted;
    const passing = yield* filterIndexes(texts.length, (at) => test(texts[at]), HEAVY_STEPS);
    return passing.map((at) => this.firstText + at);
  }

  private *matchingRegex(test: TextTest): Task<Spans> {
    const { numbers } = this.sorted;
    const passing = yield* filterIndexes(numbers.length, (at) => test(textOf(numbers[at])));
    return spansOf(passing.concat(yield* this.textsPassing(test)));
  }
}
