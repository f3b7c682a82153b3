import { blanks, isBlank, isError, type Row, textOf, widthOf } from "../../cells/cell";
import { SiftError } from "../../cells/errors";
import { checkResultSize } from "../../cells/limits";
import type { Range } from "../../cells/range";
import { filterIndexes, mapIndexes, type Task } from "../../cells/task";
import { Linker, type LinkOptions } from "../../engine/fuzzy/linker";
import type { Match } from "../../engine/fuzzy/matcher";
import { oneToOne } from "../../engine/fuzzy/oneToOne";
import { type Members, membersOf } from "../../engine/keys/groups";
import type { TableOptions } from "../../reading/knowledge/options";
import { asList } from "../../reading/table/across";
import { linedUpWith } from "../../reading/table/cellByCell";
import { findHeaderRowsOfPair, optionsForSide } from "../../reading/table/headersOfPair";
import { defaultColumns } from "../../reading/table/keyed";
import { filledRows, tableUnder } from "../../reading/table/read";
import type { Result, Table } from "../../reading/table/table";

type FuzzyOptions = LinkOptions & TableOptions & { readonly n?: number; readonly onetoone?: boolean };

export function* fuzzyMatch(
  valueRange: Range,
  candidateRange: Range,
  threshold: number,
  options: FuzzyOptions,
): Task<Result> {
  const { n: count = 1 } = options;
  if (options.onetoone && count > 1)
    throw new SiftError({ cause: "options has both onetoone and n", remedy: "remove one" });
  const [values, candidates] = readLookup(valueRange, candidateRange, options);
  const width = count * (candidates.width + 2);
  checkResultSize(valueRange.cells.length, width);

  const linker = yield* Linker.of(values.columns(), candidates.columns(), threshold, options);
  const errorIn = (row: number) => (options.skip ? undefined : values.rows[row].find(isError));
  const hasText = (row: number) => values.rows[row].some((cell) => !isBlank(cell) && !isError(cell));
  const wanted = yield* filterIndexes(values.rows.length, (row) => hasText(row) && !errorIn(row));
  const shown = (matches: readonly Match[]) => {
    const cells = blanks(width);
    let at = 0;
    for (const { index, score } of matches) {
      for (const cell of candidates.rows[index]) cells[at++] = cell;
      cells[at++] = score;
      cells[at++] = candidates.kept.sourceOf(index) + 1;
    }
    return cells;
  };

  const nothing = blanks(width);
  const rows = yield* mapIndexes<Row>(values.rows.length, (row) => {
    const error = errorIn(row);
    return error ? [error, ...blanks(width - 1)] : nothing;
  });
  if (options.onetoone) {
    for (const [row, match] of yield* oneToOne(linker, wanted)) rows[row] = shown([match]);
  } else {
    const members = membersOf(linker.slots);
    const byKey = new Array<Row | undefined>(linker.keys.count);
    for (const row of wanted) {
      const key = linker.keys.codes[row];
      byKey[key] ??= shown(rowsOfSlots(linker.accepted(yield* linker.closest(row, count)), members, count));
      rows[row] = byKey[key];
      yield;
    }
  }
  return linedUpWith(values, rows, null, values.header ? headingFor(candidates, count) : []);
}

/** The first `count` rows of some matched slots. */
function rowsOfSlots(matches: readonly Match[], { rows, starts }: Members, count: number): Match[] {
  const found: Match[] = [];
  for (const { index, score } of matches) {
    for (let at = starts[index]; at < starts[index + 1] && found.length < count; at++)
      found.push({ index: rows[at], score });
  }
  return found;
}

function headingFor({ header, width }: Table, count: number): Row {
  const labels = [...(header ?? blanks(width)), "Score", "Position"];
  const numbered = (place: number) =>
    labels.map((label) => (place === 0 || isBlank(label) ? label : `${textOf(label)} ${place + 1}`));
  return Array.from({ length: count }, (_, place) => numbered(place)).flat();
}

function readLookup(values: Range, given: Range, options: TableOptions): [Table, Table] {
  const candidates = widthOf(values.cells) === 1 ? asList(given, optionsForSide(options, 1)) : given;
  const keys = [values, candidates].map((range) => ({ indexes: defaultColumns(range, "all"), headerRow: -1 }));
  const [first, second] = findHeaderRowsOfPair([values, candidates], keys, options);
  return [tableUnder(first, values, options), tableUnder(second, candidates, options, filledRows([candidates.cells]))];
}
