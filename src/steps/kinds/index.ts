import type { Wizard } from "../form/wizard";
import { checkAndClean } from "./checkAndClean";
import { compare } from "./compare";
import { duplicates } from "./duplicates";
import { extremes } from "./extremes";
import { filter } from "./filter";
import { group } from "./group";
import { json } from "./json";
import { lookUp } from "./lookUp";
import { reshape } from "./reshape";
import { sort } from "./sort";
import { tally } from "./tally";

/** The start page: the wizards, by what people want to do. */
export const WIZARD_GROUPS: Readonly<Record<string, readonly Wizard[]>> = {
  Summarise: [group, tally, extremes],
  "Combine two tables": [lookUp, compare],
  Clean: [checkAndClean, duplicates],
  Rearrange: [filter, sort, reshape, json],
};

export const WIZARDS = Object.values(WIZARD_GROUPS).flat();
