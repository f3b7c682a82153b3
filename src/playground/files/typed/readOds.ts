/** Reads the values of an OpenDocument spreadsheet. Its repeats are counted before they are made. */
import { strFromU8, unzipSync } from "fflate";
import type { BookData } from "../book/bookData";
import { checkUnpackedSize } from "../book/fileLimits";
import { checkTextLength } from "../book/sheetSize";
import { type Attributes, attributesIn, countIn, scanMarkup } from "../markup/scanMarkup";
import { BookBuilder, CUT_SHORT, dateCell, numberCell, type TypedCell } from "./bookBuilder";

const MANIFEST = "META-INF/manifest.xml";
/** Comments, drawings and the records of changes and links have paragraphs and tables that are no cell's. */
const ASIDES = /^(?:annotation|frame|shapes|custom-shape|tracked-changes|dde-links)$/;
const CELLS = /^(?:covered-)?table-cell$/;

/** Null for a zip of any other kind, or a damaged one, about which the xlsx reader has more to say. */
export function readOds(bytes: Uint8Array): BookData | null {
  const sizes = new Map<string, number>();
  try {
    unzipSync(bytes, { filter: ({ name, originalSize }) => !sizes.set(name, originalSize) });
  } catch {
    return null;
  }
  if (!sizes.has(MANIFEST) || !(sizes.has("content.xml") || sizes.has("encrypted-package"))) return null;
  checkUnpackedSize([...sizes.values()].reduce((sum, size) => sum + size, 0));
  if (partOf(bytes, MANIFEST).includes("encryption-data"))
    throw new Error("It is protected by a password. Save it again without one.");
  return readOdsContent(partOf(bytes, "content.xml"));
}

function partOf(bytes: Uint8Array, wanted: string): string {
  try {
    let isFound = false;
    // A name that the zip repeats is unpacked once.
    return strFromU8(
      unzipSync(bytes, { filter: ({ name }) => name === wanted && !isFound && (isFound = true) })[wanted],
    );
  } catch {
    throw new Error(CUT_SHORT);
  }
}

/** Also reads a flat .fods file, which is this XML without the zip. */
export function readOdsContent(source: string): BookData {
  if (/<office:(?:text|presentation|drawing)[\s/>]/.test(source) && !source.includes("<office:spreadsheet"))
    throw new Error("It is an OpenDocument file, but not a spreadsheet.");
  const book = new BookBuilder();
  let [row, down, column, asides, paragraphs] = [0, 1, 0, 0, 0];
  let cell: Attributes | null = null;
  let text = "";
  let isInParagraph = false;
  let isError = false;
  let isWhole = false;

  scanMarkup(source, "xml", {
    open(name, written) {
      if (ASIDES.test(name)) asides++;
      if (asides > 0) return;
      if (name === "table") {
        book.addSheet(attributesIn(written).get("name") ?? "");
        row = 0;
      } else if (name === "table-row") [down, column] = [countIn(attributesIn(written), "number-rows-repeated"), 0];
      else if (CELLS.test(name)) {
        [cell, text, paragraphs] = [attributesIn(written), "", 0];
        isError = written.includes('value-type="error"');
      } else if (name === "p" || name === "h") {
        if (paragraphs++ > 0) text += "\n";
        isInParagraph = true;
      } else if (name === "s") {
        const spaces = countIn(attributesIn(written), "c");
        checkTextLength(text.length + spaces, row);
        text += " ".repeat(spaces);
      } else if (name === "tab") text += "\t";
      else if (name === "line-break") text += "\n";
    },
    close(name) {
      if (ASIDES.test(name)) asides--;
      else if (asides > 0) return;
      if (name === "p" || name === "h") isInParagraph = false;
      else if (name === "table-row") row += down;
      else if (name === "spreadsheet") isWhole = true;
      else if (cell && CELLS.test(name)) {
        const across = countIn(cell, "number-columns-repeated");
        book.put(row, column, isError ? errorCell(text) : cellOf(cell, text), down, across);
        column += across;
        cell = null;
      }
    },
    text(more) {
      if (cell && isInParagraph && asides === 0) text += more;
    },
  });
  if (!isWhole) throw new Error(CUT_SHORT);
  return book.finish(["From an .ods file only the values are read: no formulas, styles or charts."]);
}

/** LibreOffice has codes of its own, such as Err:502. */
function errorCell(text: string): TypedCell {
  return { value: { type: "Error", basicValue: text.startsWith("#") ? text : "#VALUE!" } };
}

function cellOf(cell: Attributes, shown: string): TypedCell {
  const number = cell.get("value") ?? shown;
  switch (cell.get("value-type")) {
    case "float":
      // A code such as 00123 may be a number with a format.
      return numberCell(number, /^0\d+$/.test(shown) ? "0".repeat(shown.length) : undefined);
    case "percentage":
      return numberCell(number, /[.,]/.test(shown) ? "0.00%" : "0%");
    case "currency": {
      const code = cell.get("currency") ?? "";
      return numberCell(number, /^[A-Z]{3}$/.test(code) ? `#,##0.00" ${code}"` : "#,##0.00");
    }
    case "date":
      return dateCell(cell.get("date-value") ?? shown);
    case "time":
      return durationCell(cell.get("time-value") ?? "", shown);
    case "boolean":
      return { value: /^(?:true|1)$/i.test(cell.get("boolean-value") ?? shown) };
    default:
      return { value: cell.get("string-value") ?? shown };
  }
}

function durationCell(duration: string, shown: string): TypedCell {
  const parts = /^(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?$/.exec(duration);
  if (!parts) return { value: shown };
  const [days, hours, minutes, seconds] = parts.slice(2).map((part) => Number(part ?? 0));
  const length = days + (hours * 3600 + minutes * 60 + seconds) / 86_400;
  return { value: parts[1] ? -length : length, pattern: "[h]:mm:ss" };
}
