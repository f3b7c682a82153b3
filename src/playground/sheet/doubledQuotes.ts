/** Univer's lexer reads `""` in a text as `"`, and spells formulas again from what it read, which breaks them. */
import { type LexerTreeBuilder, sequenceNodeType } from "@univerjs/preset-sheets-core";
import { formulaTokens } from "../../workbook/parseFormula";

interface LexerSteps {
  _nodeMaker(formula: string, ...rest: unknown[]): unknown;
  _pushSegment(characters: string): void;
  _addSequenceArray(sequence: unknown, character: string, at: number): void;
}

/** A noncharacter, which Unicode keeps for a program's own use. */
const STAND_IN = "\ufdd0";

export function keepDoubledQuotes(lexer: LexerTreeBuilder): void {
  const steps = lexer as unknown as LexerSteps;
  const read = steps._nodeMaker.bind(steps);
  const push = steps._pushSegment.bind(steps);
  const record = steps._addSequenceArray.bind(steps);
  const shown = (character: string) => (character === STAND_IN ? '"' : character);
  steps._nodeMaker = (formula, ...rest) => read(withQuotesHidden(formula), ...rest);
  steps._pushSegment = (characters) => push(shown(characters));
  steps._addSequenceArray = (sequence, character, at) => record(sequence, shown(character), at);
  copyTextsAsTheyAre(lexer);
}

/** Replaces each quote inside a text with one character, so that all positions stay. */
function withQuotesHidden(formula: string): string {
  if (!formula.includes('""')) return formula;
  return formulaTokens(formula)
    .map(({ type, value }) => (type === "string" ? `"${value.slice(1).replaceAll('""', STAND_IN.repeat(2))}` : value))
    .join("");
}

/** Filling or pasting a formula doubles the quotes in each text, even its outer ones if a space is beside them. */
function copyTextsAsTheyAre(lexer: LexerTreeBuilder): void {
  const blindToTexts = Object.create(lexer) as LexerTreeBuilder;
  blindToTexts.sequenceNodesBuilder = (formula) =>
    lexer
      .sequenceNodesBuilder(formula)
      ?.map((node) => (typeof node !== "string" && node.nodeType === sequenceNodeType.STRING ? node.token : node));
  lexer.moveFormulaRefOffset = lexer.moveFormulaRefOffset.bind(blindToTexts);
}
