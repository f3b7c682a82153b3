import { textOf, type Value } from "../../cells/cell";
import { forEachIndex, type Task } from "../../cells/task";
import type { Ranks } from "./denseRanks";
import { addInteger, addSymbol, emptySortKeys, endKey, rankSortKeys, type SortKeys } from "./sortKeys";

const VERSION = /^(?:v\.? ?)?(\d+(?:\.\d+)*)([^+]*)(?:\+.*)?$/;
const PRE_RELEASE = /^(?:-|[._ ]?(?=alpha|beta|rc|pre|dev|[ab]\d))(.+)$/;

/** What follows a version's numbers so far, lowest first: 1.2-rc, 1.2, 1.2a, 1.2.1. */
const enum Next {
  PreRelease = 1,
  Nothing,
  Suffix,
  Part,
}

const enum Identifier {
  End = 1,
  Number,
  Word,
}

export function* rankVersions(values: readonly Value[]): Task<Ranks> {
  const keys = emptySortKeys(values.length);
  const versions: number[] = [];
  yield* forEachIndex(values.length, (index) => {
    const match = VERSION.exec(textOf(values[index]).toLowerCase());
    if (!match) return;
    addVersion(keys, match[1].split("."), match[2]);
    versions.push(index);
  });
  const ranks = yield* rankSortKeys(keys);
  const codes = new Int32Array(values.length).fill(-1);
  versions.forEach((index, at) => (codes[index] = ranks.codes[at]));
  return { codes, count: ranks.count };
}

function addVersion(keys: SortKeys, parts: string[], rest: string): void {
  while (parts.length > 0 && Number(parts[parts.length - 1]) === 0) parts.pop();
  for (const part of parts) {
    addSymbol(keys, Next.Part);
    addInteger(keys, part);
  }
  const preRelease = PRE_RELEASE.exec(rest)?.[1];
  addSymbol(keys, preRelease ? Next.PreRelease : rest ? Next.Suffix : Next.Nothing);
  if (rest) for (const identifier of (preRelease ?? rest).split(".")) addIdentifier(keys, identifier);
  endKey(keys);
}

function addIdentifier(keys: SortKeys, identifier: string): void {
  if (/^\d+$/.test(identifier)) {
    addSymbol(keys, Identifier.Number);
    addInteger(keys, identifier);
    return;
  }
  addSymbol(keys, Identifier.Word);
  for (let at = 0; at < identifier.length; at++)
    addSymbol(keys, Math.max(identifier.charCodeAt(at), Identifier.End + 1));
  addSymbol(keys, Identifier.End);
}
