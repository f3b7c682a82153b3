/** Declares the options that the reader takes. */

import type { Locale } from "./locale";
import type { TargetZone } from "./targetZone";

export interface HeaderOptions {
  /** For two ranges, `first` or `second` says that only that one has a header. */
  readonly headers?: boolean | "first" | "second";
  readonly noheaders?: boolean;
  /** Total rows and repeated headers are data. */
  readonly allrows?: boolean;
}

/** What the user has settled about how cells are read. */
export interface ReadingOptions {
  readonly locale?: Locale;
  readonly skip?: boolean;
  readonly negative?: "cr" | "dr";
  readonly epoch?: "1900" | "1904";
  readonly zone?: TargetZone;
}

export type TableOptions = HeaderOptions & ReadingOptions;
