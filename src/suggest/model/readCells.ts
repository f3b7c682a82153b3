/** Turns the question's cells into the model's, with typed amounts and dates read by the functions themselves. */

import { invoke } from "../../steps/evaluation/evaluation";
import { bodyOf, columnsOf } from "../../steps/table/columns";
import { dataRowsOf, type Source } from "../../steps/table/source";
import type { Cells, CellValue } from "../../workbook/workbook";
import { Field } from "./field";
import { BLANK, Lexicon } from "./lexicon";
import { Table, upTo } from "./table";

type Reader = "TIDY" | "TONUMBER" | "TODATE";

/** The numbers that those of a column's texts stand for which can be read. */
async function numbersOf(cells: readonly CellValue[], reader: Reader, option: string): Promise<Map<string, number>> {
  const texts = [...new Set(cells.filter((cell) => typeof cell === "string" && /\d/.test(cell)))] as string[];
  if (texts.length === 0) return new Map();
  const [list, options] = [texts.map((text) => [text]), [[`noheaders, allrows, ${option}`]]];
  const read = await invoke(reader, reader === "TODATE" ? [list, null, options] : [list, options]).catch(() => []);
  if (read.length !== texts.length) return new Map();
  return new Map(texts.flatMap((text, at) => (typeof read[at][0] === "number" ? [[text, read[at][0]]] : [])));
}

const SEPARATORS = [", ", "; ", " | ", " / ", " - ", ",", ";", "|", "\n", "/", "-", " "];

function separatorIn(wanted: Cells): string {
  const texts = wanted
    .slice(wanted.length > 1 ? 1 : 0)
    .flatMap((row) => row.filter((cell) => typeof cell === "string"));
  return SEPARATORS.find((separator) => texts.some((text) => text.includes(separator))) ?? SEPARATORS[0];
}

/** Also gives the id of each wanted cell. */
export async function lexiconFor(sources: readonly Source[], wanted: Cells): Promise<[Lexicon, number[][]]> {
  const { is1904 } = sources[0];
  const epoch = is1904 ? "epoch=1904" : "";
  const lexicon = new Lexicon(is1904, separatorIn(wanted));
  for (const column of sources.flatMap(columnsOf)) {
    const { profile } = column;
    if (!["number", "date", "duration"].includes(profile.kind)) continue;
    const cells = bodyOf(column);
    let numbers = await numbersOf(cells, "TIDY", epoch);
    // Dates that could be day or month first are still dates. Running the chain settles how they are read.
    if (numbers.size === 0 && profile.kind === "date")
      numbers = await numbersOf(cells, "TIDY", `${epoch} locale=en-US`);
    for (const [text, number] of numbers) lexicon.read(text, number);
  }

  const meanings = new Map<CellValue, number>();
  for (const column of upTo(wanted[0].length)) {
    const cells = wanted.map((row) => row[column]);
    for (const reader of ["TODATE", "TONUMBER"] as const)
      for (const [text, number] of await numbersOf(cells, reader, epoch)) meanings.set(text, number);
  }
  return [lexicon, wanted.map((row) => row.map((cell) => lexicon.want(cell, meanings.get(cell))))];
}

export function tableOf(source: Source, lexicon: Lexicon): Table {
  const { cells, headerRow } = source;
  const fields = columnsOf(source).map(({ index, kind, profile }) => {
    const heading = headerRow < 0 ? BLANK : lexicon.idOf(cells[headerRow][index]);
    const read = () => {
      const ids = new Int32Array(cells.length - headerRow - 1);
      for (let row = 0; row < ids.length; row++) ids[row] = lexicon.idOf(cells[headerRow + 1 + row][index]);
      return ids;
    };
    return new Field(lexicon, heading, read, kind === "date", profile.namesThings);
  });
  const laidOut = new Table(lexicon, fields, cells.length - headerRow - 1, headerRow >= 0);
  const records = dataRowsOf(source).map((row) => row - headerRow - 1);
  if (records.length === laidOut.size) return laidOut;
  const table = laidOut.at(records);
  table.asLaidOut = laidOut;
  return table;
}
