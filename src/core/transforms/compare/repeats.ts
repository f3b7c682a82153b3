import type { KeyOptions } from "../../cells/normalize";
import type { Task } from "../../cells/task";
import type { Groups } from "../../engine/keys/groups";
import { combineKeys, encodeKeys } from "../../engine/keys/keys";
import type { Column } from "../../reading/column/column";
import type { TableOptions } from "../../reading/knowledge/options";

export type RepeatOptions<Keep> = KeyOptions & TableOptions & { readonly keep?: Keep; readonly keepblanks?: boolean };

/** Under `keepblanks` each row with a blank key gets a code of its own, in first-seen order as the others are. */
export function* encodeRepeats(columns: readonly Column[], options: RepeatOptions<string>): Task<Groups> {
  const keys = yield* encodeKeys(columns, options);
  if (!options.keepblanks || keys.blank < 0) return keys;
  const { codes, blank } = keys;
  return yield* combineKeys(keys, { codes: codes.map((code, row) => (code === blank ? row : 0)), count: codes.length });
}
