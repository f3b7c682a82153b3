import { foldLetters } from "../../cells/normalize";

// An ordinal, a number, one character of a script that has no spaces, a run of letters, or an emoji.
const TOKEN =
  /\d+(?:(?:st|nd|rd|th)\b)?|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{M}])+|[\p{N}\p{So}]/gu;
const DOTTED_LETTERS = /\b[a-z](?:\.[a-z]\b)+/g;
const LIGATURES: Record<string, string> = { æ: "ae", œ: "oe", þ: "th", ð: "d" };

/** The words and numbers of a text, without case, accents, punctuation or ordinal endings. */
export function tokensOf(text: string): string[] {
  const folded = /[^\0-\x7f]/.test(text)
    ? foldLetters(text.replace(/[™®©´\p{Cf}]/gu, "").normalize("NFKC"), { noaccents: true }).replace(
        /[æœþð]/g,
        (letter) => LIGATURES[letter],
      )
    : text.toLowerCase();
  const plain = folded
    .replace(/['’`]/g, "")
    .replaceAll("&", " and ")
    .replace(DOTTED_LETTERS, (initials) => initials.replaceAll(".", ""));
  return (plain.match(TOKEN) ?? []).map((token) => (/^\d+\D/.test(token) ? token.slice(0, -2) : token));
}

/** Whether `tokensOf` would give just this text in lower case. */
export function isOneToken(text: string): boolean {
  return /^(?:[A-Za-z]+|\d+)$/.test(text);
}
