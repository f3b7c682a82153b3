/** A file spells some names differently from a cell: an add-in's functions, those newer than Excel 2007, and LET's own names. */
import { formulaTokens } from "../../../workbook/parseFormula";
import type { NameData } from "../book/bookData";
import { withSpillCalls, withSpillSigns } from "../book/spillSpelling";

const NEWER_FUNCTIONS = new Set(
  `ACOT ACOTH ANCHORARRAY ARABIC ARRAYTOTEXT BASE BITAND BITLSHIFT BITOR BITRSHIFT BITXOR BYCOL BYROW CHOOSECOLS CHOOSEROWS COMBINA CONCAT COT COTH
  CSC CSCH DAYS DECIMAL DROP EXPAND FORMULATEXT GAMMA GAUSS GROUPBY HSTACK IFNA IFS ISFORMULA ISOMITTED ISOWEEKNUM LAMBDA LET
  MAKEARRAY MAP MAXIFS MINIFS MUNIT NUMBERVALUE PDURATION PERCENTOF PERMUTATIONA PHI PIVOTBY RANDARRAY REDUCE REGEXEXTRACT
  REGEXREPLACE REGEXTEST RRI SCAN SEC SECH SEQUENCE SHEET SHEETS SORTBY SWITCH TAKE TEXTAFTER TEXTBEFORE TEXTJOIN TEXTSPLIT TOCOL
  TOROW TRIMRANGE UNICHAR UNICODE UNIQUE VALUETOTEXT VSTACK WRAPCOLS WRAPROWS XLOOKUP XMATCH XOR`.split(/\s+/),
);
const SHEET_FUNCTIONS = ["FILTER", "SORT"];
/** Other names with a dot, such as STDEV.S, are all newer. */
const OLDER_WITH_DOT = ["ERROR.TYPE", "NETWORKDAYS.INTL", "WORKDAY.INTL", "ISO.CEILING"];

function tokensIn(formula: string): string[] {
  return formulaTokens(formula).map(({ value }) => value);
}

export function asTypedFormula(stored: string): string {
  const plain = (token: string) => token.replace(/^_xldudf_SIFT_/, "SIFT.").replace(/^(?:_xl(?:fn|ws|pm)\.)+/, "");
  return withSpillSigns(`=${tokensIn(stored).map(plain).join("")}`);
}

export function asStoredFormula(typed: string): string {
  const tokens = tokensIn(withSpillCalls(typed).replace(/^=/, ""));
  const own = namesDefinedIn(tokens);
  return tokens
    .map((token, at) => {
      const name = token.toUpperCase();
      if (own.has(name) && tokens[at + 1] !== "!") return `_xlpm.${token}`;
      if (tokens[at + 1] !== "(") return token;
      if (name.startsWith("SIFT.")) return `_xldudf_SIFT_${name.slice(5)}`;
      if (SHEET_FUNCTIONS.includes(name)) return `_xlfn._xlws.${name}`;
      return NEWER_FUNCTIONS.has(name) || (/^[A-Z].*\./.test(name) && !OLDER_WITH_DOT.includes(name))
        ? `_xlfn.${name}`
        : token;
    })
    .join("");
}

/** The names that LET and LAMBDA give: every other argument of one, and all of the other, but for the last. */
function namesDefinedIn(all: readonly string[]): Set<string> {
  const tokens = all.filter((token) => token.trim() !== "").map((token) => token.toUpperCase());
  const names = new Set<string>();
  const open: { name: string; commas: number }[] = [];
  tokens.forEach((token, at) => {
    const call = open.at(-1);
    if (token === "(" || token === "{") open.push({ name: token === "(" ? tokens[at - 1] : "", commas: 0 });
    else if (token === ")" || token === "}") open.pop();
    else if (token === "," && call) {
      if (call.name === "LAMBDA" || (call.name === "LET" && call.commas % 2 === 0)) names.add(tokens[at - 1]);
      call.commas++;
    }
  });
  return names;
}

/** Whether a token names a function that is called, other than one of the formula's `own` names. */
function callsFunction(tokens: readonly string[], at: number, own: ReadonlySet<string>): boolean {
  return tokens[at + 1] === "(" && /^[\p{L}_]/u.test(tokens[at]) && !own.has(tokens[at].toUpperCase());
}

/** In capitals, without those that a formula defines itself. */
export function functionsCalledIn(formulas: readonly string[]): Set<string> {
  const called = new Set<string>();
  for (const formula of formulas) {
    const tokens = tokensIn(formula);
    const own = namesDefinedIn(tokens);
    tokens.forEach((token, at) => {
      if (callsFunction(tokens, at, own)) called.add(token.toUpperCase());
    });
  }
  return called;
}

/** Tests whether a typed formula, with the names that it uses, needs only functions that `isKnown` and no other workbook. */
export function calculableAmong(
  names: readonly NameData[],
  isKnown: (name: string) => boolean,
): (typed: string) => boolean {
  const unusable = new Set<string>();
  const isCalculable = (typed: string) => canCalculate(typed, isKnown, unusable);
  let before: number;
  do {
    before = unusable.size;
    for (const { name, refersTo } of names) if (!isCalculable(refersTo)) unusable.add(name.toUpperCase());
  } while (unusable.size > before);
  return isCalculable;
}

function canCalculate(typed: string, isKnown: (name: string) => boolean, unusable: ReadonlySet<string>): boolean {
  const tokens = tokensIn(typed);
  const own = namesDefinedIn(tokens);
  return tokens.every((token, at) => {
    const name = token.toUpperCase();
    if (unusable.has(name) && !own.has(name)) return false;
    if (/^'?\[\d+\]/.test(token) && !/^[\p{L}_]/u.test(tokens[at - 1])) return false;
    return !callsFunction(tokens, at, own) || isKnown(name);
  });
}
