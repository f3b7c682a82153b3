/** Keeps a result that is missing or out of date from being turned into values. */

import type { Unready } from "../../sharing/freezeFile";
import { fullAddressOf } from "../../workbook/area";
import type { Job } from "../../workbook/blocks";
import type { Workbook } from "../../workbook/workbook";
import type { Result } from "./findResults";
import { inspectResult } from "./inspectResult";

/** Asks the user whether to go on in spite of a warning, and throws if not. */
export type Confirm = (warning: string, goOn: string) => Promise<void>;

const MOST_LISTED = 10;

export function listed(addresses: readonly string[]): string {
  const more = addresses.length - MOST_LISTED;
  return addresses.slice(0, MOST_LISTED).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

export function refusalOf(unready: readonly Unready[]): Error {
  const addressesOf = (wanted: Unready["reason"]) =>
    listed(unready.filter(({ reason }) => reason === wanted).map(({ address }) => address));
  const [busy, unknown] = [addressesOf("busy"), addressesOf("unknownName")];
  const sentences = [
    "Nothing was changed or copied.",
    busy && `Still being calculated: ${busy}. Wait for the results, then try again.`,
    unknown && `Showing #NAME?: ${unknown}. Enter each formula again (F2, then Enter), then try again.`,
  ];
  return new Error(sentences.filter(Boolean).join(" "));
}

export async function ensureReady(
  workbook: Workbook,
  results: readonly Result[],
  confirm: Confirm,
  job: Job,
): Promise<void> {
  const unready = results.flatMap(({ errors }): Unready[] =>
    errors?.isUnready
      ? [{ address: fullAddressOf(errors.cell), reason: errors.name === "#NAME?" ? "unknownName" : "busy" }]
      : [],
  );
  if (unready.length > 0) throw refusalOf(unready);
  const stale: string[] = [];
  for (const result of results)
    if ((await inspectResult(workbook, result, job)).isStale) stale.push(fullAddressOf(result.area));
  if (stale.length === 0) return;
  await confirm(
    `Out of date: ${listed(stale)}. The data gives other values than these cells show. Cancel, and press Ctrl+Alt+F9 to calculate them again.`,
    "Use the old values",
  );
}
