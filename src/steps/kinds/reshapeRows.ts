/** The reshapings that carry cells from one row into others: filling down, sections and records. */

import { allExtraRows, hasContent, isBlank, plural, textOf } from "../../functions/forPane";
import { GENERAL } from "../../workbook/formats";
import type { Notice } from "../evaluation/notice";
import type { Form } from "../form/form";
import { formatsOf, headersOption, headersOrNot, sameColumns } from "../form/planParts";
import { hasOption, labelsIn, labelsNamed, wordsIn } from "../form/recalling";
import { bodyOf, type Column, usableFormat } from "../table/columns";
import { dataRowsOf, SAMPLE_ROWS } from "../table/source";
import { RESHAPE_FIELD, type Reshaping } from "./reshaping";

const STARTS = { count: "Every few rows", blank: "After a blank row", marker: "At a row with a certain text" };
/** A longer record than this gets no formats for its further rows. */
const FORMATTED_ROWS = 50;

export const fill: Reshaping = {
  label: "Fill down",
  plan(_, columns) {
    // A total's gaps are not to be filled, and a single column would be filled through all its spare rows.
    const linesUp = allExtraRows(columns[0].source.extraRows).length === 0;
    const rows = columns.length === 1 ? "closed" : "inPlace";
    return {
      words: "Fill empty cells from above",
      expression: {
        name: "FILLDOWN",
        args: [{ columns, rows: linesUp ? rows : undefined }],
        options: [headersOption(columns)],
      },
      ...sameColumns(columns),
      linesUp,
    };
  },
  recall: ({ name }) => (name === "FILLDOWN" ? {} : null),
};

export const sections: Reshaping = {
  label: "Heading rows to a column",
  plan(form, columns) {
    if (columns.length < 2)
      throw new Error("This needs two or more columns, of which the heading rows leave one blank.");
    const column = form.column(RESHAPE_FIELD.sectionColumn, columns, likelyBlankInHeadings(columns));
    return {
      words: `Move the headings, which have no ${column.label}, in front of their rows`,
      expression: {
        name: "SECTIONS",
        args: [{ columns, rows: "inPlace" }, column.reference],
        options: [headersOrNot(columns, [column])],
      },
      ...sameColumns(columns),
      formats: [GENERAL, ...formatsOf(columns)],
      headerFormats: [GENERAL, ...columns.map(({ headerFormat }) => headerFormat)],
      stretches: 0,
      takesEveryRow: true,
      notices: (result) => [
        ...(result[0].length === columns.length ? [{ text: `No heading rows were found by ${column.label}.` }] : []),
        ...totalsTaken(columns),
      ],
    };
  },
  recall({ name, args: [table, column] }) {
    if (name !== "SECTIONS") return null;
    return { [RESHAPE_FIELD.sectionColumn]: labelsNamed(column, table)[0] ?? labelsIn(table).at(-1) };
  },
};

/** The fullest column that has gaps, as it has the fewest that are no headings. */
function likelyBlankInHeadings(columns: readonly Column[]): Column {
  const { source } = columns[0];
  const rows = dataRowsOf(source).slice(0, SAMPLE_ROWS);
  const gaps = columns.map(({ index }) => rows.filter((row) => isBlank(source.cells[row][index])).length || Infinity);
  return columns[gaps.lastIndexOf(Math.min(...gaps))];
}

export const join: Reshaping = {
  label: "Join several rows into one",
  plan(form, columns) {
    const { start, words } = recordStart(form, columns);
    const noGaps = form.checkbox(RESHAPE_FIELD.noGaps);
    return {
      words,
      expression: {
        name: "RECORDS",
        args: [{ columns, rows: "inPlace" }, start],
        options: [headersOrNot(columns), noGaps && "nogaps"],
      },
      hasHeader: false,
      // Only a count with its gaps puts the same field in each column for sure.
      formats: typeof start === "number" && !noGaps ? [...formatsOfFirstRows(columns, start), GENERAL] : [GENERAL],
      takesEveryRow: true,
      notices: () => totalsTaken(columns),
    };
  },
  recall(call) {
    if (call.name !== "RECORDS") return null;
    const start = call.args[1];
    const answers = { [RESHAPE_FIELD.noGaps]: hasOption(call, "nogaps") };
    if (typeof start === "number")
      return { ...answers, [RESHAPE_FIELD.starts]: "count", [RESHAPE_FIELD.rowCount]: String(start) };
    const [criterion] = wordsIn(start);
    if (!criterion) return { ...answers, [RESHAPE_FIELD.starts]: "blank" };
    const marker = criterion.replace(/^=|\*$/g, "").replace(/~([*?~])/g, "$1");
    return { ...answers, [RESHAPE_FIELD.starts]: "marker", [RESHAPE_FIELD.marker]: marker };
  },
};

function recordStart(form: Form, columns: readonly Column[]): { start: number | string | null; words: string } {
  const { cells, headerRow } = columns[0].source;
  const isFilledRow = cells.slice(headerRow + 1, headerRow + 1 + SAMPLE_ROWS).map(hasContent);
  const hasGaps = isFilledRow.slice(isFilledRow.indexOf(true), isFilledRow.lastIndexOf(true)).includes(false);
  const starts = form.choice(RESHAPE_FIELD.starts, STARTS, hasGaps ? "blank" : "count");
  if (starts === "blank") return { start: null, words: "Join the rows between blank rows into one" };
  if (starts === "count") {
    const count = form.count(RESHAPE_FIELD.rowCount, 2);
    return { start: count, words: `Join every ${plural(count, "row")} into one` };
  }
  const firstText = bodyOf(columns[0]).find((cell) => typeof cell === "string" && !isBlank(cell));
  const marker = form.text(
    RESHAPE_FIELD.marker,
    textOf(firstText ?? null)
      .trim()
      .split(" ")[0],
  );
  if (isBlank(marker)) throw new Error(`Type something under “${RESHAPE_FIELD.marker}”.`);
  return {
    start: `${/^[<>=]/.test(marker) ? "=" : ""}${marker.replace(/[*?~]/g, "~$&")}*`,
    words: `Join the rows into one from each that begins with “${marker}”`,
  };
}

function formatsOfFirstRows(columns: readonly Column[], count: number): string[] {
  const { formats, headerRow } = columns[0].source;
  const rows = formats.slice(headerRow + 1, headerRow + 1 + Math.min(count, FORMATTED_ROWS));
  return rows.flatMap((row) => columns.map(({ index }) => usableFormat(row[index])));
}

function totalsTaken(columns: readonly Column[]): Notice[] {
  const { length } = columns[0].source.extraRows.totals;
  return length > 0 ? [{ text: `This step takes ${plural(length, "total row")} like any other row.` }] : [];
}
