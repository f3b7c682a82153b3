/** Reads and spells one cell of a sheet. */

import { type Block, blockAddress, blockAt } from "./address";
import { richText, type StoredBook } from "./book";
import { attributeOf, elementIn, escaped, fromCoded, tag, toCoded, unescaped, withAttributes } from "./xml";

export type StoredValue = string | number | boolean | null | { readonly type: "Error"; readonly basicValue: string };

export interface StoredFormula {
  /** As a file spells it, without the =. Empty for a data table. */
  text: string;
  /** The cells that it fills, if it was entered as an array or spills. */
  readonly array?: Block;
  readonly spills?: boolean;
  /** The cells that share one formula have the same number. */
  readonly sharedId?: string;
  /** Its element as it was read. */
  readonly xml?: string;
}

export interface StoredCell {
  readonly value: StoredValue;
  /** Its place among the workbook's cell formats. */
  readonly style: number;
  readonly formula?: StoredFormula;
  /** As they were read. A cell that has them is written with them, at whatever address it has by then. */
  readonly attributes?: string;
  readonly inner?: string;
}

const DAY_MS = 86_400_000;
const SERIAL_OF_1970 = { from1900: 25_569, from1904: 24_107 };

export function readCell(attributes: string, inner: string, book: StoredBook): StoredCell {
  const type = /\st=["'](\w+)/.exec(attributes)?.[1];
  const style = Number(/\ss=["'](\d+)/.exec(attributes)?.[1] ?? 0);
  const formula = inner.includes("<f") ? formulaIn(attributes, inner) : undefined;
  return { value: valueIn(type, inner, book), style, formula, attributes, inner };
}

function valueIn(type: string | undefined, inner: string, { strings, is1904 }: StoredBook): StoredValue {
  if (type === "inlineStr" && inner.includes("<is")) return richText(elementIn(inner, "is")?.inner ?? "");
  const written = /<v(?:\s[^>]*)?>([^<]*)</.exec(inner)?.[1] ?? "";
  if (type === "str" || type === "inlineStr") return inner.includes("<v") ? fromCoded(unescaped(written)) : null;
  if (written.trim() === "") return null;
  if (type === "s") return strings[Number(written)] ?? "";
  if (type === "b") return written === "1" || written === "true";
  if (type === "e") return { type: "Error", basicValue: written };
  const number = type === "d" ? serialOf(written, is1904) : Number(written);
  return Number.isFinite(number) ? number : unescaped(written);
}

function serialOf(iso: string, is1904: boolean): number {
  const clock = iso.replace(/Z$/, "");
  if (/^T?\d\d:/.test(clock)) return Date.parse(`1970-01-01T${clock.replace("T", "")}Z`) / DAY_MS;
  const days = Date.parse(clock.includes("T") ? `${clock}Z` : clock) / DAY_MS;
  return days + (is1904 ? SERIAL_OF_1970.from1904 : SERIAL_OF_1970.from1900);
}

function formulaIn(attributes: string, inner: string): StoredFormula | undefined {
  const element = elementIn(inner, "f");
  if (!element) return undefined;
  const [kind, ref] = [attributeOf(element, "t"), attributeOf(element, "ref")];
  return {
    text: unescaped(element.inner),
    array: kind === "array" && ref ? blockAt(ref) : undefined,
    spills: /\scm=/.test(attributes),
    sharedId: kind === "shared" ? attributeOf(element, "si") : undefined,
    xml: element.xml,
  };
}

/** `spillMark` gives the number by which the workbook marks a formula that spills. */
export function spellCell(cell: StoredCell, address: string, spillMark: () => number): string {
  const { value, style, formula, attributes, inner } = cell;
  if (attributes !== undefined) {
    const isAsRead =
      attributes.includes(` r="${address}"`) && style === Number(/\ss=["'](\d+)/.exec(attributes)?.[1] ?? 0);
    return tag("c", isAsRead ? attributes : withAttributes(attributes, { r: address, s: style || undefined }), inner);
  }
  const [type, content] = spellValue(value, formula !== undefined);
  const marks = `${style ? ` s="${style}"` : ""}${type && ` t="${type}"`}${formula?.spills ? ` cm="${spillMark()}"` : ""}`;
  return tag("c", ` r="${address}"${marks}`, (formula ? spellFormula(formula) : "") + content);
}

function spellFormula({ text, array, xml }: StoredFormula): string {
  return xml ?? tag("f", array ? { t: "array", ref: blockAddress(array) } : {}, escaped(text));
}

function spellValue(value: StoredValue, isResult: boolean): [type: string, content: string] {
  if (value === null) return ["", ""];
  if (typeof value === "number") return ["", `<v>${value}</v>`];
  if (typeof value === "boolean") return ["b", `<v>${Number(value)}</v>`];
  if (typeof value === "object") return ["e", `<v>${escaped(value.basicValue)}</v>`];
  const text = escaped(toCoded(value));
  return isResult ? ["str", `<v>${text}</v>`] : ["inlineStr", `<is><t xml:space="preserve">${text}</t></is>`];
}
