import { plural, textOf, withCommas } from "../../functions/forPane";
import type { Cells } from "../workbook/workbook";
import { invoke } from "./call";
import { bodyOf, type Column } from "./columns";
import type { Plan } from "./plan";
import type { Source } from "./source";

const MOST_SPELLINGS = 3;

/** What is worth knowing about the data and the result, found with the add-in's own functions. */
export async function noticesFor(
  plan: Plan,
  sources: readonly Source[],
  result: Cells,
  signal: AbortSignal,
): Promise<string[]> {
  const notices: string[] = [];
  for (const column of plan.keys ?? []) notices.push(...(await spellingsIn(column, plan, signal)));
  for (const source of new Set(sources)) notices.push(...(await findingsIn(source, plan, signal)));
  if (sources.some((source) => source.hasHiddenRows))
    notices.push("The data has hidden or filtered rows, and they are included.");
  const failedRows = result.filter((row) => row.some((cell) => typeof cell === "object" && cell?.message));
  const firstFault = failedRows[0]?.find((cell) => typeof cell === "object" && cell?.message) as
    { message: string } | undefined;
  if (firstFault) notices.push(`${plural(failedRows.length, "row")} with an error. ${firstFault.message}`);
  return [...new Set(notices)];
}

function listOf(column: Column): Cells {
  return bodyOf(column).map((cell) => [cell]);
}

async function spellingsIn(column: Column, { options }: Plan, signal: AbortSignal): Promise<string[]> {
  const rules = options.filter((option) => option === "case" || option === "noaccents").join(" ");
  const spellings = await invoke("DEDUPE", [listOf(column), null, [["exact ifempty=''"]]], signal);
  const keys = await invoke("TALLY", [spellings, [[`${rules} ifempty=''`]]], signal);
  const merged = keys.filter(([, count]) => (count as number) > 1);
  const notices = merged
    .slice(0, MOST_SPELLINGS)
    .map(([key, count]) => `${withCommas(count as number)} spellings of ${textOf(key).trim()} merged`);
  if (merged.length > MOST_SPELLINGS)
    notices.push(`Spellings merged for ${plural(merged.length - MOST_SPELLINGS, "more key")} in ${column.label}`);
  return notices;
}

/** What is counted for each finding that is worth a notice, and what is said of it. */
const SHOWN_FINDINGS: Partial<Record<string, readonly [noun: string, remark?: string]>> = {
  "total row": ["total row"],
  "repeated header": ["repeated header"],
  "number as text": ["number", "stored as text"],
  "date as text": ["date", "stored as text"],
  "ambiguous number": ["number", "that can be read two ways"],
  "ambiguous date": ["date", "that can be read two ways"],
  placeholder: ["placeholder"],
  "mixed currencies": ["amount", "in another currency"],
};

/** What the reader found in the rows of a source, and in the columns that the plan reads. */
async function findingsIn(source: Source, { keys = [], amounts = [] }: Plan, signal: AbortSignal): Promise<string[]> {
  const options = [[source.headerRow < 0 ? "noheaders" : "headers"]];
  const used = [...keys, ...amounts].filter((column) => column.source === source);
  const findings = await invoke("CHECK", [source.cells.slice(Math.max(0, source.headerRow)), options], signal);
  return findings.slice(1).flatMap(([, heading, finding, count]) => {
    const column = used.find(({ index }) => heading === (source.cells[source.headerRow]?.[index] ?? index + 1));
    const [noun, remark] = SHOWN_FINDINGS[finding as string] ?? [];
    if (!noun || (heading !== "" && !column)) return [];
    return [[plural(count as number, noun), remark, column && `in ${column.label}`].filter(Boolean).join(" ")];
  });
}
