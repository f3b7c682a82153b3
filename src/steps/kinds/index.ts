/** Lists the kinds of step. */

import type { StepKind, Wizard } from "../form/wizard";
import { addColumn } from "./addColumn";
import { checkAndClean } from "./checkAndClean";
import { chooseColumns } from "./chooseColumns";
import { compare } from "./compare";
import { duplicates } from "./duplicates";
import { extremes } from "./extremes";
import { filter } from "./filter";
import { group } from "./group";
import { json } from "./json";
import { lookUp } from "./lookUp";
import { reconcile } from "./reconcile";
import { reshape } from "./reshape";
import { sort } from "./sort";
import { stack } from "./stack";
import { tally } from "./tally";

/** The wizards, by what people want to do. */
export const WIZARD_GROUPS: Readonly<Record<string, readonly Wizard[]>> = {
  Summarise: [group, tally, extremes],
  "Combine tables": [lookUp, compare, reconcile, stack],
  Clean: [checkAndClean, duplicates],
  Rearrange: [filter, sort, chooseColumns, addColumn, reshape, json],
};

export const WIZARDS = Object.values(WIZARD_GROUPS).flat();

export function wizardOf(kind: StepKind): Wizard {
  return WIZARDS.find((wizard) => wizard.kind === kind) as Wizard;
}
