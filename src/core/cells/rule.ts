/** The form that every guess takes: a named rule in a list. `docs/reader.md` lists the rules by these names. */

export interface Rule<Evidence> {
  readonly rule: string;
  readonly looksFor: (evidence: Evidence) => boolean;
  /** Any one of these stops the rule. */
  readonly vetoes?: readonly ((evidence: Evidence) => boolean)[];
}

export function holds<Evidence>({ looksFor, vetoes = [] }: Rule<Evidence>, evidence: Evidence): boolean {
  return looksFor(evidence) && !vetoes.some((veto) => veto(evidence));
}

export function firstThatHolds<Evidence, Listed extends Rule<Evidence>>(
  rules: readonly Listed[],
  evidence: Evidence,
): Listed | undefined {
  return rules.find((rule) => holds(rule, evidence));
}

export function anyHolds<Evidence>(rules: readonly Rule<Evidence>[], evidence: Evidence): boolean {
  return rules.some((rule) => holds(rule, evidence));
}
