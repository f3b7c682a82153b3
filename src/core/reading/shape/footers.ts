/** Finds the notes that end a table, and the rules by which they are footers. */

import { type Cell, isFilled, textOf } from "../../cells/cell";
import { anyHolds, type Rule } from "../../cells/rule";
import { cellKindOf } from "../column/cellKind";
import type { Column } from "../column/column";
import { END_MARK, FOOTNOTE, LONE_MARK, PRINT_STAMP, ROW_COUNT, SOURCE_NOTE } from "../knowledge/footerLabels";
import type { TotalColumns } from "./totalColumns";

/** A row that holds one text and no figures. */
interface Note {
  readonly row: number;
  readonly text: string;
  /** In a single column every row looks like a note. */
  readonly isInList: boolean;
}

/** How a table ends. */
export interface Ending {
  /** The last filled row above the notes, or -1. */
  readonly lastRecord: number;
  /** From the top down. They are footers if a total stands just above them. */
  readonly notes: readonly number[];
  /** Those that are footers by their wording alone. */
  readonly footers: readonly number[];
}

/** More rows than this with one text each are a sparse part of the data. */
const MOST_NOTES = 30;
/** The wording shows in a note's first characters, and the rest may be long. */
const LONGEST_WORDING = 200;
/** A shorter line under a footer may be a record with blanks. */
const LEAST_WORDS_CONTINUING = 5;

const FOOTER_RULES: readonly Rule<Note>[] = [
  { rule: "row count", looksFor: ({ text }) => ROW_COUNT.test(text) },
  { rule: "end mark", looksFor: ({ text }) => END_MARK.test(text) },
  { rule: "source note", looksFor: ({ text }) => SOURCE_NOTE.test(text) },
  { rule: "print stamp", looksFor: ({ text }) => PRINT_STAMP.test(text), vetoes: [({ isInList }) => isInList] },
  { rule: "footnote", looksFor: ({ text }) => FOOTNOTE.test(text), vetoes: [({ isInList }) => isInList] },
];

export function readEnding(totalColumns: TotalColumns): Ending {
  const columns = columnsOfNotes(totalColumns);
  const isInList = columns.length === 1;
  const notes: Note[] = [];
  let row = columns[0].length - 1;
  for (; row >= 0 && notes.length < MOST_NOTES; row--) {
    const cells = filledCells(columns, row);
    if (cells.length === 0) continue;
    const text = noteIn(cells);
    if (text === null) break;
    const note = { row, text, isInList };
    if (isInList && !isFooter(note)) break;
    notes.unshift(note);
  }
  const rows = notes.map((note) => note.row);
  return { lastRecord: row, notes: rows, footers: rows.slice(firstFooter(notes, columns)) };
}

/** Computed columns are filled beside a note too, so they count only where the table has a single column. */
function columnsOfNotes({ labels, figures, extras = [] }: TotalColumns): Column[] {
  const all = [...new Set([...labels, ...figures])];
  const own = all.filter((column) => !extras.includes(column));
  return own.length > 1 ? own : all;
}

function filledCells(columns: readonly Column[], row: number): Cell[] {
  return columns.map((column) => column.at(row)).filter(isFilled);
}

/** A row's one text, or null. It may be repeated across, as a merged cell is, or be cut into pieces. */
function noteIn(cells: readonly Cell[]): string | null {
  if (typeof cells[0] !== "string") return null;
  const texts = [...new Set(cells.map(wordingOf))];
  if (texts.length === 1) return cellKindOf(cells[0]) === "text" ? texts[0] : null;
  const joined = texts.join(" ");
  const isCutAfterLabel = texts.length === 2 && (texts[0].endsWith(":") || LONE_MARK.test(texts[0]));
  const isNote = isCutAfterLabel ? hasFooterWording(joined) : texts.every(hasFooterWording);
  return isNote ? joined : null;
}

function wordingOf(cell: Cell): string {
  return textOf(cell).slice(0, LONGEST_WORDING).replace(/\s+/g, " ").trim();
}

function isFooter(note: Note): boolean {
  return anyHolds(FOOTER_RULES, note);
}

function hasFooterWording(text: string): boolean {
  return isFooter({ row: -1, text, isInList: false });
}

/** Which of the notes starts the footers; their number if none does. */
function firstFooter(notes: readonly Note[], columns: readonly Column[]): number {
  let first = notes.length;
  for (let at = notes.length - 1; at >= 0; at--) {
    if (isFooter(notes[at])) first = at;
    else if (notes[at].text.split(" ").length < LEAST_WORDS_CONTINUING) break;
  }
  if (first === notes.length) return first;
  // With no data above, or with data that is worded alike, these are the column's own values.
  const { row } = notes[first];
  const isLikeData = (column: Column) => isFilled(column.at(row)) && hasFooterWording(wordingOf(column.at(row - 1)));
  return row === 0 || columns.some(isLikeData) ? notes.length : first;
}
