import type { Area } from "../../workbook/area";
import type { Source, SourceChoices } from "../table/source";

export type Answers = Readonly<Record<string, string | boolean | readonly string[] | undefined>>;

/** Something that the pane says of the data or the result. */
export interface Notice {
  readonly text: string;
  /** A cell to link to. */
  readonly cell?: Area;
  /** The label of a field to show with it. */
  readonly field?: string;
  readonly remedy?: Remedy;
}

/** What one click changes: some answers, what is said of a source, or its area. */
export type Remedy = { readonly label: string } & (
  | { readonly answers: Answers }
  | { readonly source: Source; readonly choices: SourceChoices }
  | { readonly source: Source; readonly area: Area }
);
