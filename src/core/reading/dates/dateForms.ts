/** Lists the orders in which dates are written. */

import type { DateTrust } from "./dateTrust";

export interface Form {
  /** In the symbols of `DateToken`. */
  readonly symbols: RegExp;
  /** What its numbers are, in order. */
  readonly parts: string;
  readonly trust?: DateTrust;
}

export const YEAR_LAST: Form = { symbols: /^n([-/.])n\1[yn]\.?/, parts: "dmy" };
export const FORMS: readonly Form[] = [
  { symbols: /^y\.n\.n\.?/, parts: "ymd", trust: "fragile" },
  { symbols: /^y([-/])n\1n/, parts: "ymd" },
  { symbols: /^y[fg]+n-?[fg]+n/, parts: "ymd" },
  YEAR_LAST,
  { symbols: /^n[fg]+n[fg]*y/, parts: "dmy" },
  { symbols: /^n[-/.']?[fg]*'?M[-/']?[fg]*[yn]\.?/, parts: "dy" },
  { symbols: /^M[-/]?nf?[-/.']?[yn]/, parts: "dy" },
  { symbols: /^y[-/.]?[fg]*M[-/]?[fg]*n\.?/, parts: "yd" },
  { symbols: /^y[-/.,]?[-fg]*n[-.]?M/, parts: "yd" },
  { symbols: /^e/, parts: "y", trust: "coded" },
  { symbols: /^y\.n$/, parts: "ym", trust: "never" },
  { symbols: /^n\.y$/, parts: "my", trust: "never" },
  { symbols: /^y[-/]n$/, parts: "ym", trust: "fragile" },
  { symbols: /^n[-/]y$/, parts: "my", trust: "fragile" },
  { symbols: /^ygng$/, parts: "ym" },
  { symbols: /^M(?:[-/']?[fg]*y|[-/']n)/, parts: "y" },
  { symbols: /^y[-/.]?[fg]*M$/, parts: "y" },
  { symbols: /^(?:n[-/.]?f*M|Mnf?)$/, parts: "d", trust: "never" },
];
