import { charactersOf } from "../values/characters";

interface Node {
  next?: Map<string, Node>;
  term?: number;
}

/** Characters to search among. A line break is split again, so that "\n" can be found in "\r\n". */
export function searchUnits(text: string): string[] {
  const characters = charactersOf(text);
  return text.includes("\r\n") ? characters.flatMap((unit) => (unit === "\r\n" ? ["\r", "\n"] : unit)) : characters;
}

function composed(unit: string): string {
  return unit.length > 1 ? unit.normalize("NFC") : unit;
}

/** Finds any of many terms in one pass, and only as whole characters. */
export class Trie {
  private readonly root: Node = {};

  /** Of equal terms, the first counts. */
  add(term: string, id: number): void {
    let node = this.root;
    for (const unit of searchUnits(term).map(composed)) {
      const child = node.next?.get(unit) ?? {};
      (node.next ??= new Map<string, Node>()).set(unit, child);
      node = child;
    }
    node.term ??= id;
  }

  /** Reports each term that starts at `from`, shortest first, with the position after it. */
  forEachAt(units: readonly string[], from: number, found: (id: number, end: number) => void): void {
    let node: Node | undefined = this.root;
    for (let at = from; node && at < units.length; at++) {
      node = node.next?.get(composed(units[at]));
      if (node?.term !== undefined) found(node.term, at + 1);
    }
  }
}
