/** The units of measure, and the size of each. */

import { wordsOf } from "./words";

const PREFIXES = {
  p: 1e-12,
  n: 1e-9,
  µ: 1e-6,
  μ: 1e-6,
  u: 1e-6,
  m: 1e-3,
  c: 0.01,
  d: 0.1,
  "": 1,
  h: 100,
  k: 1e3,
  M: 1e6,
  G: 1e9,
  T: 1e12,
};
const METRIC_UNITS = wordsOf("g m l L s W Wh Hz V A Ah J Pa N F Ω bit bps");

/** In grams, metres, litres or seconds. */
const OTHER_UNITS: Record<string, number> = {
  mcg: 1e-6,
  "t tonne tonnes": 1e6,
  oz: 28.349523125,
  "lb lbs": 453.59237,
  "in inch inches": 0.0254,
  "ft feet": 0.3048,
  "mi mile miles": 1609.344,
  "sec secs second seconds": 1,
  "min mins minute minutes": 60,
  "h hr hrs hour hours": 3600,
  "d day days": 86_400,
  "wk week weeks": 604_800,
  "month months": 2_629_800,
  "yr yrs year years": 31_557_600,
  "b byte bytes": 1,
  "k thousand": 1e3,
  "mn mio million": 1e6,
  "bn billion": 1e9,
  "pc pcs piece pieces unit units ea each x": 1,
};

const EXACT = new Map<string, number>([
  ["M", 1e6],
  ["G", 1e9],
  ["T", 1e12],
]);
/** People write KG and Mb, so a spelling that is no unit as it stands is looked up in lower case. */
const ANY_CASE = new Map<string, number>();
for (const unit of METRIC_UNITS) {
  for (const [prefix, scale] of Object.entries(PREFIXES)) {
    EXACT.set(prefix + unit, scale);
    const spelling = (prefix + unit).toLowerCase();
    if (!ANY_CASE.has(spelling)) ANY_CASE.set(spelling, scale);
  }
}
for (const spelling of ["ML", "Ml", "Mg"]) EXACT.set(spelling, 1e-3);
for (const spelling of ["mw", "mwh", "mhz", "mbit", "mbps", "mpa"]) ANY_CASE.set(spelling, 1e6);
for (const [names, scale] of Object.entries(OTHER_UNITS)) for (const name of wordsOf(names)) ANY_CASE.set(name, scale);
// Whoever writes 1010 KB counts in 1,024s, and for everyone else the order is the same.
wordsOf("k m g t p").forEach((prefix, at) => {
  for (const unit of ["b", "ib", "o"]) ANY_CASE.set(prefix + unit, 1024 ** (at + 1));
});

/** How many of its base unit a unit is; undefined for a word that is none. */
export function scaleOf(unit: string): number | undefined {
  return EXACT.get(unit) ?? ANY_CASE.get(unit.toLowerCase());
}

const TIME_UNIT = /^(?:s|secs?|seconds?|mins?|minutes?|h|hrs?|hours?|d|days?|wk|weeks?)$/i;

/** Beside one of these, m is minutes. */
export function isTimeUnit(unit: string): boolean {
  return TIME_UNIT.test(unit);
}
