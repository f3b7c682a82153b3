/** Describes the part of a cell's format that can be shown and changed. */

/** Colours are six hexadecimal digits. What is left out is as usual. */
export interface Look {
  readonly format?: string;
  readonly isBold?: boolean;
  readonly isItalic?: boolean;
  readonly isUnderlined?: boolean;
  readonly isStruck?: boolean;
  readonly size?: number;
  readonly colour?: string;
  readonly fill?: string;
  readonly across?: string;
  readonly down?: string;
  readonly wraps?: boolean;
  readonly borders?: Readonly<
    Partial<Record<(typeof SIDES)[number], { readonly line: string; readonly colour?: string }>>
  >;
}

/** In the order that a file must have them in. */
export const SIDES = ["left", "right", "top", "bottom"] as const;

/** The formats that a file gives by number alone. Excel shows 14 and 22 as the reader's locale has dates. */
export const BUILT_IN_FORMATS: Readonly<Record<number, string>> = {
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  9: "0%",
  10: "0.00%",
  11: "0.00E+00",
  12: "# ?/?",
  13: "# ??/??",
  14: "yyyy-mm-dd",
  15: "d-mmm-yy",
  16: "d-mmm",
  17: "mmm-yy",
  18: "h:mm AM/PM",
  19: "h:mm:ss AM/PM",
  20: "h:mm",
  21: "h:mm:ss",
  22: "yyyy-mm-dd h:mm",
  37: "#,##0 ;(#,##0)",
  38: "#,##0 ;[Red](#,##0)",
  39: "#,##0.00;(#,##0.00)",
  40: "#,##0.00;[Red](#,##0.00)",
  45: "mm:ss",
  46: "[h]:mm:ss",
  47: "mm:ss.0",
  48: "##0.0E+0",
  49: "@",
};

/** East Asian editions have further numbers for their dates and times. */
export function builtInFormat(id: number): string | undefined {
  if (id === 32 || id === 33) return BUILT_IN_FORMATS[21];
  return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? BUILT_IN_FORMATS[14] : BUILT_IN_FORMATS[id];
}
