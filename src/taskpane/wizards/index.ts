import { compare, duplicates, fuzzy, join } from "./matching";
import { extremes, sort } from "./ranking";
import { json, reshape } from "./reshaping";
import { group, tally } from "./summaries";

export const WIZARDS = [sort, group, tally, extremes, duplicates, compare, join, fuzzy, reshape, json];
