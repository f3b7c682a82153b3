/** Lists what the start page can open. */
import type { Wizard } from "../../steps/form/wizard";
import { WIZARDS } from "../../steps/kinds";
import { BY_EXAMPLE } from "../byExample/entry";

export type StartJob = Wizard | typeof BY_EXAMPLE;

export const START_JOBS: readonly StartJob[] = [BY_EXAMPLE, ...WIZARDS];
