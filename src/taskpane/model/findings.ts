import { isBlank, plural, textOf, withCommas } from "../../functions/forPane";
import type { Cells, CellValue } from "../workbook/workbook";
import { optionIn } from "./call";
import { bodyOf, type Column, columnsOf } from "./columns";
import { Evaluation, invoke } from "./evaluation";
import type { Notice } from "./notice";
import { OPTION_FIELDS } from "./paneWording";
import type { Plan } from "./plan";
import { cellOfSource, type Source } from "./source";

/** What is counted for each of CHECK's findings, and what is said of it. */
const WORDING: Partial<Record<string, readonly [noun: string, remark?: string]>> = {
  title: ["title row"],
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

const checks = new WeakMap<Source, Map<string, Promise<Cells>>>();

/** The check of a source outlives any one preview, so it is neither cancelled nor repeated when a field changes. */
function checkOf(source: Source, shared: readonly string[]): Promise<Cells> {
  const done = checks.get(source) ?? new Map<string, Promise<Cells>>();
  const call = {
    name: "CHECK",
    args: [{ columns: columnsOf(source), rows: "all" }],
    options: [source.headerRow < 0 && "noheaders"],
  } as const;
  const check = done.get(shared.join()) ?? new Evaluation(shared, new AbortController().signal).cellsOf(call);
  checks.set(source, done.set(shared.join(), check));
  return check;
}

/** What the reader found in some columns of a source, or with null in all of it, each with its first cell. */
export async function findingsIn(
  source: Source,
  checked: readonly Column[] | null,
  shared: readonly string[],
): Promise<Notice[]> {
  const lines = (await checkOf(source, shared)).slice(1) as [number, CellValue, string, number, string][];
  return lines.flatMap(([place, heading, finding, count, detail]) => {
    const column = columnHeaded(heading, source);
    const isMinor = MINOR.includes(finding) || (finding === "mixed kinds" && column?.kind === "label");
    if (checked && (!column || !checked.includes(column) || isMinor)) return [];
    const [noun, remark] = WORDING[finding] ?? [finding];
    const summary = [plural(count, noun), remark, column && `in ${column.label}`].filter(Boolean).join(" ");
    const example = detail
      .replace(/;[^;]*$/, ".")
      .replace(
        /repeats row ([\d,]+)/,
        (_, row: string) => `repeats row ${source.area.top + Number(row.replaceAll(",", ""))}`,
      );
    const notice = {
      text: checked ? `${summary}.` : `${summary}. ${example}`,
      cell: cellOfSource(source, place - 1, column?.index),
    };
    return [
      finding.startsWith("ambiguous")
        ? { ...notice, field: /negative=/.test(detail) ? OPTION_FIELDS.negative : OPTION_FIELDS.locale }
        : notice,
    ];
  });
}

function columnHeaded(heading: CellValue, source: Source): Column | undefined {
  if (heading === "") return undefined;
  const headingOf = (index: number) => source.cells[source.headerRow]?.[index] ?? null;
  return columnsOf(source).find(({ index }) => heading === (isBlank(headingOf(index)) ? index + 1 : headingOf(index)));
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
