/** Says which of a source's rows are left out or hidden. */

import { allExtraRows, plural } from "../../functions/forPane";
import { addressOf, bottomOf } from "../../workbook/area";
import { cellOfSource, nameOfSource, type Source } from "../table/source";
import type { Notice } from "./notice";

/** What the user should know of a source's rows, whatever the wizard. */
export function sourceNotices(source: Source, leavesRowsOut: boolean, isOneOfMany: boolean): Notice[] {
  const notices: Notice[] = [];
  const { area, withMoreData, extraRows, choices } = source;
  if (withMoreData) {
    const side = bottomOf(withMoreData) > bottomOf(area) ? `below row ${bottomOf(area)}` : `above row ${area.top + 1}`;
    const remedy = { label: `Use ${addressOf(withMoreData)}`, source, area: withMoreData };
    notices.push({ text: `There is more data ${side} of ${area.sheet}, and it is left out.`, remedy });
  }
  const extra = allExtraRows(extraRows);
  if (leavesRowsOut && extra.length > 0) {
    const kinds = [
      extraRows.totals.length > 0 && plural(extraRows.totals.length, "total row"),
      extraRows.footers.length > 0 && plural(extraRows.footers.length, "footer"),
      extraRows.repeatedHeaders.length > 0 && plural(extraRows.repeatedHeaders.length, "repeated header"),
    ];
    const [verb, pronoun] = extra.length === 1 ? ["is", "it"] : ["are", "them"];
    const label = choices.keepsTotals ? `Leave ${pronoun} out` : `Include ${pronoun}`;
    notices.push({
      text: `${new Intl.ListFormat("en-GB").format(kinds.filter((kind) => kind !== false))}${isOneOfMany ? ` of ${nameOfSource(source)}` : ""} ${verb} ${choices.keepsTotals ? "counted as data" : "left out"}.`,
      cell: cellOfSource(source, extra[0]),
      remedy: source.step === null ? { label, source, choices: { keepsTotals: !choices.keepsTotals } } : undefined,
    });
  }
  if (source.hasHiddenRows)
    notices.push({ text: `${area.sheet} has hidden or filtered rows in the data, and they are included.` });
  return notices;
}
