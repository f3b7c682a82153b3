/** Translates between a file's cell formats and Univer's styles. */

import type { IStyleData } from "@univerjs/presets";
import { GENERAL } from "../../../workbook/formats";
import type { Look } from "../../../xlsx/look";

/** Each list is in the order of Univer's numbers, which start at 1. */
const LINES =
  `thin hair dotted dashed dashDot dashDotDot double medium mediumDashed mediumDashDot mediumDashDotDot slantDashDot
  thick`.split(/\s+/);
const ACROSS = ["left", "center", "right"];
const DOWN = ["top", "center", "bottom"];
const SIDES = [
  ["t", "top"],
  ["r", "right"],
  ["b", "bottom"],
  ["l", "left"],
] as const;
const WRAP = 3;
const USUAL_SIZE = 11;

function numberOf(word: string | undefined, words: readonly string[]): number | undefined {
  return words.indexOf(word ?? "") + 1 || undefined;
}

export function styleOf(look: Look): IStyleData {
  const colourOf = (colour: string | undefined) => (colour ? { rgb: `#${colour}` } : undefined);
  const lines = SIDES.flatMap(([short, side]) => {
    const edge = look.borders?.[side];
    return edge
      ? [[short, { s: numberOf(edge.line, LINES) ?? 1, cl: colourOf(edge.colour ?? "000000") }] as const]
      : [];
  });
  return {
    n: look.format && look.format !== GENERAL ? { pattern: look.format } : undefined,
    bl: look.isBold ? 1 : undefined,
    it: look.isItalic ? 1 : undefined,
    ul: look.isUnderlined ? { s: 1 } : undefined,
    st: look.isStruck ? { s: 1 } : undefined,
    fs: look.size === USUAL_SIZE ? undefined : look.size,
    cl: colourOf(look.colour),
    bg: colourOf(look.fill),
    ht: numberOf(look.across, ACROSS),
    vt: numberOf(look.down, DOWN),
    tb: look.wraps ? WRAP : undefined,
    bd: lines.length > 0 ? Object.fromEntries(lines) : undefined,
  };
}

export function lookOf(style: IStyleData): Look {
  const lines = SIDES.flatMap(([short, side]) => {
    const edge = style.bd?.[short];
    return edge?.s ? [[side, { line: LINES[edge.s - 1], colour: hexOf(edge.cl) }] as const] : [];
  });
  return {
    format: style.n?.pattern === GENERAL ? undefined : style.n?.pattern || undefined,
    isBold: Boolean(style.bl),
    isItalic: Boolean(style.it),
    isUnderlined: Boolean(style.ul?.s),
    isStruck: Boolean(style.st?.s),
    size: style.fs ?? USUAL_SIZE,
    colour: hexOf(style.cl),
    fill: hexOf(style.bg),
    across: ACROSS[(style.ht ?? 0) - 1],
    down: DOWN[(style.vt ?? 0) - 1],
    wraps: Number(style.tb) === WRAP,
    borders: Object.fromEntries(lines),
  };
}

function hexOf(colour: IStyleData["cl"]): string | undefined {
  const rgb = colour?.rgb ?? "";
  const parts = /^rgba?\((\d+), *(\d+), *(\d+)/.exec(rgb)?.slice(1);
  const hex =
    parts?.map((part) => Number(part).toString(16).padStart(2, "0")).join("") ?? /^#([\da-f]{6})/i.exec(rgb)?.[1];
  return hex?.toUpperCase();
}
