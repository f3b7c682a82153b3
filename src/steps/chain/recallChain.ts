/** Finds again the steps that wrote a formula. */

import type { Term } from "../../workbook/parseFormula";
import { Problem } from "../../workbook/problems";
import type { Answers } from "../evaluation/notice";
import { type Argument, type Call, type FunctionName, isCall, isExpression, sourcesIn } from "../expression/expression";
import { recallCommonFields } from "../form/commonFields";
import type { StepKind } from "../form/wizard";
import { FormulaReader, type Places } from "../formula/readFormula";
import { wizardOf, WIZARDS } from "../kinds";
import type { Source } from "../table/source";
import { type Chain, newStep, type Step } from "./chain";
import { ChainRunner, resultSource, type StepState } from "./chainRunner";

/** Steps that give just their new columns when alone. Among others, ADDCOLS is written around them. */
const ADDING: readonly FunctionName[] = ["LOOKUPBY", "CLUSTER", "FROMJSON"];

export interface Recalled {
  readonly chain: Chain;
  readonly states: readonly StepState[];
}

/** `sources` hold all the `places`. Each step is worked out on the way, as the next names the columns of its result. */
export async function recallChain(
  formula: Term,
  places: Places,
  sources: readonly Source[],
  decisions: readonly Source[],
  signal: AbortSignal,
): Promise<Recalled> {
  const reader = new FormulaReader(formula, places, [...sources, ...decisions]);
  const runner = new ChainRunner();
  const used: Source[] = [];
  const indexOf = (source: Source) => (used.includes(source) ? used.indexOf(source) : used.push(source) - 1);
  const steps: Step[] = [];
  const results: Source[] = [];
  for (const at of reader.steps.keys()) {
    const { kind, answers, call } = recallStep(reader.readStep(results));
    const tables = sourcesIn(call).filter((source) => !decisions.includes(source));
    const own = at === 0 ? tables[0] : results[at - 1];
    if (!tables.includes(own)) throw new Problem("foreignFormula");
    if (at === 0) indexOf(own);
    const others = tables.filter((source) => source !== own);
    const takesOneTwice = others.length === 0 && wizardOf(kind).sources.length > 1 && at === 0;
    steps.push({ kind, answers, tables: takesOneTwice ? [0] : others.map(indexOf) });
    if (at === reader.steps.length - 1) break;

    // A cheap step stands in for those to come, so that this one does not take itself to be alone.
    const chain = { steps: [...steps, newStep("columns")], sources: used, decisions };
    const states = await runner.run(chain, signal);
    results.push(runner.outputOf(at, states[at]) ?? resultSource(at, [[null]], true));
  }
  const chain = { steps, sources: used, decisions };
  return { chain, states: await runner.run(chain, signal) };
}

function recallStep(expression: Argument): { kind: StepKind; answers: Answers; call: Call } {
  const outer = mainCallOf(expression);
  const inner = outer?.name === "ADDCOLS" ? mainCallOf(outer.args[1]) : null;
  const call = inner && ADDING.includes(inner.name) ? inner : outer;
  for (const wizard of WIZARDS) {
    const own = call && wizard.recall(call);
    if (own) return { kind: wizard.kind, answers: { ...recallCommonFields(call), ...own }, call };
  }
  throw new Problem("foreignFormula");
}

/** The user's decisions are looked up around it. */
function mainCallOf(expression: Argument): Call | null {
  const call = isExpression(expression) && "otherwise" in expression ? expression.otherwise : expression;
  return isCall(call) ? call : null;
}
