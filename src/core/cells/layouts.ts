import { foldTypography, tidySpaces } from "./normalize";

/**
 * A layout is a text with its digits blanked out: "$1,200.50" and "$7,431.09" share "$9,999.99". A million typed
 * amounts or dates have a few dozen layouts, so each is worked out once and a cell costs only its digits.
 */

const ZERO = 48;
const ANY_DIGIT = -1;
/** The zeros of the Arabic, Indic, South-East Asian and full-width digits. */
const FOREIGN_ZEROS = [
  0x660, 0x6f0, 0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xbe6, 0xc66, 0xce6, 0xd66, 0xe50, 0xed0, 0xf20, 0x1040, 0x17e0,
  0xff10,
];
const FOREIGN_DIGITS = new Map(
  FOREIGN_ZEROS.flatMap((zero) => Array.from({ length: 10 }, (_, digit) => [zero + digit, digit] as const)),
);
const MOST_REMEMBERED = 10_000;
const RECENT_LENGTHS = 64;

/** The value of a digit in any script, or -1. */
function digitAt(text: string, at: number): number {
  const code = text.charCodeAt(at);
  if (code < 0x660) return code >= ZERO && code < ZERO + 10 ? code - ZERO : -1;
  return code >= 0x2000 && code < 0xff10 ? -1 : (FOREIGN_DIGITS.get(code) ?? -1);
}

export class Layout<Meaning> {
  readonly meaning: Meaning | null;
  private readonly codes: number[] = [];
  /** This is part of a layout, as 0,125 is no thousands. */
  private readonly startsWithZero: boolean;
  /** Where each run of digits starts and ends. */
  private readonly bounds: number[] = [];

  /** `interpret` gets the text with each digit a 9, but for a first digit of 0. */
  constructor(text: string, interpret: (pattern: string) => Meaning | null) {
    let pattern = "";
    for (let at = 0; at < text.length; at++) {
      const digit = digitAt(text, at);
      this.codes.push(digit < 0 ? text.charCodeAt(at) : ANY_DIGIT);
      if (digit < 0) {
        pattern += text[at];
        continue;
      }
      pattern += digit === 0 && this.bounds.length === 0 ? "0" : "9";
      if (this.bounds[this.bounds.length - 1] === at) this.bounds[this.bounds.length - 1]++;
      else this.bounds.push(at, at + 1);
    }
    this.startsWithZero = digitAt(text, this.bounds[0]) === 0;
    this.meaning = interpret(pattern);
  }

  fits(text: string): boolean {
    const { codes, bounds } = this;
    if (text.length !== codes.length) return false;
    for (let at = 0; at < codes.length; at++) {
      const isSame = codes[at] === ANY_DIGIT ? digitAt(text, at) >= 0 : codes[at] === text.charCodeAt(at);
      if (!isSame) return false;
    }
    return (digitAt(text, bounds[0]) === 0) === this.startsWithZero;
  }

  /** The number that some runs of a fitting text's digits spell together; 0 for the run -1. */
  numberIn(text: string, run: number, runs = 1): number {
    if (run < 0) return 0;
    const { bounds } = this;
    let number = 0;
    for (let bound = 2 * run; bound < 2 * (run + runs); bound += 2) {
      for (let at = bounds[bound]; at < bounds[bound + 1]; at++) number = 10 * number + digitAt(text, at);
    }
    return number;
  }

  /** As `numberIn` from the first run, for more digits than a number holds. */
  digitsIn(text: string, runs: number): string {
    let digits = "";
    for (let at = 0; at < this.bounds[2 * runs - 1]; at++) if (digitAt(text, at) >= 0) digits += digitAt(text, at);
    return digits;
  }
}

/** Remembers what `interpret` makes of each layout. */
export class Layouts<Meaning> {
  private readonly known = new Map<number, Layout<Meaning>>();
  /** The layout last met of each length, which is most often the next one too. */
  private readonly recent = new Array<Layout<Meaning> | null>(RECENT_LENGTHS).fill(null);

  /** Texts with more characters than `mostOthers` besides their digits, or with no digit, have no layout. */
  constructor(
    private readonly interpret: (pattern: string) => Meaning | null,
    private readonly mostOthers: number,
  ) {}

  of(text: string): Layout<Meaning> | null {
    const recent = this.recent[text.length % RECENT_LENGTHS];
    if (recent?.fits(text)) return recent;
    const layout = this.find(text);
    if (layout) this.recent[text.length % RECENT_LENGTHS] = layout;
    return layout;
  }

  private find(text: string): Layout<Meaning> | null {
    let hash = 0;
    let digits = 0;
    for (let at = 0; at < text.length; at++) {
      const digit = digitAt(text, at);
      let code = text.charCodeAt(at);
      if (digit >= 0) code = digit === 0 && digits === 0 ? ZERO : ZERO + 9;
      if (digit >= 0) digits++;
      else if (at - digits >= this.mostOthers) return null;
      hash = Math.imul(hash ^ code, 0x01000193);
    }
    if (digits === 0) return null;

    const slot = hash >>> 2;
    const known = this.known.get(slot);
    if (known?.fits(text)) return known;
    if (this.known.size >= MOST_REMEMBERED) this.known.clear();
    const layout = new Layout(text, this.interpret);
    this.known.set(slot, layout);
    return layout;
  }
}

/** Without direction marks, odd spaces and typographic forms. */
export function plainPattern(pattern: string): string {
  return foldTypography(tidySpaces(pattern.replace(/\p{Cf}/gu, "")));
}
