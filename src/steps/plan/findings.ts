/** Turns CHECK's findings into the pane's notices. */

import { checkCells, plural, textOf, withCommas, wordDiagnosis } from "../../functions/forPane";
import { Evaluation, invoke } from "../evaluation/evaluation";
import type { Notice } from "../evaluation/notice";
import { fieldFor, OPTION_FIELDS } from "../evaluation/wording";
import { argumentsOf } from "../expression/callArguments";
import { optionIn } from "../expression/expression";
import { bodyOf, type Column, columnsOf } from "../table/columns";
import { cellOfSource, type Source } from "../table/source";
import type { Plan } from "./plan";

/** What is counted for each of CHECK's findings, and what is said of it. */
const WORDING: Partial<Record<string, readonly [noun: string, remark?: string]>> = {
  title: ["title row"],
  "total differs": ["total", "that the rows do not add up to"],
  "duplicate row": ["duplicate row"],
  "number as text": ["number", "stored as text"],
  "date as text": ["date", "stored as text"],
  "ambiguous number": ["number", "that can be read two ways"],
  "ambiguous date": ["date", "that can be read two ways"],
  error: ["error cell"],
  "stray spaces": ["cell", "with stray spaces"],
  "spelling variants": ["other spelling"],
  "mixed kinds": ["cell", "of another kind"],
  "mixed currencies": ["amount", "in another currency"],
};
/** These change no answer, so only the wizard that checks a table lists them. */
const MINOR = ["stray spaces", "spelling variants"];

export const KEY_RULE_FIELD = "Treat as the same";
const MOST_SPELLINGS = 2;

type Check = ReturnType<typeof checkCells>;

const checks = new WeakMap<Source, Map<string, Check>>();

/** The check of a source outlives any one preview, so it is neither cancelled nor repeated when a field changes. */
function checkOf(source: Source, shared: readonly string[]): Check {
  const done = checks.get(source) ?? new Map<string, Check>();
  const call = {
    name: "CHECK",
    args: [{ columns: columnsOf(source), rows: "all" }],
    options: [source.headerRow < 0 && "noheaders"],
  } as const;
  const options = (argumentsOf(call, shared).at(-1) ?? "") as string;
  const cellsToCheck = () => new Evaluation(shared, new AbortController().signal).cellsOf(call.args[0]);
  const check = done.get(shared.join()) ?? cellsToCheck().then((cells) => checkCells(cells, options));
  checks.set(source, done.set(shared.join(), check));
  return check;
}

/** What the reader found in some columns of a source, or with null in all of it, each with its first cell. */
export async function findingsIn(
  source: Source,
  checked: readonly Column[] | null,
  shared: readonly string[],
): Promise<Notice[]> {
  return (await checkOf(source, shared)).flatMap(({ found, count }) => {
    const { finding } = found;
    const column = columnsOf(source).find(({ index }) => index === found.column);
    const isMinor = MINOR.includes(finding) || (finding === "mixed kinds" && column?.kind === "label");
    if (checked && (!column || !checked.includes(column) || isMinor)) return [];
    const [noun, remark] = WORDING[finding] ?? [finding];
    const summary = [plural(count, noun), remark, column && `in ${column.label}`].filter(Boolean).join(" ");
    const detail = found.detail();
    const example = wordDiagnosis({ ...detail, remedy: undefined }, ({ row }) =>
      row === undefined ? `“${column?.label}”` : `row ${source.area.top + row + 1}`,
    );
    const notice = {
      text: checked ? `${summary}.` : `${summary}. ${example}`,
      cell: cellOfSource(source, found.row, column?.index),
    };
    return [finding.startsWith("ambiguous") ? { ...notice, field: fieldFor(detail) ?? OPTION_FIELDS.locale } : notice];
  });
}

/** Says which keys of a column are spelled in several ways. */
export async function spellingsIn(column: Column, plan: Plan, signal: AbortSignal): Promise<Notice[]> {
  if (optionIn(plan.expression, "exact") || column.kind !== "label") return [];
  const rules = ["case", "noaccents"].filter((rule) => optionIn(plan.expression, rule)).join(" ");
  const spellings = await invoke(
    "DEDUPE",
    [bodyOf(column).map((cell) => [cell]), null, [["exact ifempty=''"]]],
    signal,
  );
  const keys = await invoke("TALLY", [spellings, [[`${rules} ifempty=''`]]], signal);
  const merged = keys.filter(([, count]) => (count as number) > 1);
  if (merged.length === 0) return [];
  const named = merged.slice(0, MOST_SPELLINGS).map(([key]) => `“${textOf(key).trim()}”`);
  if (merged.length > MOST_SPELLINGS) named.push(`${withCommas(merged.length - MOST_SPELLINGS)} more`);
  const list = new Intl.ListFormat("en-GB").format(named);
  return [
    {
      text: `In ${column.label}, different spellings of ${list} count as one.`,
      remedy: { label: "Keep them apart", answers: { [KEY_RULE_FIELD]: "exact" } },
    },
  ];
}
