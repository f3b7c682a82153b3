/** Rewrites a regular expression so that \w and \b, which RE2 keeps to ASCII, know the letters of every script. */

/** Quoted text, an escape, a class, the start of a group, a count, or one character. */
const TOKEN =
  /\\Q[^]*?(?:\\E|$)|\\[pPx]\{[^}]*\}|\\[pP].|\\x..|\\[0-7]{1,3}|\\[^]|\[\^?\]?(?:\[:\^?[a-z]+:\]|\\[^]|[^\\\]])*\]|\(\?(?:P?<\w+>|[a-zA-Z-]*[:)])|\{\d+(?:,\d*)?\}|[^]/gu;
const TAKES_NO_CHARACTER = /^(?:[()|*+?^$]|\{\d|\\[AzbB])/;
const WORD = String.raw`\pL\pM\pN\p{Pc}`;
/** Spelt out, because a class cannot hold the opposite of another. */
const NOT_WORD = String.raw`\p{Pd}\p{Ps}\p{Pe}\p{Pi}\p{Pf}\p{Po}\pS\pZ\pC`;
const WORD_CHARACTER = /[\p{L}\p{M}\p{N}\p{Pc}]/u;
/** Characters of the category of marks that only choose how an emoji is drawn. */
const EMOJI_SELECTOR = /[\ufe0e\ufe0f]/;

export interface WordPattern {
  readonly source: string;
  /** Null unless the pattern must run on a text in which each character is wrapped. It then wraps one. */
  readonly wrap: ((character: string) => string) | null;
}

/**
 * Takes a valid pattern. RE2 has no look-arounds with which to build a \b. So each character of the text is wrapped in
 * two ASCII marks, digits for a letter and punctuation for anything else, and RE2's own \b sees those. The opening marks
 * differ from the closing ones, which keeps a match from starting inside a wrapping.
 */
export function wordPatternOf(pattern: string): WordPattern {
  const tokens = (pattern.match(TOKEN) ?? []).flatMap(unquoted).map(withAllLetters);
  if (!tokens.includes("\\b") && !tokens.includes("\\B")) return { source: tokens.join(""), wrap: null };
  // Under the flag m, ^ and $ must still find a line break beside them.
  const isMultiline = tokens.some((token) => /^\(\?[a-zA-Z]*m/.test(token));
  const lineBreak = isMultiline ? "\n" : "";
  const wrapToken = (token: string) =>
    TAKES_NO_CHARACTER.test(token) ? token : `(?:[0<${lineBreak}]${token}[1>${lineBreak}])`;
  const wrap = (character: string) => {
    if (character === lineBreak) return character.repeat(3);
    return WORD_CHARACTER.test(character) && !EMOJI_SELECTOR.test(character) ? `0${character}1` : `<${character}>`;
  };
  return { source: tokens.map(wrapToken).join(""), wrap };
}

/** Gives each character between \Q and \E a token of its own. */
function unquoted(token: string): string[] {
  if (!token.startsWith("\\Q")) return [token];
  const quoted = token.slice(2).replace(/\\E$/, "");
  return Array.from(quoted, (character) => `\\x{${character.codePointAt(0)?.toString(16)}}`);
}

function withAllLetters(token: string): string {
  if (token === "\\w") return `[${WORD}]`;
  if (token === "\\W") return `[^${WORD}]`;
  if (!token.startsWith("[")) return token;
  return token.replace(/\\[^]/g, (escape) => {
    if (escape === "\\w") return WORD;
    return escape === "\\W" ? NOT_WORD : escape;
  });
}
