/** What is known of English names and addresses beforehand. Everything else is learnt from the candidates. */

/** Each entry lists spellings of one thing; the first stands for all. */
const SAME_THING = `
  st street str saint sts, ave avenue av, rd road, blvd boulevard blv, dr drive doctor, ln lane, ct court, pl place,
  sq square, hwy highway, pkwy parkway, ter terrace, cres crescent, ste suite, apt apartment, fl floor, bldg building,
  mt mount, ft fort, ctr center centre, n north, s south, e east, w west, ne northeast, nw northwest, se southeast,
  sw southwest, no number, ltd limited, inc incorporated, corp corporation, co company, intl international,
  bros brothers, mfg manufacturing, jr junior, sr senior,
  1 one first, 2 two second ii, 3 three third iii, 4 four fourth iv, 5 five fifth, 6 six sixth, 7 seven seventh,
  8 eight eighth, 9 nine ninth, 10 ten tenth, 11 eleven eleventh, 12 twelve twelfth,
  william bill billy, robert bob bobby, richard dick rick, james jim jimmy, michael mike, thomas tom, joseph joe,
  david dave, stephen steven steve, anthony tony, andrew andy, edward ted eddie, charles charlie chuck,
  elizabeth liz beth betty, margaret maggie peggy, katherine catherine kathryn kate katie kathy, susan sue,
  jennifer jenny, rebecca becky, nicholas nick, lawrence larry, patricia patty trish, deborah debbie`;

/** Words that seldom tell two records apart, with the share of its weight that each keeps. */
const LIGHT_WORDS: readonly (readonly [share: number, words: string])[] = [
  [0.1, "the and of at in on for le la les el il de du di der die das no mr mrs ms miss"],
  [0.15, "ltd inc corp co llc llp lp plc gmbh ag sa sarl srl spa bv nv ab oy pty pte pvt"],
  [0.5, "st ave rd blvd dr ln group holdings restaurant between near"],
];

const USUAL_SPELLINGS = new Map(
  SAME_THING.split(",").flatMap((entry) => {
    const spellings = entry.trim().split(" ");
    return spellings.map((spelling) => [spelling, spellings[0]] as const);
  }),
);
const SHARES = new Map(LIGHT_WORDS.flatMap(([share, words]) => words.split(" ").map((word) => [word, share] as const)));

export function usualSpelling(word: string): string {
  return USUAL_SPELLINGS.get(word) ?? word;
}

export function weightShare(meaning: string): number {
  return SHARES.get(meaning) ?? 1;
}
