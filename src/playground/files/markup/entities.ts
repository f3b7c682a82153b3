/** Turns the character references of HTML and XML into characters. Entities that a file declares are never expanded. */

/** In the order of their codes, from 160. */
const LATIN_1 = `nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3
acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig
Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave
Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave
iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml`;
const OTHERS = `amp& lt< gt> quot" apos' AMP& LT< GT> QUOT" euro€ ndash– mdash— minus− lsquo‘ rsquo’ sbquo‚ ldquo“ rdquo”
bdquo„ lsaquo‹ rsaquo› hellip… bull• trade™ permil‰ dagger† OEligŒ oeligœ ScaronŠ scaronš ZcaronŽ zcaronž YumlŸ le≤ ge≥
ne≠ larr← rarr→ ensp\u2002 emsp\u2003 thinsp\u2009 zwnj\u200c zwj\u200d lrm\u200e rlm\u200f`;

const NAMED = new Map([
  ...LATIN_1.split(/\s/).map((name, at) => [name, String.fromCharCode(160 + at)] as const),
  ...OTHERS.split(/[ \n]/).map((entry) => [entry.slice(0, -1), entry.slice(-1)] as const),
]);

export function withoutEntities(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:#(\d+|x[\da-f]+);?|(\w+);|nbsp)/gi, (whole, code?: string, name: string = "nbsp") =>
    code ? characterOf(Number(`0${code}`)) : (NAMED.get(name) ?? whole),
  );
}

function characterOf(code: number): string {
  // Browsers read these as Windows-1252, so exports write the euro as 128.
  if (code >= 128 && code < 160) return new TextDecoder("windows-1252").decode(Uint8Array.of(code), { stream: true });
  const isAllowed = code < 32 ? [9, 10, 13].includes(code) : code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return isAllowed ? String.fromCodePoint(code) : "\ufffd";
}
