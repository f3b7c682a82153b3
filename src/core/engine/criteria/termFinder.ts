/** Finds many terms in a text in one pass. */

import { charactersOf } from "../../cells/characters";
import { forEachIndex, HEAVY_STEPS, type Task } from "../../cells/task";

interface Node {
  readonly depth: number;
  next?: Map<string, Node>;
  /** Which term ends here. */
  term?: number;
  /** Where to go on from when the next character does not fit: the longest ending of this path that starts another. */
  fallback?: Node;
  /** The nearest node along the fallbacks at which a term ends. */
  shorterTerm?: Node;
}

/** Reports every term in a text's `searchUnits`, with where it starts and the position after it. */
export type TermFinder = (units: readonly string[], found: (term: number, from: number, to: number) => void) => void;

/** Characters to search among. A line break is split again, so that "\n" can be found in "\r\n". */
export function searchUnits(text: string): string[] {
  const characters = charactersOf(text);
  return text.includes("\r\n") ? characters.flatMap((unit) => (unit === "\r\n" ? ["\r", "\n"] : unit)) : characters;
}

function composed(unit: string): string {
  return unit.length > 1 ? unit.normalize("NFC") : unit;
}

/** Aho and Corasick's search: many terms in one pass, here only as whole characters. Of equal terms the first counts. */
export function* termFinder(terms: readonly string[]): Task<TermFinder> {
  const root: Node = { depth: 0 };
  yield* forEachIndex(terms.length, (term) => void (nodeFor(root, terms[term]).term ??= term), HEAVY_STEPS);

  const step = (from: Node | undefined, unit: string): Node => {
    while (from && !from.next?.has(unit)) from = from.fallback;
    return from?.next?.get(unit) ?? root;
  };
  for (let level = [root]; level.length > 0;) {
    const below: Node[] = [];
    yield* forEachIndex(level.length, (at) =>
      level[at].next?.forEach((child, unit) => {
        const fallback = (child.fallback = step(level[at].fallback, unit));
        child.shorterTerm = fallback.term === undefined ? fallback.shorterTerm : fallback;
        below.push(child);
      }),
    );
    level = below;
    yield;
  }

  return (units, found) => {
    let node = root;
    for (let to = 1; to <= units.length; to++) {
      node = step(node, composed(units[to - 1]));
      for (let end: Node | undefined = node; end; end = end.shorterTerm) {
        if (end.term !== undefined) found(end.term, to - end.depth, to);
      }
    }
  };
}

function nodeFor(root: Node, term: string): Node {
  let node = root;
  for (const unit of searchUnits(term).map(composed)) {
    const child = node.next?.get(unit) ?? { depth: node.depth + 1 };
    (node.next ??= new Map<string, Node>()).set(unit, child);
    node = child;
  }
  return node;
}
