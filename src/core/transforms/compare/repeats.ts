/** Encodes the keys by which DUPLICATES and DEDUPE find repeats. */

import type { KeyOptions } from "../../cells/normalize";
import type { Task } from "../../cells/task";
import type { Groups } from "../../engine/keys/groups";
import { combineKeys, encodeKeys } from "../../engine/keys/keys";
import { repeatedPlaceholders } from "../../engine/keys/unjoinableKeys";
import type { Column } from "../../reading/column/column";
import type { TableOptions } from "../../reading/knowledge/options";

export type RepeatOptions<Keep> = KeyOptions & TableOptions & { readonly keep?: Keep; readonly keepblanks?: boolean };

/** Under `keepblanks` each row whose key is blank or a placeholder gets a code of its own, in first-seen order. */
export function* encodeRepeats(columns: readonly Column[], options: RepeatOptions<string>): Task<Groups> {
  const keys = yield* encodeKeys(columns, options);
  if (!options.keepblanks) return keys;
  const { codes, blank } = keys;
  const missing = new Set(yield* repeatedPlaceholders(keys, columns));
  if (blank >= 0) missing.add(blank);
  if (missing.size === 0) return keys;
  const ownCodes = codes.map((code, row) => (missing.has(code) ? row : 0));
  return yield* combineKeys(keys, { codes: ownCodes, count: codes.length });
}
