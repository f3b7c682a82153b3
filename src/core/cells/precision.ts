/** Rounds and adds numbers so that the errors of binary fractions do not show. */

const { abs, floor, log10, round } = Math;
const { EPSILON, MAX_SAFE_INTEGER } = Number;
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** Rounds to the 15 significant digits that Excel shows and compares. */
export function toFifteenDigits(number: number): number {
  const size = abs(number);
  const isShort = (size < 1e9 && round(number * 1e6) / 1e6 === number) || (size < 1e15 && floor(size) === size);
  if (isShort) return number;
  const rounded = +number.toPrecision(15);
  return abs(rounded) === Infinity ? number : rounded;
}

/** Far below a millisecond, which is 1.2e-8 of a day, so that times stay apart. */
const WIDEST_KEY_GAP = 1e-9;
/** Small numbers keep their digits: 1e-12 is not 0. */
const WIDEST_KEY_GAP_AS_SHARE = 1e-11;

/**
 * A number as keys compare it. Rule "near decimal": one that Excel's arithmetic left just beside a decimal of up to six
 * places is that decimal. Any other counts to 15 digits.
 */
export function keyNumber(number: number): number {
  const size = abs(number);
  if (size < 1e9) {
    const decimal = round(number * 1e6) / 1e6;
    if (decimal === number) return number;
    const gap = abs(number - decimal);
    if (gap < WIDEST_KEY_GAP && gap < size * WIDEST_KEY_GAP_AS_SHARE) return decimal;
  }
  return toFifteenDigits(number);
}

/**
 * The short decimal that `result` stands for, if one lies within the error that binary fractions totalling
 * `magnitude` can have brought in. Otherwise `result` itself, so no real digit is lost.
 */
export function withoutResidue(result: number, magnitude = abs(result)): number {
  const tolerance = (magnitude + abs(result) / 2) * EPSILON;
  if (magnitude === 0 || !(tolerance < 0.5)) return result;
  const decimals = floor(-log10(2 * tolerance));
  const scale = POWERS_OF_TEN[decimals];
  let short = result;
  if (scale === undefined) short = +result.toFixed(decimals < 100 ? decimals : 100);
  else if (abs(result * scale) < MAX_SAFE_INTEGER) short = round(result * scale) / scale;
  return abs(short - result) <= tolerance ? short + 0 : result;
}

/**
 * A running total for each group, with Neumaier's compensation and no float residue. It holds three numbers a group:
 * the sum, what rounding has dropped from it, and the size of its fractions.
 */
export type Sums = Float64Array;

export function emptySums(groups: number): Sums {
  return new Float64Array(3 * groups);
}

export function addToSum(sums: Sums, group: number, number: number): void {
  const at = 3 * group;
  const before = sums[at];
  const after = before + number;
  sums[at] = after;
  sums[at + 1] += abs(before) >= abs(number) ? before - after + number : number - after + before;
  if (floor(number) !== number) sums[at + 2] += abs(number);
}

export function totalOf(sums: Sums, group: number): number {
  const at = 3 * group;
  return withoutResidue(sums[at] + sums[at + 1], sums[at + 2]);
}

export function sumOfTwo(a: number, b: number): number {
  return withoutResidue(a + b, (floor(a) === a ? 0 : abs(a)) + (floor(b) === b ? 0 : abs(b)));
}
