/** Declares the functions that match, cut and change texts. */

import { SiftError } from "../core/cells/errors";
import { compileRegex } from "../core/engine/criteria/regex";
import { splitterAt } from "../core/engine/criteria/separators";
import { DEFAULT_THRESHOLD } from "../core/engine/fuzzy/matcher";
import { METHODS } from "../core/engine/fuzzy/measures";
import { MENTION_KINDS } from "../core/reading/prose/mentions";
import { classify } from "../core/transforms/text/classify";
import { cluster } from "../core/transforms/text/cluster";
import { commonPrefix } from "../core/transforms/text/commonPrefix";
import { expandRanges } from "../core/transforms/text/expandRanges";
import { extract } from "../core/transforms/text/extract";
import { fuzzyMatch } from "../core/transforms/text/fuzzyMatch";
import { mapText } from "../core/transforms/text/mapText";
import { type Cutting, PIECE_KINDS, pieces } from "../core/transforms/text/pieces";
import { similarity } from "../core/transforms/text/similarity";
import { KEY_KINDS, textKey } from "../core/transforms/text/textKey";
import { toNumber } from "../core/transforms/text/toNumber";
import { type Argument, numberIn } from "./marshalling/argument";
import { evaluate } from "./marshalling/evaluate";
import { cellValue, choice, count, flag, number, text as textOption } from "./options/option";
import { KEYLESS, LINED_UP, PAIRED, SHARED } from "./options/shared";

const THRESHOLD = { min: 0, max: 1, fallback: DEFAULT_THRESHOLD };

function cutting(by: Argument): Cutting {
  const separators = by.texts();
  if (separators.length > 0 && !/[\p{L}\p{N}]/u.test(separators.join(""))) return splitterAt(separators);
  const numbers = by.values().map(numberIn);
  const [first] = numbers;
  if (numbers.length === 1 && Number.isNaN(first)) return by.word(PIECE_KINDS);
  if (numbers.length === 1 && Number.isInteger(first) && first !== 0) return first;
  if (numbers.length > 1 && numbers.every((cut, at) => Number.isInteger(cut) && cut > (numbers[at - 1] ?? 0)))
    return numbers;
  throw new SiftError({
    cause: "by does not say where to cut",
    remedy: 'give "chars", "words", "numbers", a separator, a whole width other than 0, or rising positions',
  });
}

/**
 * Returns how alike two texts are, from 0 to 1, cell by cell.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#similarity
 * @param a The first texts.
 * @param b The second texts: as many, or a single cell to compare with all. A row against a column gives a table.
 * @param method "levenshtein" (default), "jaro-winkler", or "tokens" to ignore word order.
 * @param options Words such as "case" or "noaccents".
 * @returns {unknown[][]}
 * @remarks levenshtein is 1 minus the edit distance over the longer length. tokens is the same on the sorted words,
 * without punctuation.
 * @task Score how alike two texts are
 * @words edit distance, levenshtein, jaro-winkler
 * @like Excel: EXACT; SQL: LEVENSHTEIN, DIFFERENCE
 * @example A1 {"Typed","Meant";"Night","night";"light","night";"day","night"}
 * =SIFT.SIMILARITY(A2:A4, B2:B4)
 * gives {1;0.8;0}
 */
export function SIMILARITY(
  a: unknown[][],
  b: unknown[][],
  method?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(SIMILARITY, { a, b, method, options }, invocation, (arg, settings) =>
    similarity(arg.a, arg.b, arg.method.word(METHODS), settings),
  );
}
SIMILARITY.takesErrors = ["a", "b"];
SIMILARITY.options = SHARED;

/**
 * Finds the closest candidate for each row despite typos, abbreviations and word order, with its score and position.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#fuzzymatch
 * @param values The rows to find: one column or several.
 * @param candidates The rows to choose from, best with the same columns as values.
 * @param threshold The lowest score to accept, from 0 to 1. Default: 0.8.
 * @param options Words such as "headers" or "method=levenshtein".
 * @returns {unknown[][]}
 * @remarks A score of 0.8 says that what the two texts share is enough by itself, and that no other candidate fits nearly
 * as well. It does not promise that they are one thing: Swindon matches Swinton if the list has only that, and 2 to 3 in
 * 100 absent names get such a match. Only equal keys score 1. Rare words and a shared model code raise a score. A second
 * slip in a short name, a differing number or code, an opposite such as north and south, another country or language,
 * a word left unexplained, and a list full of lookalikes lower it. The first of several columns counts most, and long
 * descriptions least. These scores may improve between releases; those of method= will not change.
 * @task Match names that are spelled differently
 * @words fuzzy lookup, closest, typos, record linkage
 * @like Excel: Fuzzy Lookup; Power Query: Fuzzy Merge; SQL: SOUNDEX; Ruby: did_you_mean
 * @example A1 {"Payee";"harbour cafe";"Zebra Ltd"}
 * C1 {"Supplier";"Blue Diner";"Harbour Cafe"}
 * =SIFT.FUZZYMATCH(A2:A3, C2:C3)
 * gives {"Harbour Cafe",1,2;"","",""}
 */
export function FUZZYMATCH(
  values: unknown[][],
  candidates: unknown[][],
  threshold?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(FUZZYMATCH, { values, candidates, threshold, options }, invocation, (arg, settings) =>
    fuzzyMatch(arg.values, arg.candidates, arg.threshold.number(THRESHOLD), settings),
  );
}
FUZZYMATCH.takesErrors = ["values"];
FUZZYMATCH.options = {
  ...PAIRED,
  method: choice(METHODS, "Score the whole text as SIMILARITY does, instead of word by word."),
  n: count("3", "Give this many of the best candidates, side by side."),
  onetoone: flag("Use each candidate once, best pairs first."),
};

/**
 * Gives rows that mean the same thing one spelling, so that near-duplicates can be counted or removed.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#cluster
 * @param values The rows to compare with each other: one column or several.
 * @param threshold How alike rows must be, from 0 to 1. Default: 0.8.
 * @param options Words such as "headers" or "id".
 * @returns {unknown[][]}
 * @remarks Each row gets its cluster's most frequent spelling, or the first of those. Rows are scored as FUZZYMATCH
 * scores them. They must be alike on average, or like the cluster's commonest spelling, so a chain of small differences
 * does not join unlike rows. Clusters may improve between releases.
 * @task Merge near-duplicates in one list
 * @words fuzzy duplicates, similar spellings, standardise names
 * @like Power Query: Cluster Values
 * @example A1 {"Customer";"Acme Inc.";"Globex";"ACME Incorporated";"Acme Inc."}
 * =SIFT.CLUSTER(A1:A5, , "headers")
 * gives {"Customer";"Acme Inc.";"Globex";"Acme Inc.";"Acme Inc."}
 */
export function CLUSTER(
  values: unknown[][],
  threshold?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(CLUSTER, { values, threshold, options }, invocation, (arg, settings) =>
    cluster(arg.values, arg.threshold.number(THRESHOLD), settings),
  );
}
CLUSTER.takesErrors = ["values"];
CLUSTER.options = { ...SHARED, id: flag("Give each cluster's number instead, counted from the top.") };

/**
 * Returns the label of the first keyword that each text contains.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#classify
 * @param text The texts to label.
 * @param keywords The keywords, in the order in which to try them.
 * @param labels A label for each keyword. Default: the keyword itself.
 * @param fallback What to show when no keyword is found. Default: a blank.
 * @param options Words such as "words", "regex" or "all".
 * @returns {unknown[][]}
 * @remarks A keyword that starts or stops in the middle of a number gives way to one that takes the whole number, as
 * INV-104 does to INV-1042.
 * @task Label texts by keyword
 * @words categorise, contains, tag, bank transactions
 * @like Excel: SEARCH, IFS; Power Query: Conditional Column; SQL: CASE WHEN, LIKE; Ruby: find, include?
 * @example A1 {"Payment";"UBER *TRIP";"Tesco Metro";"ATM"}
 * C1 {"Keyword","Label";"tesco","Food";"uber","Travel"}
 * =SIFT.CLASSIFY(A2:A4, C2:C3, D2:D3, "Other")
 * gives {"Travel";"Food";"Other"}
 */
export function CLASSIFY(
  text: unknown[][],
  keywords: unknown[][],
  labels?: unknown[][],
  fallback?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(CLASSIFY, { text, keywords, labels, fallback, options }, invocation, (arg, settings) =>
    classify(arg.text, arg.keywords, arg.labels.ifGiven, arg.fallback.toShow(), settings),
  );
}
CLASSIFY.options = {
  ...SHARED,
  words: flag("A keyword must be a whole word, or several."),
  regex: flag("Read the keywords as regular expressions (RE2 syntax)."),
  all: flag("Return TRUE if the text contains every keyword, else FALSE."),
};

/**
 * Makes many replacements in each text in one pass, the longest match first.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#maptext
 * @param text The texts to change.
 * @param from The pieces to look for. Letter case counts.
 * @param to What to put for each, taken literally, or one text for all.
 * @param options Words such as "headers" or "skip".
 * @returns {unknown[][]}
 * @remarks A cell in which nothing is replaced keeps its type.
 * @task Replace many texts at once
 * @words find and replace, multiple substitute
 * @like Excel: SUBSTITUTE; Power Query: Replace Values; SQL: REPLACE, TRANSLATE; Ruby: gsub, tr
 * @example A1 {"Address";"4 Mill Rd";"9 Elm Ave"}
 * C1 {"From","To";"Rd","Road";"Ave","Avenue"}
 * =SIFT.MAPTEXT(A2:A3, C2:C3, D2:D3)
 * gives {"4 Mill Road";"9 Elm Avenue"}
 */
export function MAPTEXT(
  text: unknown[][],
  from: unknown[][],
  to: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(MAPTEXT, { text, from, to, options }, invocation, (arg, settings) =>
    mapText(arg.text, arg.from, arg.to, settings),
  );
}
MAPTEXT.options = KEYLESS;

/**
 * Turns numbers typed as text, and English ordinals, into numbers.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#tonumber
 * @param values The cells to read.
 * @param options Words such as "locale=de-DE" or "skip".
 * @returns {unknown[][]}
 * @remarks An ID that would lose digits as a number is an error.
 * @task Turn text into numbers
 * @words convert, parse, currency, number words
 * @like Excel: VALUE, NUMBERVALUE; Power Query: Number.From; SQL: CAST, TO_NUMBER; Ruby: to_f, to_i
 * @example A1 {"Typed";"$1,200.50";"(30)";"12%";"twenty-first"}
 * =SIFT.TONUMBER(A2:A5)
 * gives {1200.5;-30;0.12;21}
 */
export function TONUMBER(
  values: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(TONUMBER, { values, options }, invocation, (arg, settings) => toNumber(arg.values, settings));
}
TONUMBER.takesErrors = ["values"];
TONUMBER.options = KEYLESS;

/**
 * Cuts each text into characters, words, numbers or fixed widths, or at a separator, a row for each text.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#pieces
 * @param text The texts to cut. Blank ones are left out, unless you add the option blanks.
 * @param by "chars", "words", "numbers", a separator such as ";", a width (negative: from the end), or several positions to cut after.
 * @param options Words such as "headers" or "locale=de-DE".
 * @returns {unknown[][]}
 * @remarks A by without letters or digits is a separator: pieces are trimmed, and an empty one keeps its place.
 * Words leave out the punctuation around them. Numbers use the decimal point unless locale= says otherwise,
 * and may be grouped with commas or apostrophes; with plain spaces only in a locale that does so.
 * @task Split text into columns
 * @words extract numbers, words, characters, fixed width
 * @like Excel: TEXTSPLIT, Text to Columns, MID; Power Query: Split Column; SQL: SPLIT_PART, SUBSTRING; Ruby: split,
 * scan, chars
 * @example A1 {"Note";"3 boxes at $1,200.50";"12 bags at $8"}
 * =SIFT.PIECES(A2:A3, "numbers")
 * gives {3,1200.5;12,8}
 * @example =SIFT.PIECES("20260314", {4,6})
 * gives {"2026","03","14"}
 */
export function PIECES(
  text: unknown[][],
  by: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(PIECES, { text, by, options }, invocation, (arg, settings) =>
    pieces(arg.text, cutting(arg.by), settings),
  );
}
PIECES.options = LINED_UP;

/**
 * Takes the first number, amount, date, e-mail address, URL or code out of each text.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#extract
 * @param text The texts to look in.
 * @param what "number", "amount" (with a currency), "date", "email", "url", "code" (such as INV-1042) or "text".
 * @param options Words such as "after=total", "n=-1", "all" or "regex".
 * @returns {unknown[][]}
 * @remarks Numbers and dates are read with the decimal mark and day order of the whole column. The digits of a date,
 * time, phone number, version or code are no number, and 10-20 is two. A date needs its year and comes without its
 * time; March 2024 is its first day. after= and before= ignore letter case, and a text that lacks them has nothing to
 * find. With regex, the first group is the result, if there is one.
 * @task Take a number, date or code out of text
 * @words pull out, parse, free text, memo, email, link, between
 * @like Excel: REGEXEXTRACT, TEXTAFTER, TEXTBEFORE; Power Query: Text.BetweenDelimiters; SQL: REGEXP_SUBSTR; Ruby: slice
 * @example A1 {"Memo";"INV-1042 paid $1,200.50 on 2024-03-14";"Refund of 30 USD"}
 * =SIFT.EXTRACT(A2:A3, "amount")
 * gives {1200.5;30}
 * @example =SIFT.EXTRACT("Width: 30 cm; Height: 45 cm", "number", "after=height")
 * gives 45
 */
export function EXTRACT(
  text: unknown[][],
  what: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(EXTRACT, { text, what, options }, invocation, (arg, settings) => {
    const typed = arg.what.required.text();
    const wanted = settings.regex ? compileRegex(typed, typed, "what", settings) : arg.what.word(MENTION_KINDS);
    return extract(arg.text, wanted, settings);
  });
}
EXTRACT.options = {
  ...KEYLESS,
  after: textOption("total", "Look only after this text."),
  before: textOption("'('", "Look only before this text."),
  n: number("2", "Take the second, or with -1 the last."),
  all: flag("Give all, side by side."),
  regex: flag("Read what as a regular expression (RE2 syntax)."),
  case: flag("Letter case counts in a regex."),
  fill: cellValue("none", "What to show where nothing is found. Default: a blank."),
};

/**
 * Returns a key for each text: its normalised form, its letters sorted, or its reverse.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#textkey
 * @param text The texts.
 * @param kind "match" (default: the key that Sheetsift compares), "anagram" or "reverse".
 * @param options Words such as "case" or "noaccents".
 * @returns {unknown[][]}
 * @remarks An anagram key leaves out spaces and punctuation.
 * @task Make a key for matching text
 * @words normalise, trim, lower case, anagram, reverse
 * @like Excel: TRIM, LOWER; Power Query: Text.Clean; SQL: LOWER, REVERSE; Ruby: downcase, squish, reverse
 * @example A1 {"Name";"  Kiln   BAKERY";"kiln bakery"}
 * =SIFT.TEXTKEY(A2:A3)
 * gives {"kiln bakery";"kiln bakery"}
 */
export function TEXTKEY(
  text: unknown[][],
  kind?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(TEXTKEY, { text, kind, options }, invocation, (arg, settings) =>
    textKey(arg.text, arg.kind.word(KEY_KINDS), settings),
  );
}
TEXTKEY.options = SHARED;

/**
 * Returns the longest start that all texts share, or one for each group of texts.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#commonprefix
 * @param data The texts.
 * @param least Group the texts by this many leading characters, and give each group's prefix.
 * @param options Words such as "headers" or "case".
 * @returns {unknown[][]}
 * @remarks Characters are compared as keys are, and shown as first seen.
 * @task Find how texts all begin
 * @words shared start, prefix
 * @like Excel: LEFT; Ruby: start_with?
 * @example A1 {"Invoice";"INV-2026-01";"INV-2026-17";"inv-2025-03"}
 * =SIFT.COMMONPREFIX(A2:A4)
 * gives "INV-202"
 */
export function COMMONPREFIX(
  data: unknown[][],
  least?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(COMMONPREFIX, { data, least, options }, invocation, (arg, settings) =>
    commonPrefix(arg.data, arg.least.integer({ min: 0, fallback: 0 }), settings),
  );
}
COMMONPREFIX.options = { ...SHARED, rows: flag("Give one prefix for each row.") };

/**
 * Turns a list such as 1-3, 8 into a column of whole numbers.
 * @customfunction
 * @cancelable
 * @helpurl https://localhost:3000/reference.html#expandranges
 * @param text Numbers and ranges, separated by commas, semicolons or spaces, in one cell or several.
 * @param options Words such as "headers" or "skip".
 * @returns {unknown[][]}
 * @remarks A comma groups digits where both ends of a range have one, as in 1,000-1,003. 2019-21 is three years.
 * @task List the numbers in ranges such as 1-3
 * @words page ranges, expand, number list
 * @like Excel: SEQUENCE; Power Query: List.Numbers; SQL: GENERATE_SERIES; Ruby: to_a, upto
 * @example A1 {"Pages";"1-3, 8";"12-10"}
 * =SIFT.EXPANDRANGES(A2:A3)
 * gives {1;2;3;8;12;11;10}
 */
export function EXPANDRANGES(
  text: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
) {
  return evaluate(EXPANDRANGES, { text, options }, invocation, (arg, settings) => expandRanges(arg.text, settings));
}
EXPANDRANGES.options = KEYLESS;
