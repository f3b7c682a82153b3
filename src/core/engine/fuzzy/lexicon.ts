import { wordsOf } from "../../reading/knowledge/words";

/** What is known of English names and addresses beforehand. Everything else is learnt from the candidates. */

/** Each entry lists spellings of one thing; the first stands for all. */
const SAME_THING = `
  st street str saint sts, ave avenue av, rd road, blvd boulevard blv, dr drive doctor, ln lane, ct court, pl place,
  sq square, hwy highway, pkwy parkway, ter terrace, cres crescent, ste suite, apt apartment, fl floor, bldg building,
  mt mount, ft fort, ctr center centre, n north, s south, e east, w west, ne northeast, nw northwest, se southeast,
  sw southwest, no number, ltd limited, inc incorporated, corp corporation, co company, intl international,
  bros brothers, mfg manufacturing, jr junior, sr senior,
  1 one first, 2 two second ii, 3 three third iii, 4 four fourth iv, 5 five fifth, 6 six sixth vi,
  7 seven seventh vii, 8 eight eighth viii, 9 nine ninth ix, 10 ten tenth, 11 eleven eleventh xi, 12 twelve twelfth xii,
  13 xiii, 14 xiv, 15 xv, 16 xvi, 17 xvii, 18 xviii, 19 xix, 20 xx, 21 xxi, 22 xxii, 23 xxiii,
  men mens male, women womens female ladies, boys boy, girls girl, grey gray, min minimum, max maximum`;

/** Given names with their short forms. Unlike the spellings above, they make a match only beside a surname. */
const NICKNAMES = `
  william bill billy, robert bob bobby, richard dick rick, james jim jimmy, michael mike, thomas tom, joseph joe,
  david dave, stephen steven steve, anthony tony, andrew andy, edward ted eddie, charles charlie chuck,
  elizabeth liz beth betty, margaret maggie peggy, katherine catherine kathryn kate katie kathy, susan sue,
  jennifer jenny, rebecca becky, nicholas nick, lawrence larry, patricia patty trish, deborah debbie,
  daniel dan danny, peter pete, benjamin ben, matthew matt, timothy tim, gregory greg, kenneth ken, ronald ron,
  donald don, joshua josh, jeffrey jeff, douglas doug, pamela pam, barbara barb, victoria vicky, jessica jess`;

/** Short given names that are one inner letter from another. */
const SHORT_GIVEN_NAMES = `ada ana ava eva ida ina ira ali abi ari ami amy aly jan jen jon jun ken kin kim kam tam lea lia
  mia mya ray roy rob reb sam sim ted tad tod john joan jean juan jane june jake jade jude jose jace jack jock josh dana
  dina dora dara gina gena lana lena lina lisa lila lola lara lora luca luke lyle mara mira maya mona mina nina nora neil
  noel rita rosa rina rick rock ross russ sara sean stan tina tara erin eden evan ewan emma ella elsa edna carl cole cale
  dale dane dean kate kyle kane mack mick mike marc todd tony toby troy gary gaby`;

/** Words that seldom tell two records apart, with the share of its weight that each keeps. */
const LIGHT_WORDS: readonly (readonly [share: number, words: string])[] = [
  [0.1, "the and of at in on for le la les el il de du di der die das no mr mrs ms miss"],
  [0.15, "ltd inc corp co llc llp lp plc gmbh ag sa sarl srl spa bv nv ab oy pty pte pvt group holding holdings"],
  [0.5, "st ave rd blvd dr ln restaurant between near"],
];

/** Words that keep less than this share are fillers: articles and legal forms. */
export const FILLER = 0.2;

/** Each entry lists words of which a record has one or another, so that two of them are never a slip for each other. */
const CONTRASTS = `
  men women boys girls, n s e w ne nw se sw northern southern eastern western, left right, upper lower, front rear,
  top bottom, inner outer, indoor outdoor, internal external, input output, import export, inbound outbound, min max,
  major minor, jr sr, positive negative, + - #, small medium large, xs m l xl xxl xxxl, am pm, debit credit, wired wireless,
  black white red green blue yellow pink purple orange grey silver gold brown, spring summer autumn winter,
  norte sur sul este leste oeste, nord sud est ouest ovest ost, noord zuid oost, utara selatan barat timur tengah,
  new old, great little, st ave rd blvd dr ln ct pl sq hwy pkwy ter cres,
  january february march april may june july august september october november december,
  monday tuesday wednesday thursday friday saturday sunday`;

/** Before a word, these make its opposite. */
const NEGATIONS = ["un", "non", "in", "im", "dis", "de", "anti"];

/** Legal forms in scripts without spaces, as a pattern to split at. */
export const UNSPACED_LEGAL_FORMS = /(株式会社|有限会社|合同会社|股份有限公司|有限责任公司|有限公司|公司)/;

const CONTRAST_SETS = new Map(
  CONTRASTS.split(",").flatMap((entry, set) => wordsOf(entry).map((word) => [word, set] as const)),
);
const USUAL_SPELLINGS = new Map(
  `${SAME_THING},${NICKNAMES}`.split(",").flatMap((entry) => {
    const spellings = entry.trim().split(" ");
    return spellings.map((spelling) => [spelling, spellings[0]] as const);
  }),
);
const GIVEN_NAMES = new Set(wordsOf(`${NICKNAMES.replaceAll(",", "")} ${SHORT_GIVEN_NAMES}`));
const SHARES = new Map(LIGHT_WORDS.flatMap(([share, words]) => words.split(" ").map((word) => [word, share] as const)));

export function usualSpelling(word: string): string {
  return USUAL_SPELLINGS.get(word) ?? word;
}

export function isGivenName(word: string): boolean {
  return GIVEN_NAMES.has(word);
}

export function weightShare(meaning: string): number {
  return SHARES.get(meaning) ?? 1;
}

/** The same number for words that contrast with each other; -1 for all others. */
export function contrastSetOf(meaning: string): number {
  return CONTRAST_SETS.get(meaning) ?? -1;
}

export function isNegationOf(long: string, short: string): boolean {
  return short.length > 4 && long.endsWith(short) && NEGATIONS.includes(long.slice(0, -short.length));
}
