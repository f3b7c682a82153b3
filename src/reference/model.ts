import type { Constant } from "./notation";

/** What the manual says of one function. The pages and the pane's help are all made from this. */
export interface FunctionEntry {
  readonly name: string;
  readonly family: string;
  readonly signature: string;
  /** What someone who needs it wants to do. */
  readonly task: string;
  /** Other words to find it by. */
  readonly words: readonly string[];
  /** What it is called in Excel, Power Query, SQL and Ruby. */
  readonly counterparts: readonly Term[];
  readonly summary: string;
  readonly remarks: string;
  readonly parameters: readonly Term[];
  /** The options of its own. */
  readonly options: readonly Term[];
  /** Which of the shared options it takes. */
  readonly sharedOptions: readonly string[];
  readonly examples: readonly Example[];
}

export interface Term {
  readonly term: string;
  readonly meaning: string;
}

export interface Example {
  /** The cells that the formula refers to, from A1. Empty if it has only constants. */
  readonly sheet: Constant[][];
  readonly formula: string;
  readonly result: Constant[][];
}

export interface Reference {
  readonly functions: readonly FunctionEntry[];
  readonly sharedOptions: readonly Term[];
}
