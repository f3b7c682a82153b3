import { withCommas } from "./diagnosis";
import { Fault, SiftError } from "./errors";

export const LIMITS = {
  inputCells: 10_000_000,
  rows: 1_048_576,
  columns: 16_384,
  resultCells: 5_000_000,
  textLength: 32_767,
  jsonDepth: 200,
  webBytes: 5_000_000,
} as const;

export const TEXT_TOO_LONG = new Fault({
  cause: `This text would be over the limit of ${withCommas(LIMITS.textLength)} characters in a cell`,
  remedy: "use a smaller range",
});

export function checkInputSize(cells: number): void {
  if (cells <= LIMITS.inputCells) return;
  throw new SiftError({
    cause: `The arguments hold ${withCommas(cells)} cells, over the limit of 10 million (${withCommas(LIMITS.inputCells)})`,
    remedy: "select smaller ranges",
  });
}

/** Call this as soon as a size is known, or known to be exceeded, and before building the rows. `turned` swaps the two. */
export function checkResultSize(rows: number, columns: number, turned = false): void {
  if (turned) return checkResultSize(columns, rows);
  if (rows > LIMITS.rows) refuse(`${withCommas(LIMITS.rows)} rows`);
  if (columns > LIMITS.columns) refuse(`${withCommas(LIMITS.columns)} columns`);
  if (rows * columns > LIMITS.resultCells) refuse(`5 million (${withCommas(LIMITS.resultCells)}) cells`);
}

function refuse(limit: string): never {
  throw new SiftError({ cause: `The result would be over the limit of ${limit}`, remedy: "use less data" });
}
