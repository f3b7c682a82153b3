/** Works out a chain step by step, and remembers each result for as long as it holds. */

import { Problem } from "../../workbook/problems";
import type { Cells } from "../../workbook/workbook";
import { sourcesIn } from "../expression/expression";
import { fill, type Filled } from "../form/wizard";
import { spellFormula } from "../formula/spellFormula";
import { wizardOf } from "../kinds";
import { type Outcome, outcomeOf } from "../plan/outcome";
import { formatAt, outgrowsSource, type Plan } from "../plan/plan";
import { bareSource, dataRowsOf, type Source } from "../table/source";
import type { Chain, Step } from "./chain";

/** How far a step has got. With no `input`, it waits for the step before it. */
export interface StepState extends Filled {
  readonly step: Step;
  readonly input?: Source;
  /** Missing while it is being worked out, and for a step with no plan. */
  readonly outcome?: Outcome;
}

/** A result, with all that it depends on. */
interface Remembered {
  readonly formula: string;
  readonly sources: readonly Source[];
  readonly outcome: Outcome;
  output?: Source;
}

/** As many rows as tell the next step the formats of its columns. */
const FORMAT_ROWS = 60;

export class ChainRunner {
  private readonly fills: { readonly from: readonly unknown[]; readonly filled: Filled }[] = [];
  private readonly results: Remembered[] = [];

  /** What is known of each step now. It calculates nothing, so a field can follow the user's typing. */
  statesOf({ steps, sources, decisions }: Chain): StepState[] {
    let input = sources[0] ?? undefined;
    return steps.map((step, at) => {
      if (!input) return { step, fields: [] };
      const others = step.tables.flatMap((index) => sources[index] ?? []);
      const filled = this.filled(at, step, [input, ...others], decisions, steps.length === 1);
      const remembered = filled.plan && this.resultOf(at, filled.plan);
      const state = { ...filled, step, input, outcome: remembered?.outcome };
      input = at < steps.length - 1 ? this.outputOf(at, state) : undefined;
      return state;
    });
  }

  /** Works out the steps that have no outcome yet, down to the first that fails. `onStep` is called after each. */
  async run(chain: Chain, signal: AbortSignal, onStep?: () => void): Promise<StepState[]> {
    for (;;) {
      const states = this.statesOf(chain);
      const at = states.findIndex(({ plan, outcome }) => plan && !outcome);
      const plan = states[at]?.plan;
      if (!plan) return states;
      const outcome = await outcomeOf(plan, signal);
      if (signal.aborted) throw new Problem("cancelled");
      this.results[at] = { formula: formulaOfStep(plan), sources: sourcesIn(plan.expression), outcome };
      onStep?.();
    }
  }

  /** A step's result as the table of the next. */
  outputOf(at: number, { plan, input }: StepState): Source | undefined {
    const remembered = plan && this.resultOf(at, plan);
    const cells = remembered?.outcome.result;
    if (!remembered || !cells || !input) return undefined;
    remembered.output ??= {
      ...resultSource(at, cells, plan.hasHeader),
      formats: cells
        .slice(0, FORMAT_ROWS)
        .map((row, down) => row.map((_, across) => formatAt(plan, cells, down, across))),
      is1904: input.is1904,
      choices: { keepsTotals: input.choices.keepsTotals },
    };
    return remembered.output;
  }

  private filled(at: number, step: Step, tables: Source[], decisions: readonly Source[], standsAlone: boolean): Filled {
    const from = [step, standsAlone, ...tables, ...decisions];
    if (this.fills[at] && areSame(this.fills[at].from, from)) return this.fills[at].filled;
    const wizard = wizardOf(step.kind);
    const lacksTables = tables.length < wizard.sources.length;
    const filled = lacksTables ? { fields: [] } : fill(wizard, tables, decisions, step.answers, standsAlone);
    this.fills[at] = { from, filled };
    return filled;
  }

  private resultOf(at: number, plan: Plan): Remembered | undefined {
    const known = this.results[at] as Remembered | undefined;
    const holds = known?.formula === formulaOfStep(plan) && areSame(known.sources, sourcesIn(plan.expression));
    return holds ? known : undefined;
  }
}

export function resultSource(step: number, cells: Cells, hasHeader: boolean): Source {
  const area = { sheet: `step ${step + 1}`, top: 0, left: 0, rows: cells.length, columns: cells[0].length };
  return { ...bareSource(area, cells, hasHeader ? 0 : -1), step };
}

/** Every step's plan with its result, once all have one. */
export function finishedSteps(states: readonly StepState[]): FinishedStep[] | null {
  const finished = states.flatMap(({ plan, outcome }) =>
    plan && outcome?.result ? [{ plan, cells: outcome.result }] : [],
  );
  return finished.length === states.length ? finished : null;
}

export interface FinishedStep {
  readonly plan: Plan;
  readonly cells: Cells;
}

/** How many rows go into a step and how many come out, once that is known. */
export function rowCountsOf({ step, input, plan, outcome }: StepState): [rowsIn: number, rowsOut: number] | null {
  if (!input || !plan || !outcome?.result) return null;
  const tables = wizardOf(step.kind).takesMore ? sourcesIn(plan.expression) : [input];
  const rowsIn = tables.reduce((rows, table) => rows + dataRowsOf(table).length, 0);
  return [
    rowsIn,
    plan.linesUp && !outgrowsSource(plan, outcome.result) ? rowsIn : outcome.result.length - (plan.hasHeader ? 1 : 0),
  ];
}

function formulaOfStep(plan: Plan): string {
  return spellFormula([plan], { sheet: null, isLimited: false });
}

function areSame(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, at) => item === b[at]);
}
