import type { IColorStyle, IStyleData } from "@univerjs/presets";
import { type CellStyle, resolveThemeColor } from "hucre/xlsx";
import { GENERAL } from "../../../workbook/formats";

type Colour = NonNullable<NonNullable<CellStyle["font"]>["color"]>;

/** Each list is in the order of Univer's numbers, which start at 1. */
const LINES = [
  "thin",
  "hair",
  "dotted",
  "dashed",
  "dashDot",
  "dashDotDot",
  "double",
  "medium",
  "mediumDashed",
  "mediumDashDot",
  "mediumDashDotDot",
  "slantDashDot",
  "thick",
] as const;
const ACROSS = ["left", "center", "right"] as const;
const DOWN = ["top", "center", "bottom"] as const;
const SIDES = [
  ["t", "top"],
  ["r", "right"],
  ["b", "bottom"],
  ["l", "left"],
] as const;
const WRAP = 3;

function numberOf(word: string | undefined, words: readonly string[]): number | undefined {
  return words.indexOf(word ?? "") + 1 || undefined;
}

export function fromFileStyle(
  { numFmt, font = {}, fill, alignment = {}, border }: CellStyle,
  theme: readonly string[],
): IStyleData {
  const colourOf = (colour: Colour | undefined): IColorStyle | undefined => {
    if (colour?.rgb) return { rgb: `#${colour.rgb.slice(-6)}` };
    // Styles count the theme's first four colours with light and dark swapped. Number 1 is the usual text colour.
    if (colour?.theme === undefined || theme.length === 0 || (colour.theme === 1 && !colour.tint)) return undefined;
    return {
      rgb: `#${resolveThemeColor([...theme], colour.theme < 4 ? colour.theme ^ 1 : colour.theme, colour.tint)}`,
    };
  };
  const lines = SIDES.flatMap(([short, side]) => {
    const line = border?.[side];
    return line
      ? [[short, { s: numberOf(line.style, LINES) ?? 1, cl: colourOf(line.color) ?? { rgb: "#000000" } }] as const]
      : [];
  });
  return {
    n: numFmt && numFmt !== GENERAL ? { pattern: numFmt } : undefined,
    bl: font.bold ? 1 : undefined,
    it: font.italic ? 1 : undefined,
    ul: font.underline ? { s: 1 } : undefined,
    st: font.strikethrough ? { s: 1 } : undefined,
    fs: font.size === 11 ? undefined : font.size,
    cl: colourOf(font.color),
    bg: fill?.type === "pattern" && fill.pattern === "solid" ? colourOf(fill.fgColor) : undefined,
    ht: numberOf(alignment.horizontal, ACROSS),
    vt: numberOf(alignment.vertical, DOWN),
    tb: alignment.wrapText ? WRAP : undefined,
    bd: lines.length > 0 ? Object.fromEntries(lines) : undefined,
  };
}

export function toFileStyle(style: IStyleData): CellStyle {
  const colourOf = (colour: IStyleData["cl"]): Colour | undefined => {
    const rgb = colour?.rgb ?? "";
    const parts = /^rgba?\((\d+), *(\d+), *(\d+)/.exec(rgb)?.slice(1);
    const hex =
      parts?.map((part) => Number(part).toString(16).padStart(2, "0")).join("") ?? /^#([\da-f]{6})/i.exec(rgb)?.[1];
    return hex ? { rgb: hex.toUpperCase() } : undefined;
  };
  const lines = SIDES.flatMap(([short, side]) => {
    const line = style.bd?.[short];
    return line?.s ? [[side, { style: LINES[line.s - 1], color: colourOf(line.cl) }] as const] : [];
  });
  const background = colourOf(style.bg);
  return {
    numFmt: style.n?.pattern,
    font: {
      name: "Calibri",
      size: style.fs ?? 11,
      bold: Boolean(style.bl),
      italic: Boolean(style.it),
      underline: Boolean(style.ul?.s),
      strikethrough: Boolean(style.st?.s),
      color: colourOf(style.cl),
    },
    fill: background && { type: "pattern", pattern: "solid", fgColor: background },
    alignment: {
      horizontal: ACROSS[(style.ht ?? 0) - 1],
      vertical: DOWN[(style.vt ?? 0) - 1],
      wrapText: Number(style.tb) === WRAP,
    },
    border: lines.length > 0 ? Object.fromEntries(lines) : undefined,
  };
}
