/** Lets a keyword that takes a whole number win over one that takes only part of it. */

/** Reports each place in one text where a keyword is found. */
export type KeywordSearch = (found: (keyword: number, from: number, to: number) => void) => void;

const DIGIT = /^\p{Nd}/u;

/**
 * Rule "whole number": the keywords found, but for those that start or stop inside a number that another takes whole.
 * 12.5 is one number, but 1042,1043 may be two, so numbers are judged both with their marks and without.
 */
export function keywordsKeepingNumbersWhole(units: readonly string[], search: KeywordSearch): Set<number> {
  const isDigit = units.map((unit) => DIGIT.test(unit));
  const isDigitOrMark = units.map(
    (unit, at) => isDigit[at] || ((unit === "." || unit === ",") && isDigit[at - 1] && isDigit[at + 1]),
  );
  const [inDigits, inNumber] = [isDigit, isDigitOrMark].map((isPart) => placesInTakenNumbers(isPart, search));
  const givesWay = (at: number) => inDigits[at] === 1 || inNumber[at] === 1;
  const cutsDigits = (at: number) => isDigit[at - 1] && isDigit[at];
  const whole = new Set<number>();
  const partial = new Set<number>();
  const beaten = new Set<number>();
  search((keyword, from, to) => {
    if (givesWay(from) || givesWay(to)) beaten.add(keyword);
    else if (cutsDigits(from) || cutsDigits(to)) partial.add(keyword);
    else whole.add(keyword);
  });
  return new Set([...whole, ...[...partial].filter((keyword) => !beaten.has(keyword))]);
}

/** Marks the places between two characters of a number that lies within a keyword which itself cuts no number. */
function placesInTakenNumbers(isPart: readonly boolean[], search: KeywordSearch): Uint8Array {
  const isInside = (at: number) => isPart[at - 1] && isPart[at];
  const ends = new Int32Array(isPart.length);
  search((_keyword, from, to) => {
    if (!isInside(from) && !isInside(to)) ends[from] = Math.max(ends[from], to);
  });
  const marks = new Uint8Array(isPart.length + 1);
  let takenTo = 0;
  for (let at = 0; at < isPart.length; at++) {
    if (at < takenTo && isInside(at)) marks[at] = 1;
    takenTo = Math.max(takenTo, ends[at]);
  }
  return marks;
}
