/** Finds out what kind of file it is, and hands it to the reader for that kind. */
import type { BookData } from "./book/bookData";
import { decode } from "./text/decode";
import { readFields, readSeparated } from "./text/readText";
import { codePageFor, ENCODINGS, type TextChoices } from "./text/textChoices";

export interface OpenedFile {
  /** Text makes one sheet, for the workbook that is open. */
  readonly kind: "workbook" | "text";
  readonly book: BookData;
  /** How a text was read. It has only the choices that apply to its format. */
  readonly choices?: TextChoices;
}

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND = [0xd0, 0xcf, 0x11, 0xe0];
const SNIFFED_CHARACTERS = 4000;
/** A CSV file may start with a heading such as <id>, so a tag alone says too little. */
const MARKUP = /^\s*<(?:[?!]|(?:html|head|body|meta|table|style|link|script|(?:\w+:)?workbook)[\s>])/i;

/**
 * Goes by what a file holds, as exports often have the wrong ending. `is1904` is the date system for dates in text, and
 * `language` gives the code page of a text that is not UTF-8.
 */
export async function readFile(
  bytes: Uint8Array,
  is1904: boolean,
  language = "en",
  chosen: TextChoices = {},
): Promise<OpenedFile> {
  const startsWith = (mark: readonly number[]) => mark.every((byte, at) => bytes[at] === byte);
  if (startsWith(ZIP) || startsWith(COMPOUND)) {
    const ods = startsWith(ZIP) && (await odsReader()).readOds(bytes);
    if (ods) return { kind: "workbook", book: ods };
    const { readXlsxFile, readCompoundFile } = await import(/* webpackChunkName: "read-xlsx" */ "./xlsx/readWorkbook");
    return { kind: "workbook", book: await (startsWith(ZIP) ? readXlsxFile(bytes) : readCompoundFile(bytes)) };
  }
  const { text, encoding, isGuessed } = decode(bytes, codePageFor(language), chosen.encoding);
  const { kind, book, choices } = await readDecoded(text, is1904, chosen);
  const advice = kind === "text" ? "choose another encoding" : "export it as UTF-8";
  const guess = `It is not UTF-8, so it was read as ${ENCODINGS[encoding]}. If letters look wrong, ${advice}.`;
  return {
    kind,
    book: isGuessed ? { ...book, notes: [...book.notes, guess] } : book,
    choices: { ...choices, encoding },
  };
}

async function readDecoded(text: string, is1904: boolean, chosen: TextChoices): Promise<OpenedFile> {
  const start = text.slice(0, SNIFFED_CHARACTERS).trimStart();
  if (/^MIME-Version:/i.test(start))
    throw new Error("It is a web archive, not a workbook. Open it in Excel and save it as .xlsx.");
  if (MARKUP.test(start) || (start.startsWith("<") && /<table[\s>]/i.test(start)))
    return readMarkup(text, start, is1904, chosen);
  if (/^[[{]/.test(start)) {
    const book = (await import(/* webpackChunkName: "read-json" */ "./typed/readJson")).readJson(text);
    if (book) return { kind: "text", book };
  }
  return { kind: "text", ...readSeparated(text, "file", is1904, chosen) };
}

async function readMarkup(text: string, start: string, is1904: boolean, chosen: TextChoices): Promise<OpenedFile> {
  const root = /<(?:\w+:)?([a-z][\w-]*)/i.exec(start.replace(/<!--[^]*?-->/g, ""))?.[1].toLowerCase() ?? "";
  if (root === "workbook") {
    const { readXmlSpreadsheet } = await import(/* webpackChunkName: "read-xml" */ "./typed/readXmlSpreadsheet");
    return { kind: "workbook", book: readXmlSpreadsheet(text) };
  }
  if (start.includes("<office:document")) return { kind: "workbook", book: (await odsReader()).readOdsContent(text) };
  if (start.startsWith("<?xml") && root !== "html" && root !== "table")
    throw new Error("It is XML, but not a spreadsheet. Export the data as CSV or .xlsx.");
  const { htmlFields } = await import(/* webpackChunkName: "read-html" */ "./markup/htmlFields");
  return { kind: "text", ...readFields(htmlFields(text), "file", is1904, chosen.dateOrder) };
}

function odsReader() {
  return import(/* webpackChunkName: "read-ods" */ "./typed/readOds");
}
