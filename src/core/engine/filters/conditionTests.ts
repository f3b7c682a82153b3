import { isBlank } from "../../cells/cell";
import { addTo } from "../../cells/indexes";
import { sameKeyAs } from "../../cells/normalize";
import type { Task } from "../../cells/task";
import type { Column } from "../../reading/column/column";
import type { CriteriaOptions } from "../criteria/criteriaIndex";
import { comparisonTest, type Interval } from "./comparisonTests";
import { type Condition, encodeWanted, type KeyCondition, type RowTest, signatureOf } from "./condition";
import { patternTester } from "./patternTests";

/** Makes the tests of the conditions that no index covers, sharing the work on each column. */
export class ConditionTests {
  private readonly unwanted = new Map<string, KeyCondition[]>();
  private readonly keyTests = new Map<Condition, RowTest>();
  private readonly patternTesters = new Map<Column, (pattern: string) => RowTest>();

  constructor(
    lines: readonly (readonly Condition[])[],
    private readonly options: CriteriaOptions,
  ) {
    for (const line of lines)
      for (const condition of line) {
        if (condition.kind === "key" && condition.isNegated) addTo(this.unwanted, signatureOf(condition), condition);
      }
  }

  *for(conditions: readonly Condition[]): Task<{ intervals: Interval[]; others: RowTest[] }> {
    const intervals: Interval[] = [];
    const others: RowTest[] = [];
    for (const condition of conditions) {
      const test = yield* this.testOf(condition);
      if (typeof test === "function") others.push(test);
      else intervals.push(test);
    }
    return { intervals, others };
  }

  private *testOf(condition: Condition): Task<Interval | RowTest> {
    const { column } = condition;
    switch (condition.kind) {
      case "blank":
        return (row) => isBlank(column.at(row)) !== condition.isNegated;
      case "constant": {
        const [isConstant, isSpelling] = [sameKeyAs(condition.value), sameKeyAs(condition.spelling)];
        return (row) => (isConstant(column.at(row)) || isSpelling(column.at(row))) !== condition.isNegated;
      }
      case "comparison":
        return yield* comparisonTest(column, condition.operator, condition.operand, this.options);
      case "key":
        if (!this.keyTests.has(condition)) yield* this.addKeyTests(this.unwanted.get(signatureOf(condition)) ?? []);
        return this.keyTests.get(condition) as RowTest;
      case "pattern": {
        const tester = this.patternTesters.get(column) ?? (yield* patternTester(column, this.options));
        this.patternTesters.set(column, tester);
        const test = tester(condition.pattern);
        return condition.isNegated ? (row) => !test(row) : test;
      }
    }
  }

  private *addKeyTests(conditions: readonly KeyCondition[]): Task<void> {
    const { first, second } = yield* encodeWanted(
      conditions.map((condition) => [condition]),
      this.options,
    );
    conditions.forEach((condition, at) => this.keyTests.set(condition, (row) => first.codes[row] !== second.codes[at]));
  }
}
