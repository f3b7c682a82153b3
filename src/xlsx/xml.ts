/** Reads and changes a package's XML as text, so that all it is not asked to change stays as it was written. */

export interface Element {
  readonly xml: string;
  /** What stands in its opening tag after the name. */
  readonly attributes: string;
  readonly inner: string;
}

const ENTITIES: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };
const patterns = new Map<string, RegExp>();

function remembered(source: string, flags = ""): RegExp {
  let pattern = patterns.get(flags + source);
  if (!pattern) patterns.set(flags + source, (pattern = new RegExp(source, flags)));
  return pattern;
}

/** An attribute's value may hold a >. No element that is looked for holds one of its own name. */
function elementPattern(name: string, flags = ""): RegExp {
  return remembered(
    `<${name}((?:\\s+[^\\s=>/]+\\s*=\\s*(?:"[^"]*"|'[^']*'))*)\\s*(?:/>|>([^]*?)</${name}\\s*>)`,
    flags,
  );
}

export function elementsIn(xml: string | undefined, name: string): Element[] {
  return Array.from((xml ?? "").matchAll(elementPattern(name, "g")), ([whole, attributes, inner = ""]) => ({
    xml: whole,
    attributes,
    inner,
  }));
}

export function elementIn(xml: string | undefined, name: string): Element | undefined {
  const found = elementPattern(name).exec(xml ?? "");
  return found ? { xml: found[0], attributes: found[1], inner: found[2] ?? "" } : undefined;
}

export function attributeOf(element: Pick<Element, "attributes"> | undefined, name: string): string | undefined {
  const found = remembered(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`).exec(element?.attributes ?? "");
  return found ? unescaped(found[1] ?? found[2]) : undefined;
}

export function isOn(element: Pick<Element, "attributes"> | undefined, name: string): boolean {
  return ["1", "true"].includes(attributeOf(element, name) ?? "");
}

export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** An attribute whose value is undefined is removed. */
export function withAttributes(attributes: string, changes: Attributes): string {
  let changed = attributes;
  for (const [name, value] of Object.entries(changes)) {
    const pattern = remembered(`\\s+${name}\\s*=\\s*(?:"[^"]*"|'[^']*')`);
    const written = value === undefined ? "" : ` ${name}="${escaped(String(value)).replaceAll('"', "&quot;")}"`;
    changed = pattern.test(changed) ? changed.replace(pattern, () => written) : changed + written;
  }
  return changed;
}

export function tag(name: string, attributes: string | Attributes, inner = ""): string {
  const written = typeof attributes === "string" ? attributes : withAttributes("", attributes);
  return inner === "" ? `<${name}${written}/>` : `<${name}${written}>${inner}</${name}>`;
}

export function withElementChanged(xml: string, name: string, changes: Attributes): string {
  const old = elementIn(xml, name);
  return old ? xml.replace(old.xml, () => tag(name, withAttributes(old.attributes, changes), old.inner)) : xml;
}

/** Puts what `change` gives in the place of each element of that name. */
export function withEach(xml: string, name: string, change: (element: Element) => string): string {
  return xml.replace(elementPattern(name, "g"), (whole, attributes: string, inner: string | undefined) =>
    change({ xml: whole, attributes, inner: inner ?? "" }),
  );
}

/** Puts `element` in the place of its namesake or else, as the schema fixes their order, before the first of `later`. */
export function withElement(xml: string, name: string, element: string, later: readonly string[] = []): string {
  const old = elementIn(xml, name);
  if (old) return xml.replace(old.xml, () => element);
  // The lists of extensions inside other elements are not the one that ends the part.
  const lastExtensions = /<\/extLst>\s*<\/[^>]+>\s*$/.test(xml) ? xml.lastIndexOf("<extLst") : -1;
  const places = [
    ...later.map((other) => xml.search(remembered(`<${other}[\\s/>]`))),
    lastExtensions,
    xml.lastIndexOf("</"),
  ];
  const at = Math.min(...places.filter((place) => place >= 0));
  return xml.slice(0, at) + element + xml.slice(at);
}

export function unescaped(xml: string): string {
  if (!xml.includes("&") && !xml.includes("\r")) return xml;
  return xml.replace(/\r\n?/g, "\n").replace(/&(#x?)?(\w+);/g, (whole, mark: string | undefined, name: string) => {
    if (!mark) return ENTITIES[name] ?? whole;
    return String.fromCodePoint(parseInt(name, mark === "#x" ? 16 : 10));
  });
}

export function escaped(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** Excel writes the characters that XML cannot hold as _x001F_. */
export function fromCoded(text: string): string {
  return text.includes("_x")
    ? text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    : text;
}

export function toCoded(text: string): string {
  const codeOf = (character: string) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  return text.replace(/_(?=x[\da-fA-F]{4}_)|[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, codeOf);
}

/** Some programs give the main namespace a prefix, as in x:row. */
export function withoutPrefix(xml: string): string {
  const prefix = /^(?:\s*<\?[^>]*>)?\s*<(\w+):/.exec(xml)?.[1];
  if (!prefix) return xml;
  const plain = xml.replaceAll(`<${prefix}:`, "<").replaceAll(`</${prefix}:`, "</");
  return plain.replace(
    new RegExp(`xmlns:${prefix}=("[^"]*")`),
    /^[^]*?<[^?][^>]*\sxmlns=/.test(xml.slice(0, 2000)) ? "$&" : "$& xmlns=$1",
  );
}
