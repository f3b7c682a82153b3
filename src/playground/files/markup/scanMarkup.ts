/** Walks through the tags and texts of HTML or XML in one pass. It builds no document, so nothing is run or fetched. */
import { withoutEntities } from "./entities";

/** Names come in lower case and without their prefix. A tag that closes itself is opened and closed. */
export interface MarkupReader {
  open(name: string, attributes: string): void;
  close(name: string): void;
  text(text: string): void;
}

const SKIPPED_IN_HTML = new Set(["script", "style", "title", "xml", "template", "select"]);

export function scanMarkup(source: string, dialect: "html" | "xml", reader: MarkupReader): void {
  const start = /<(?:!--|!\[CDATA\[|[!?]|(\/?)(?:[a-z][\w.-]*:)?([a-z][\w.-]*))/gi;
  const after = (mark: string, from: number) => {
    const found = source.indexOf(mark, from);
    return found < 0 ? source.length : found + mark.length;
  };
  let at = 0;
  while (at < source.length) {
    start.lastIndex = at;
    const found = start.exec(source);
    const textEnd = found?.index ?? source.length;
    if (textEnd > at) reader.text(withoutEntities(source.slice(at, textEnd)));
    if (!found) return;
    const [mark, slash, spelled] = found;
    const from = start.lastIndex;
    if (!spelled) {
      const isData = mark.startsWith("<![");
      at = after(isData ? "]]>" : mark === "<!--" ? "-->" : ">", from);
      if (isData) reader.text(source.slice(from, at - 3));
      continue;
    }
    const name = spelled.toLowerCase();
    const end = endOfTag(source, from);
    if (end < 0) return;
    at = end + 1;
    const isEmpty = source[end - 1] === "/";
    if (slash) reader.close(name);
    else if (dialect === "html" && SKIPPED_IN_HTML.has(name) && !isEmpty) {
      const closing = new RegExp(`</${name}`, "gi");
      closing.lastIndex = at;
      at = closing.exec(source)?.index ?? source.length;
    } else {
      reader.open(name, source.slice(from, end));
      if (isEmpty && dialect === "xml") reader.close(name);
    }
  }
}

const TAG_MARK = />|=\s*(["'])/g;

/** A quoted value may hold a ">". */
function endOfTag(source: string, from: number): number {
  TAG_MARK.lastIndex = from;
  for (let found = TAG_MARK.exec(source); found; found = TAG_MARK.exec(source)) {
    if (!found[1]) return found.index;
    const closing = source.indexOf(found[1], TAG_MARK.lastIndex);
    if (closing >= 0) TAG_MARK.lastIndex = closing + 1;
  }
  return -1;
}

export type Attributes = ReadonlyMap<string, string>;

/** Of two that differ only in their prefix, the first counts. */
export function attributesIn(attributes: string): Attributes {
  const values = new Map<string, string>();
  const pattern = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;
  for (const [, spelled, double, single, bare] of attributes.matchAll(pattern)) {
    const name = spelled.slice(spelled.indexOf(":") + 1).toLowerCase();
    if (!values.has(name)) values.set(name, withoutEntities(double ?? single ?? bare ?? ""));
  }
  return values;
}

/** A whole number above 0, or else `usual`. */
export function countIn(attributes: Attributes, name: string, usual = 1): number {
  const count = Number.parseInt(attributes.get(name) ?? "", 10);
  return count > 0 ? count : usual;
}
