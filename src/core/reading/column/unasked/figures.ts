/** The evidence on which the rules for rewriting numbers unasked decide, and the questions that they share. */

import { valueOf } from "../../../cells/cell";
import { headingShows } from "../../knowledge/figureHeadings";
import type { Column } from "../column";
import type { NumberScan } from "../numbers/numberScan";
import type { Numbers } from "../numbers/readNumbers";

/** A column, with what a function that asks for numbers reads in it. */
export interface Figures {
  readonly column: Column;
  readonly scan: NumberScan;
  readonly read: Numbers;
}

const YEARS = { first: 1000, last: 2100 };

export function looksLikeYear(number: number): boolean {
  return Number.isInteger(number) && number >= YEARS.first && number <= YEARS.last;
}

/** A cell's text without outer spaces; "" if it is no text. */
export function typedTextAt(column: Column, row: number): string {
  const value = valueOf(column.at(row));
  return typeof value === "string" ? value.trim() : "";
}

export function isHeadedAsMoney({ column }: Figures): boolean {
  return headingShows("money", column.heading);
}

/** By a currency, grouping or the heading. What counts as cents differs from rule to rule. */
export function showsMoney(figures: Figures): boolean {
  const { amounts } = figures.read;
  return amounts.some(({ meaning }) => meaning.currency !== undefined || meaning.isGrouped) || isHeadedAsMoney(figures);
}

/** Whether some number is typed with two decimals, or needs them. */
export function showsCents({ column, read }: Figures): boolean {
  return read.numbers.some((number, row) => {
    if (Number.isNaN(number)) return false;
    const value = valueOf(column.at(row));
    return /[.,]\d\d(?!\d)/.test(typeof value === "string" ? value : String(number));
  });
}
