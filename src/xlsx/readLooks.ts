/** Reads a workbook's cell formats. */

import { builtInFormat, type Look, SIDES } from "./look";
import { attributeOf, type Element, elementIn, elementsIn, isOn } from "./xml";

/** As styles count them, which is with light and dark swapped. */
const THEME_COLOURS = "lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink".split(" ");
const USUAL_TEXT = 1;

export function listIn(styles: string, list: string, item: string): Element[] {
  return elementsIn(elementIn(styles, list)?.inner, item);
}

export function readLooks(styles: string, theme: string): Look[] {
  const colourOf = (element: Element | undefined) => colourIn(element, theme);
  const codes = new Map(
    listIn(styles, "numFmts", "numFmt").map((format) => [
      Number(attributeOf(format, "numFmtId")),
      attributeOf(format, "formatCode"),
    ]),
  );
  const [fonts, fills, borders] = ["font", "fill", "border"].map((item) => listIn(styles, `${item}s`, item));
  return listIn(styles, "cellXfs", "xf").map((xf): Look => {
    const idOf = (name: string) => Number(attributeOf(xf, name) ?? 0);
    const font = fonts[idOf("fontId")]?.inner;
    const has = (name: string) =>
      elementIn(font, name) && !["0", "false", "none"].includes(attributeOf(elementIn(font, name), "val") ?? "");
    const pattern = elementIn(fills[idOf("fillId")]?.inner, "patternFill");
    const alignment = elementIn(xf.inner, "alignment");
    const lines = SIDES.flatMap((side) => {
      const edge = elementIn(borders[idOf("borderId")]?.inner, side);
      const line = attributeOf(edge, "style") ?? "none";
      return line === "none" ? [] : [[side, { line, colour: colourOf(elementIn(edge?.inner, "color")) }] as const];
    });
    return {
      format: codes.get(idOf("numFmtId")) ?? builtInFormat(idOf("numFmtId")),
      isBold: has("b"),
      isItalic: has("i"),
      isUnderlined: has("u"),
      isStruck: has("strike"),
      size: Number(attributeOf(elementIn(font, "sz"), "val")) || undefined,
      colour: colourOf(elementIn(font, "color")),
      fill:
        attributeOf(pattern, "patternType") === "solid" ? colourOf(elementIn(pattern?.inner, "fgColor")) : undefined,
      across: attributeOf(alignment, "horizontal"),
      down: attributeOf(alignment, "vertical"),
      wraps: isOn(alignment, "wrapText"),
      borders: Object.fromEntries(lines),
    };
  });
}

function colourIn(element: Element | undefined, theme: string): string | undefined {
  const own = attributeOf(element, "rgb");
  if (own) return own.slice(-6).toUpperCase();
  const [place, tint] = [Number(attributeOf(element, "theme")), Number(attributeOf(element, "tint") ?? 0)];
  if (Number.isNaN(place) || (place === USUAL_TEXT && tint === 0)) return undefined;
  const base = /(?:lastClr|val)="([\da-f]{6})"/i.exec(elementIn(theme, `a:${THEME_COLOURS[place]}`)?.inner ?? "")?.[1];
  const tinted = (part: string) => {
    const level = parseInt(part, 16);
    return Math.round(tint < 0 ? level * (1 + tint) : level + (255 - level) * tint)
      .toString(16)
      .padStart(2, "0");
  };
  return base?.replace(/../g, tinted).toUpperCase();
}
