import type { BookData } from "./book/bookData";
import { decode } from "./text/decode";
import { readText } from "./text/readText";

export interface OpenedFile {
  /** Text makes one sheet, for the workbook that is open. */
  readonly kind: "workbook" | "text";
  readonly book: BookData;
}

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND = [0xd0, 0xcf, 0x11, 0xe0];

/** Goes by what a file holds, as exports often have the wrong ending. `is1904` is the date system for dates in text. */
export async function readFile(bytes: Uint8Array, is1904: boolean): Promise<OpenedFile> {
  const startsWith = (mark: readonly number[]) => mark.every((byte, at) => bytes[at] === byte);
  if (startsWith(ZIP) || startsWith(COMPOUND)) {
    const { readXlsxFile, readCompoundFile } = await import(/* webpackChunkName: "read-xlsx" */ "./xlsx/readWorkbook");
    return { kind: "workbook", book: await (startsWith(ZIP) ? readXlsxFile(bytes) : readCompoundFile(bytes)) };
  }
  const { text, isGuessed } = decode(bytes);
  if (/^\s*<(?:!doctype|html|table|\?xml)/i.test(text))
    throw new Error("It is a web page or XML, not a workbook. Open it in Excel and save it as .xlsx.");
  const book = readText(text, "file", is1904);
  const guess = "It is not UTF-8, so it was read as Windows-1252. If letters look wrong, save it as CSV UTF-8.";
  return { kind: "text", book: isGuessed ? { ...book, notes: [...book.notes, guess] } : book };
}
