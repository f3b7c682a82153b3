/** Words LOOKUPBY's error for a key that finds rows which differ. */

import { phrase } from "../../cells/diagnosis";
import { Fault } from "../../cells/errors";
import type { Table } from "../../reading/table/table";

export function conflictOf({ range, kept }: Table, row: number, otherRow: number): Fault {
  const rows = { name: range.name, row: kept.sourceOf(row), otherRow: kept.sourceOf(otherRow) };
  return new Fault({
    cause: phrase`${rows} both match but differ`,
    remedy: "add many=first, last, sum or join",
    option: "many",
  });
}
