/** Makes a candidate into the pane's own steps, runs them, and compares their result with the wanted rows. */

import { hasContent } from "../functions/forPane";
import type { Chain, Step } from "../steps/chain/chain";
import { ChainRunner, type StepState } from "../steps/chain/chainRunner";
import type { Answers } from "../steps/evaluation/notice";
import { OPTION_FIELDS } from "../steps/evaluation/wording";
import { columnsOf } from "../steps/table/columns";
import type { Cells } from "../workbook/workbook";
import type { Candidate } from "./candidate";
import { ANY_ROW, type Goal } from "./goal/goal";
import type { Suggestion } from "./question";

/** Where dates could be day or month first, the wanted rows decide. */
const LOCALES = ["en-US", "en-GB"];
const NEVER_CANCELLED = new AbortController().signal;

export class Runner {
  runs = 0;
  /** How long the last run took. */
  lastMs = 0;
  /** Candidates often start alike, and it remembers the last result of each step. */
  private readonly chains = new ChainRunner();

  /** Null if the steps do not give what the model did. */
  async run(candidate: Candidate): Promise<Suggestion | null> {
    const began = performance.now();
    const suggestion = await this.runInAnyLocale(candidate);
    this.runs++;
    this.lastMs = performance.now() - began;
    return suggestion;
  }

  private async runInAnyLocale(candidate: Candidate): Promise<Suggestion | null> {
    const plain = await this.runWith(candidate, {});
    if (!plain.states.some(asksForLocale)) return isRight(plain, candidate) ? plain : null;
    for (const locale of LOCALES) {
      const settled = await this.runWith(candidate, { [OPTION_FIELDS.locale]: locale });
      if (isRight(settled, candidate)) return settled;
    }
    return null;
  }

  private async runWith({ start, moves }: Candidate, shared: Answers): Promise<Suggestion> {
    const usesSecond = moves.some(({ other }) => other === 1);
    const sources = usesSecond ? start.sources : start.sources.slice(0, 1);
    let chain: Chain = { steps: [], sources, decisions: [] };
    let states: StepState[] = [];
    for (const [at, move] of moves.entries()) {
      const input = at === 0 ? sources[0] : this.chains.outputOf(at - 1, states[at - 1]);
      if (!input) break;
      const answers = move.answers(columnsOf(input), columnsOf(sources[move.other ?? 0]));
      const step: Step = {
        kind: move.kind,
        answers: { ...shared, ...answers },
        tables: move.other === undefined ? [] : [move.other],
      };
      chain = { ...chain, steps: [...chain.steps, step] };
      states = await this.chains.run(chain, NEVER_CANCELLED);
    }
    return { chain, states };
  }
}

function asksForLocale({ outcome }: StepState): boolean {
  return [outcome?.error, ...(outcome?.faults ?? [])].some((notice) => notice?.field === OPTION_FIELDS.locale);
}

export function resultOf({ states }: Suggestion): { header: Cells[number] | null; body: Cells } {
  const { plan, outcome } = states[states.length - 1];
  const result = outcome?.result ?? [];
  return { header: plan?.hasHeader ? result[0] : null, body: result.slice(plan?.hasHeader ? 1 : 0).filter(hasContent) };
}

function isRight(suggestion: Suggestion, { moves, goal, isInOrder }: Candidate): boolean {
  if (suggestion.states.length < moves.length) return false;
  const { body } = resultOf(suggestion);
  const isWhole = body.length === goal.order.length;
  if (body.length < goal.order.length || goal.terms.isPartial === isWhole || body[0].length !== goal.columns.length)
    return false;
  const mayBeInAnyOrder = !isInOrder || goal.terms.isOrdered === false;
  const places = placesOf(mayBeInAnyOrder ? body : body.slice(0, goal.order.length), goal);
  if (!mayBeInAnyOrder) return goal.order.every((place, at) => place === ANY_ROW || place === places[at]);
  return goal.needs.every((need, place) => places.filter((other) => other === place).length >= need);
}

/** Which wanted row each row is, or -1. */
export function placesOf(rows: Cells, goal: Goal): number[] {
  const { lexicon } = goal;
  const known = new Map(goal.rows.map((row, place) => [row.join(), place]));
  return rows.map((row) => known.get(row.map((cell) => lexicon.wanted[lexicon.idOf(cell)]).join()) ?? -1);
}
