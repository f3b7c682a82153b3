export type SampleValue = string | number | boolean | null;

/** A sheet of messy data, with captioned formulas beside it. */
export interface Sample {
  readonly name: string;
  /** Tables by the address of their first cell; the first row of each is its header. */
  readonly tables: Readonly<Record<string, readonly (readonly SampleValue[])[]>>;
  /** A caption and a formula by the formula's address; the caption goes in the cell above. */
  readonly formulas: Readonly<Record<string, readonly [caption: string, formula: string]>>;
  /** A line of instruction by its address. */
  readonly notes?: Readonly<Record<string, string>>;
  /** Number formats by the address of the first of some cells in one column, and how many they are. */
  readonly formats?: Readonly<Record<string, readonly [rows: number, pattern: string]>>;
  /** In pixels, by column letter. */
  readonly widths?: Readonly<Record<string, number>>;
}
