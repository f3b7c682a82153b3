import { type Cell, type Row, textOf, valueOf } from "../../cells/cell";
import { firstWhere } from "../../cells/indexes";
import { foldLetters, plainNumber } from "../../cells/normalize";
import { toFifteenDigits } from "../../cells/precision";
import { forEachIndex, HEAVY_STEPS, type Task } from "../../cells/task";
import { type OrderRules, textComparer } from "../order/rankTexts";
import { constantNamed, type Criterion, numberEqualTo, numberNamed, type Operator, readCriterion } from "./criterion";
import { literalOf, regexTest, type TextTest, wildcardTest } from "./patterns";
import { sortCells, type SortedCells } from "./sortedCells";
import { complement, span, type Spans, spansOf } from "./spans";

export interface CriteriaRules extends OrderRules {
  readonly regex?: boolean;
}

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

  static *of(cells: Row, rules: CriteriaRules): Task<CriteriaIndex> {
    return new CriteriaIndex(yield* sortCells(cells, rules), rules);
  }

  private constructor(
    private readonly sorted: SortedCells,
    private readonly rules: CriteriaRules,
  ) {
    this.positions = sorted.positions;
    this.firstText = sorted.numbers.length;
    this.firstOther = this.firstText + sorted.texts.length;
    this.size = this.firstOther + sorted.others.length;
  }

  /** The positions of the values that meet a criterion, which was given in `argument`. */
  *match(cell: Cell, argument: string): Task<Spans> {
    const value = valueOf(cell);
    if (typeof value !== "string") return yield* this.meeting(readCriterion(value));
    const spans =
      this.answered.get(value) ??
      (this.rules.regex && value !== ""
        ? yield* this.matchingRegex(regexTest(value, argument, this.rules))
        : yield* this.meeting(readCriterion(value)));
    const wasScan = this.rules.regex || /[*?]/.test(value);
    if (wasScan && spans.length <= 64) this.answered.set(value, spans);
    return spans;
  }

  private *meeting({ operator, operand }: Criterion): Task<Spans> {
    if (operator === null || operator === "=") return yield* this.equalTo(operand, operator);
    if (operator !== "<>") return this.ordered(operator, operand as string);
    const firstError = this.firstOther + 3;
    const end = this.rules.skip ? firstError : this.size;
    const equal = yield* this.equalTo(operand, operator);
    return complement(equal[0] >= end ? [] : equal, end);
  }

  private *equalTo(operand: Criterion["operand"], operator: Operator | null): Task<Spans> {
    const { exact } = this.rules;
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
      const number = numberEqualTo(operand, this.rules);
      if (number === number) return operator === "<>" ? this.numberSpan(number) : yield* this.equalTo(number, operator);
    }
    const folded = foldLetters(operand, this.rules);
    const literal = literalOf(folded);
    return literal === null ? spansOf(yield* this.textsPassing(wildcardTest(folded))) : this.textSpan(literal);
  }

  private ordered(operator: Operator, operand: string): Spans {
    const { numbers, texts } = this.sorted;
    const side = (offset: number, count: number, compareWith: (at: number) => number) => {
      const equalGoesBelow = operator === "<=" || operator === ">";
      const cut = offset + firstWhere(count, (at) => (equalGoesBelow ? compareWith(at) > 0 : compareWith(at) >= 0));
      return operator[0] === "<" ? span(offset, cut) : span(cut, offset + count);
    };
    const number = numberNamed(operand, this.rules);
    if (number === number) return side(0, numbers.length, (at) => numbers[at] - number);
    const constant = constantNamed(operand);
    if (typeof constant === "boolean") return side(this.firstOther, 2, (at) => at - +constant);
    if (constant !== null || operand === "") return [];
    const compare = textComparer(this.rules, false);
    const folded = foldLetters(operand, this.rules);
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
    if (!this.numericTexts) {
      const { texts } = this.sorted;
      const found = (this.numericTexts = new Map<number, number[]>());
      yield* forEachIndex(texts.length, (at) => {
        const worth = numberEqualTo(texts[at], this.rules);
        if (worth === worth && !found.get(worth)?.push(this.firstText + at)) found.set(worth, [this.firstText + at]);
      });
    }
    return spansOf(this.numericTexts.get(number) ?? []);
  }

  private *textsPassing(test: TextTest): Task<number[]> {
    const { texts } = this.sorted;
    const passing: number[] = [];
    yield* forEachIndex(texts.length, (at) => void (test(texts[at]) && passing.push(this.firstText + at)), HEAVY_STEPS);
    return passing;
  }

  private *matchingRegex(test: TextTest): Task<Spans> {
    const { numbers } = this.sorted;
    const passing: number[] = [];
    yield* forEachIndex(numbers.length, (at) => void (test(textOf(numbers[at])) && passing.push(at)));
    return spansOf(passing.concat(yield* this.textsPassing(test)));
  }
}
