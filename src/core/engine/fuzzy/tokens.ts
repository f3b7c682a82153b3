import { textOf } from "../../cells/cell";
import { foldLetters, foldTypography } from "../../cells/normalize";
import { scanDate } from "../../reading/dates/dateText";
import { spellDate } from "../../reading/dates/serials";
import { scanNumber } from "../../reading/numbers/numberText";
import { UNSPACED_LEGAL_FORMS } from "./lexicon";

const UNSPACED = "\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}ー";
// A number with its marks or ordinal ending, a run of a script that has no spaces, a run of letters, or an emoji.
const TOKEN = new RegExp(
  `(?:^-)?\\d+(?:[.,]\\d+)*(?:(?:st|nd|rd|th)\\b)?|[${UNSPACED}]+|(?:(?![${UNSPACED}])[\\p{L}\\p{M}])+|[\\p{N}\\p{So}]`,
  "gu",
);
const STARTS_UNSPACED = new RegExp(`^[${UNSPACED}]`, "u");
const DOTTED_LETTERS = /\b[a-z](?:\.[a-z]\b)+/g;
const LIGATURES: Record<string, string> = { æ: "ae", œ: "oe", þ: "th", ð: "d" };
/** Each hiragana has its katakana this far on in Unicode. */
const HIRAGANA = /[\u3041-\u3096\u309d\u309e]/g;
const TO_KATAKANA = 0x60;
/** The sign of a blood group or a grade, or that of C++. After a longer word a dash is only punctuation. */
const GRADE_SIGN = /^\(?[a-z]{1,2}([-#])\)?,?$|[a-z\d](\+)\+?\)?,?$/;

/** The words and numbers of a text without spaces, free of case, accents, punctuation and ordinal endings. */
export function tokensOf(piece: string): string[] {
  const plain = folded(piece)
    .replace(/['`]/g, "")
    .replaceAll("&", " and ")
    .replace(DOTTED_LETTERS, (initials) => initials.replaceAll(".", ""));
  const date = /^\W?\d+[-/.]\w+[-/.]\d/.test(plain) ? scanDate(plain.replace(/^\W|\W$/g, "")) : null;
  if (date)
    return [
      spellDate(date.meaning.isDotted ? date.dayFirst || date.monthFirst : date.monthFirst || date.dayFirst, {})
        .slice(0, 10)
        .replaceAll("-", ""),
    ];

  const tokens = (plain.match(TOKEN) ?? []).flatMap((token) => {
    if (/^-?\d/.test(token)) return plainSpellingOf(token.replace(/\D\D$/, ""));
    return STARTS_UNSPACED.test(token) ? neighbouringPairsOf(token) : token;
  });
  const sign = GRADE_SIGN.exec(plain);
  return sign ? [...tokens, sign[1] ?? sign[2]] : tokens;
}

function folded(text: string): string {
  if (!/[^\0-\x7f]/.test(text)) return text.toLowerCase();
  const composed = foldTypography(text.replace(/[™®©´\p{Cf}]/gu, "").normalize("NFKC"));
  return foldLetters(composed, { noaccents: true })
    .replace(/[æœþð]/g, (letter) => LIGATURES[letter])
    .replace(HIRAGANA, (kana) => String.fromCharCode(kana.charCodeAt(0) + TO_KATAKANA));
}

/** 2.50 and 2,5 are 2.5, and 1,000 is 1000. What is no number, such as 1.2.3, stays whole. */
function plainSpellingOf(digits: string): string {
  const number = /[.,]/.test(digits) ? scanNumber(digits) : null;
  if (!number) return digits;
  return textOf(Number.isNaN(number.point) ? number.comma : number.point);
}

/** Where a script has no spaces, each character with the next stands for a word, so that their order counts. */
function neighbouringPairsOf(run: string): string[] {
  return run.split(UNSPACED_LEGAL_FORMS).flatMap((stretch, at) => {
    if (at % 2 === 1) return "ltd";
    const characters = Array.from(stretch);
    return characters.length === 1 ? characters : characters.slice(1).map((next, place) => characters[place] + next);
  });
}

/** Whether `tokensOf` would give just this text in lower case. */
export function isOneToken(text: string): boolean {
  return /^(?:[A-Za-z]+|\d+)$/.test(text);
}
