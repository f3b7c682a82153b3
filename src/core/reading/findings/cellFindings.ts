/** Says what CHECK reports of each cell of a column. */

import { type Cell, isError, quote, textOf, valueOf } from "../../cells/cell";
import type { Diagnosis } from "../../cells/diagnosis";
import { isPlainAscii, tidyLines } from "../../cells/normalize";
import type { Task } from "../../cells/task";
import { cellKindOf, isEvidence } from "../column/cellKind";
import type { Column } from "../column/column";
import type { ColumnKind } from "../column/kinds/columnKind";
import { readRealValues } from "../column/kinds/realValues";
import { sampleOf } from "../column/sample";
import { spellDate } from "../dates/serials";
import { isPlaceholder, isPlaceholderAmongTexts } from "../knowledge/placeholders";
import type { Finding } from "./findings";

export interface CellFindings {
  readonly kind: ColumnKind;
  /** The first finding that fits a cell, of those that the reader makes. */
  findingAt(row: number): Finding | null;
  detailAt(row: number, finding: Finding): Diagnosis;
}

const KIND_NAMES: Record<ColumnKind, string> = {
  number: "numbers",
  date: "dates",
  duration: "durations",
  code: "codes",
  text: "text",
  mixed: "several kinds of value",
};

export function hasStraySpaces(cell: Cell): boolean {
  const value = valueOf(cell);
  return typeof value === "string" && !isPlainAscii(value) && tidyLines(value) !== value.replaceAll("\r\n", "\n");
}

export function straySpacesDetail(cell: Cell): Diagnosis {
  return { cause: `${quote(cell)} has extra or invisible spaces`, remedy: "SIFT.TIDY removes them" };
}

export function* findInCells(column: Column): Task<CellFindings> {
  const read = yield* readRealValues(column);
  const { kind, values, doubt } = read;
  const doubtful = new Set(doubt?.rows);
  const unsettled = new Set(read.unsettledRows);
  const inOtherCurrency = new Set(read.otherCurrencyRows);
  const firstKind = kind === "mixed" ? cellKindOf(sampleOf(column)[0]) : null;

  function findingAt(row: number): Finding | null {
    const value = valueOf(column.at(row));
    if (isError(value)) return "error";
    const valueless = read.valueless?.get(row);
    if (valueless === "blank") return "placeholder";
    if (valueless) return hasStraySpaces(value) ? "stray spaces" : null;
    if (typeof value !== "string") return value !== null && isOfAnotherKind(value, row) ? "mixed kinds" : null;
    if (doubtful.has(row) || unsettled.has(row)) return kind === "date" ? "ambiguous date" : "ambiguous number";
    if (inOtherCurrency.has(row)) return "mixed currencies";
    if (values && !Number.isNaN(values[row])) return kind === "date" ? "date as text" : "number as text";
    if (values ? isPlaceholder(value) : isPlaceholderAmongTexts(value)) return "placeholder";
    if (hasStraySpaces(value)) return "stray spaces";
    return isEvidence(value) && isOfAnotherKind(value, row) ? "mixed kinds" : null;
  }

  function isOfAnotherKind(value: string | number | boolean, row: number): boolean {
    if (values) return Number.isNaN(values[row]);
    if (kind === "mixed") return cellKindOf(value) !== firstKind;
    return typeof value === "boolean" || (kind === "text" && typeof value === "number");
  }

  function detailAt(row: number, finding: Finding): Diagnosis {
    const cell = column.at(row);
    switch (finding) {
      case "ambiguous date":
      case "ambiguous number":
        return unsettled.has(row) || !doubt ? read.faultAt(row).diagnosis : doubt.diagnosis;
      case "number as text":
        return {
          cause: `${quote(cell)} is text, which Sheetsift reads as ${textOf(values?.[row] ?? null)}`,
          remedy: remedy("a real number"),
        };
      case "date as text":
        return {
          cause: `${quote(cell)} is text, which Sheetsift reads as ${spellDate(values?.[row] ?? 0, column.options)}`,
          remedy: remedy("a real date"),
        };
      case "placeholder":
        return {
          cause: `${quote(cell)} means a missing value`,
          remedy: values ? "SIFT.TIDY makes it blank" : "clear the cell if it is one",
        };
      case "error":
        return {
          cause: `${quote(cell)} is an error`,
          remedy: "correct its formula, or add the option skip to ignore it",
        };
      case "stray spaces":
        return straySpacesDetail(cell);
      case "mixed currencies":
        return {
          cause: `${quote(cell)} is not in the currency of the amounts above it`,
          remedy: "convert it, or group by currency",
        };
      default:
        return { cause: `${quote(cell)} is in a column of ${KIND_NAMES[kind]}`, remedy: "check that it belongs there" };
    }
  }

  function remedy(result: string): string {
    return inOtherCurrency.size > 0 ? "SIFT.TIDY leaves it, as the currencies differ" : `SIFT.TIDY makes it ${result}`;
  }

  return { kind, findingAt, detailAt };
}
