/** Says what a wizard makes of its fields. */

import { GENERAL } from "../../workbook/formats";
import type { Cells, CellValue, Tints } from "../../workbook/workbook";
import type { Notice } from "../evaluation/notice";
import { type Expression, sourcesIn } from "../expression/expression";
import type { Calculation } from "../formula/spellFormula";
import type { Column } from "../table/columns";
import type { Source } from "../table/source";
import type { Overview } from "./overview";
import type { Review } from "./review";

export interface Plan extends Calculation {
  /** What the step does, as its line in the list says it. */
  readonly words: string;
  /** Whether the result's first row is a header. */
  readonly hasHeader: boolean;
  /** A number format for each column of the result; the last serves for any further ones. */
  readonly formats: readonly string[];
  readonly headerFormats?: readonly string[];
  /** Which of the `formats` stands for as many columns as the data turns out to need, which may be none. */
  readonly stretches?: number;
  /** For a result whose formats differ from row to row. */
  readonly formatsOfRow?: (row: readonly CellValue[]) => readonly string[];
  /** A colour for the rows that have each text under this heading. */
  readonly tints?: { readonly heading: string; readonly colours: Tints["colours"] };
  readonly overview?: (result: Cells, evaluate: (expression: Expression) => Promise<Cells>) => Promise<Overview>;
  /** Each row of the result belongs beside a row of the first source. */
  readonly linesUp?: boolean;
  /** Totals and footers are taken as any other row. */
  readonly takesEveryRow?: boolean;
  /** For the preview of a wide result: the places of the columns that matter. */
  readonly focus?: readonly number[];
  /** For the preview of a result that lines up: the columns to show beside it. */
  readonly context?: readonly Column[];
  /** The columns whose findings are worth a notice. "all" lists every finding in the first source. */
  readonly checked?: readonly Column[] | "all";
  /** The columns whose different spellings count as one key. */
  readonly keys?: readonly Column[];
  /** Draw a bar for each row: a value and its count, or the two ends of a bin and its count. */
  readonly chart?: "counts" | "bins";
  readonly review?: Review;
  /** What else there is to say of a result. */
  readonly notices?: (
    result: Cells,
    evaluate: (expression: Expression) => Promise<Cells>,
  ) => Promise<Notice[]> | Notice[];
}

export type ResultShape = Pick<
  Plan,
  "formats" | "headerFormats" | "stretches" | "hasHeader" | "formatsOfRow" | "tints"
>;

export function formatAt(shape: ResultShape, result: Cells, row: number, column: number): string {
  const line =
    shape.hasHeader && row === 0 ? (shape.headerFormats ?? []) : (shape.formatsOfRow?.(result[row]) ?? shape.formats);
  const { stretches = Infinity } = shape;
  const place = column < stretches ? column : Math.max(stretches, column - result[0].length + shape.formats.length);
  return line[Math.min(place, line.length - 1)] ?? GENERAL;
}

/** The source that a result is about. */
export function mainSourceOf({ expression }: Plan): Source {
  return sourcesIn(expression)[0];
}

/** The sources that lie in a sheet, as opposed to the results of steps. */
export function sheetSourcesOf(plans: readonly Plan[]): Source[] {
  return [...new Set(plans.flatMap(({ expression }) => sourcesIn(expression)))].filter(({ step }) => step === null);
}

export function outgrowsSource(plan: Plan, cells: Cells | undefined): boolean {
  const { area, headerRow } = mainSourceOf(plan);
  return (cells?.length ?? 0) - (plan.hasHeader ? 1 : 0) > area.rows - headerRow - 1;
}
