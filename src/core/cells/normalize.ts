/** Brings texts and numbers into the form in which keys compare them. */

import { type Cell, isBlank, isBlankText, textOf, type Value, valueOf } from "./cell";
import { keyNumber } from "./precision";

export interface KeyOptions {
  readonly case?: boolean;
  readonly noaccents?: boolean;
  readonly exact?: boolean;
  readonly nozeros?: boolean;
  readonly locale?: { readonly hasDotlessI: boolean };
}

const NOT_ASCII = /[^\0-\x7f]/;
// Latin but for ß, Cyrillic and the common Han characters are composed as they stand.
const MAY_NEED_FOLDING = /[^\0-\xde\xe0-\u02ff\u0400-\u0482\u4e00-\u9fff]/;
const NEEDS_TIDYING = /[^ -~\u00a1-\u00ac\u00ae-\u1679\u2010-\u2027\u2030-\u205e\u2070-\u2fff\u3001-\ufefe]|^ | $| {2}/;
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g;
// Joiners shape emoji and Arabic or Indic script; after a space or a European letter they are debris.
const STRAY_JOINERS = /(^|[\s\0-\u052f])[\u200c\u200d]+/g;
const SPACES = /[\s\u0085]+/g;
// European accents, Hebrew points, and Arabic vowel marks with the hamza that sits on a letter.
const ACCENTS = /[\u0300-\u036f\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7\u064b-\u065f\u0670]/g;
const FOLDED_LETTERS: Record<string, string> = { ß: "ss", ς: "σ", "i\u0307": "i" };
/** Letters whose mark Unicode does not split off. */
const MARKED_LETTERS: Record<string, string> = {
  ø: "o",
  ł: "l",
  đ: "d",
  ı: "i",
  Ø: "O",
  Ł: "L",
  Đ: "D",
  "\u0671": "\u0627",
};
const TYPOGRAPHIC = /[\u02bc\u2010-\u2015\u2018-\u201f\u2212\uff01-\uffee]/;
/** The typographic characters, variation selectors, and Persian kaf and yeh. */
const MAY_HAVE_VARIANTS = /[\ufe00-\ufe0f\u02bc\u06a9\u06cc\u2010-\u2015\u2018-\u201f\u2212\udb40\uff01-\uffee]/;
const VARIATION_SELECTORS = /[\ufe00-\ufe0f]|\udb40[\udd00-\uddef]/g;
const PLAIN_NUMBER = /^(?:0|-?[1-9]\d*|-?(?:0|[1-9]\d*)\.\d*[1-9])$/;

/** Drops invisible characters and outer spaces, and makes each run of white space one space. */
export function tidySpaces(text: string): string {
  if (!NEEDS_TIDYING.test(text)) return text;
  const trimmed = text.trim();
  if (!NEEDS_TIDYING.test(trimmed)) return trimmed;
  if (isBlankText(text)) return "";
  return text.replace(INVISIBLE, "").replace(STRAY_JOINERS, "$1").replace(SPACES, " ").trim();
}

/** Applies the options for letter case, accents and Unicode composition, and leaves spaces alone. */
export function foldLetters(text: string, options: KeyOptions): string {
  if (options.exact) return text;
  let folded = options.case ? text : text.toLowerCase();
  if (!(options.noaccents ? NOT_ASCII : MAY_NEED_FOLDING).test(folded)) return folded;
  if (!options.case) folded = folded.replace(/ß|ς|i\u0307/g, (letter) => FOLDED_LETTERS[letter]);
  if (options.noaccents) {
    folded = folded
      .normalize("NFD")
      .replace(ACCENTS, "")
      .replace(/[øłđıØŁĐ\u0671]/g, (letter) => MARKED_LETTERS[letter]);
  }
  return folded.normalize("NFC");
}

/** Gives curly quotes, dashes and full-width characters their plain forms. */
export function foldTypography(text: string): string {
  if (!TYPOGRAPHIC.test(text)) return text;
  return text
    .replace(/[\u02bc\u2018-\u201b]/g, "'")
    .replace(/[\u201c-\u201f]/g, '"')
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/[\uff01-\uffee]+/g, (wide) => wide.normalize("NFKC"));
}

/** Also gives Persian yeh and kaf their Arabic forms, and drops the selectors that only choose how a character is drawn. */
function foldVariants(text: string): string {
  if (!MAY_HAVE_VARIANTS.test(text)) return text;
  return foldTypography(text)
    .replace(VARIATION_SELECTORS, "")
    .replaceAll("\u06cc", "\u064a")
    .replaceAll("\u06a9", "\u0643");
}

/** A text as keys compare it. */
export function normalizeText(text: string, options: KeyOptions): string {
  if (options.exact) return text;
  const tidy = tidySpaces(text);
  const plain = foldVariants(tidy);
  // A dropped character may have stood between two spaces, or outside one.
  return foldLettersByLocale(plain.length < tidy.length ? tidySpaces(plain) : plain, options);
}

/** What `normalizeText` does to each character. */
export function foldCharacters(text: string, options: KeyOptions): string {
  return options.exact ? text : foldLettersByLocale(foldVariants(text), options);
}

function foldLettersByLocale(text: string, options: KeyOptions): string {
  return foldLetters(pairsDotlessI(options) ? text.normalize("NFC").replaceAll("I", "ı") : text, options);
}

/** In Turkish the small letter of I is ı. */
export function pairsDotlessI(options: KeyOptions): boolean {
  return options.locale?.hasDotlessI === true && !options.case && !options.exact;
}

/** Whether normalising would change nothing but the case of A to Z. */
export function isPlainAscii(text: string): boolean {
  let previous = 32;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 32 || code > 126 || (code === 32 && previous === 32)) return false;
    previous = code;
  }
  return previous !== 32;
}

/** A cell's key before text is taken for a number. A to Z may keep their case. */
export function keyValueOf(cell: Cell, options: KeyOptions): Value {
  const value = valueOf(cell);
  if (typeof value === "number") return options.exact ? value : keyNumber(value);
  if (typeof value !== "string") return value;
  if (isPlainAscii(value) && !pairsDotlessI(options)) return value;
  return isBlankText(value) ? null : normalizeText(value, options);
}

/** The number of which `text` is the plain spelling: "5", but not "05", "41E2" or an ID of 16 digits. */
export function plainNumber(text: string): number | null {
  if (text.charCodeAt(0) > 57 || !PLAIN_NUMBER.test(text)) return null;
  if (text.length > 15 && text.replace(/^[-0.]+|\./g, "").length > 15) return null;
  return Number(text);
}

/** Equal for cells with the same key, for comparing a few cells without an encoder. */
export function keyText(cell: Cell, options: KeyOptions = {}): string {
  const value = valueOf(cell);
  if (isBlank(value)) return "";
  if (typeof value === "number") return `number ${options.exact ? value : keyNumber(value)}`;
  if (typeof value !== "string") return `other ${textOf(value)}`;
  const key = normalizeText(value, options);
  const number = options.exact ? null : plainNumber(key);
  return number === null ? `text ${key}` : `number ${keyNumber(number)}`;
}

/** A quick test for the key of one cell, to run down a long column. */
export function sameKeyAs(wanted: Cell): (cell: Cell) => boolean {
  const key = keyText(wanted);
  if (!key.startsWith("text ")) return (cell) => keyText(cell) === key;
  const text = key.slice("text ".length);
  const mayBeEnd = (code: number, end: number) => code <= 32 || code > 126 || (code | 32) === (end | 32);
  const [first, last] = [text.charCodeAt(0), text.charCodeAt(text.length - 1)];
  return (cell) => {
    if (typeof cell !== "string") return typeof cell === "object" && cell !== null && keyText(cell) === key;
    return (
      mayBeEnd(cell.charCodeAt(0), first) &&
      mayBeEnd(cell.charCodeAt(cell.length - 1), last) &&
      normalizeText(cell, {}) === text
    );
  };
}

/** As `tidySpaces`, but a text of several lines keeps them. */
export function tidyLines(text: string): string {
  if (!text.includes("\n")) return tidySpaces(text);
  return text.split("\n").map(tidySpaces).join("\n").trim();
}

export function withTidySpaces(cell: Cell): Cell {
  return typeof cell === "string" && !isPlainAscii(cell) ? tidyLines(cell) : cell;
}
