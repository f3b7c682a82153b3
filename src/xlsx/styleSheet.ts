/** Adds cell formats to a workbook's. Each is made from one that is there, so it keeps all that was not changed. */

import { type Look, SIDES } from "./look";
import { MAIN } from "./package";
import { listIn } from "./readLooks";
import { type Attributes, attributeOf, elementIn, tag, withAttributes, withElement } from "./xml";

const FIRST_OWN_FORMAT = 164;
/** In the order that a file must have them in. */
const LISTS = "numFmts fonts fills borders cellStyleXfs cellXfs cellStyles dxfs tableStyles colors".split(" ");
const FONT_PARTS = "b i strike condense extend outline shadow u vertAlign sz color name family charset scheme".split(
  " ",
);
/** What each list must start with. */
const FIRST_ITEMS = {
  fonts: ['<font><sz val="11"/><name val="Calibri"/></font>'],
  fills: ["none", "gray125"].map((patternType) => tag("fill", "", tag("patternFill", { patternType }))),
  borders: ["<border><left/><right/><top/><bottom/><diagonal/></border>"],
  cellXfs: ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>'],
  numFmts: [],
};
type List = keyof typeof FIRST_ITEMS;

export const EMPTY_STYLES = tag("styleSheet", { xmlns: MAIN }, "<fonts/>");

export class StyleSheet {
  isChanged = false;
  private readonly lists = {} as Record<List, string[]>;

  constructor(private readonly xml: string) {
    for (const list of Object.keys(FIRST_ITEMS) as List[]) {
      const items = listIn(xml, list, list === "cellXfs" ? "xf" : list.slice(0, -1)).map((item) => item.xml);
      this.lists[list] = items.length > 0 ? items : [...FIRST_ITEMS[list]];
    }
  }

  /** The format that is like `base`, but for what differs between the two looks. */
  changed(base: number, before: Look, after: Look): number {
    const differs = (...parts: (keyof Look)[]) =>
      parts.some((part) => JSON.stringify(before[part]) !== JSON.stringify(after[part]));
    const xf = elementIn(this.lists.cellXfs[base] ?? this.lists.cellXfs[0], "xf");
    const itemOf = (list: List, name: string) =>
      elementIn(this.lists[list][Number(attributeOf(xf, `${name}Id`) ?? 0)], name);
    let { attributes = "", inner = "" } = xf ?? {};
    const set = (changes: Attributes) => (attributes = withAttributes(attributes, changes));

    if (differs("format")) set({ numFmtId: this.formatId(after.format), applyNumberFormat: 1 });
    const fontParts: Record<string, string | false | undefined> = {
      ...(differs("isBold") && { b: after.isBold ? "<b/>" : "" }),
      ...(differs("isItalic") && { i: after.isItalic ? "<i/>" : "" }),
      ...(differs("isStruck") && { strike: after.isStruck ? "<strike/>" : "" }),
      ...(differs("isUnderlined") && { u: after.isUnderlined ? "<u/>" : "" }),
      ...(differs("size") && { sz: tag("sz", { val: after.size ?? 11 }) }),
      ...(differs("colour") && { color: colourTag("color", after.colour) }),
    };
    if (Object.keys(fontParts).length > 0) {
      const parts = FONT_PARTS.map(
        (name) => fontParts[name] ?? elementIn(itemOf("fonts", "font")?.inner, name)?.xml ?? "",
      );
      set({ fontId: this.placeIn("fonts", tag("font", "", parts.join(""))), applyFont: 1 });
    }
    if (differs("fill")) {
      const pattern = tag(
        "patternFill",
        { patternType: after.fill ? "solid" : "none" },
        colourTag("fgColor", after.fill),
      );
      set({ fillId: this.placeIn("fills", tag("fill", "", pattern)), applyFill: 1 });
    }
    if (differs("borders")) {
      const edges = SIDES.map((side) =>
        tag(side, { style: after.borders?.[side]?.line }, colourTag("color", after.borders?.[side]?.colour)),
      );
      const old = itemOf("borders", "border");
      const border = tag(
        "border",
        old?.attributes ?? "",
        edges.join("") + (elementIn(old?.inner, "diagonal")?.xml ?? ""),
      );
      set({ borderId: this.placeIn("borders", border), applyBorder: 1 });
    }
    if (differs("across", "down", "wraps")) {
      const old = elementIn(inner, "alignment");
      const alignment = withAttributes(old?.attributes ?? "", {
        ...(differs("across") && { horizontal: after.across }),
        ...(differs("down") && { vertical: after.down }),
        ...(differs("wraps") && { wrapText: after.wraps ? 1 : undefined }),
      });
      inner = tag("alignment", alignment) + inner.replace(old?.xml ?? "", "");
      set({ applyAlignment: 1 });
    }
    return attributes === xf?.attributes && inner === xf.inner
      ? base
      : this.placeIn("cellXfs", tag("xf", attributes, inner));
  }

  private formatId(code: string | undefined): number {
    if (code === undefined) return 0;
    const formats = this.lists.numFmts.map((xml) => elementIn(xml, "numFmt"));
    const idOf = (format: (typeof formats)[number]) => Number(attributeOf(format, "numFmtId"));
    const known = formats.find((format) => attributeOf(format, "formatCode") === code);
    if (known) return idOf(known);
    // Conditional formats have numbers of their own, outside the list.
    const others = Array.from(this.xml.matchAll(/numFmtId="(\d+)"/g), ([, id]) => Number(id));
    const id = [...formats.map(idOf), ...others].reduce((most, other) => Math.max(most, other + 1), FIRST_OWN_FORMAT);
    this.placeIn("numFmts", tag("numFmt", { numFmtId: id, formatCode: code }));
    return id;
  }

  private placeIn(list: List, xml: string): number {
    const items = this.lists[list];
    if (items.includes(xml)) return items.indexOf(xml);
    this.isChanged = true;
    return items.push(xml) - 1;
  }

  spell(): string {
    let xml = this.xml;
    for (const [list, items] of Object.entries(this.lists)) {
      const attributes = withAttributes(elementIn(xml, list)?.attributes ?? "", { count: items.length });
      if (items.length > 0)
        xml = withElement(xml, list, tag(list, attributes, items.join("")), LISTS.slice(LISTS.indexOf(list) + 1));
    }
    return xml;
  }
}

function colourTag(name: string, colour: string | undefined): string {
  return colour ? tag(name, { rgb: `FF${colour}` }) : "";
}
