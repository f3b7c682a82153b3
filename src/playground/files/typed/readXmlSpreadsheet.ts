/** Reads SpreadsheetML 2003, the XML that many exports name .xls. */
import type { BookData } from "../book/bookData";
import { type Attributes, attributesIn, countIn, scanMarkup } from "../markup/scanMarkup";
import { BookBuilder, CUT_SHORT, dateCell, numberCell, type TypedCell } from "./bookBuilder";

const NAMED_FORMATS = new Map([
  ["Fixed", "0.00"],
  ["Standard", "#,##0.00"],
  ["Currency", "#,##0.00"],
  ["Euro Currency", '#,##0.00" €"'],
  ["Percent", "0.00%"],
  ["Scientific", "0.00E+00"],
]);
/** These depend on the reader's settings, so the value decides how it is shown. */
const UNSETTLED_FORMAT = /^(?:General(?: \w+)?|\w+ (?:Date|Time)|\w+\/(?:No|False|Off)|@)$/;

export function readXmlSpreadsheet(source: string): BookData {
  const book = new BookBuilder();
  const patterns = new Map<string | undefined, string>();
  let styleId = "";
  let [row, nextRow, column, nextColumn] = [0, 0, 0, 0];
  let cell: Attributes = new Map();
  let type: string | null = null;
  let text = "";
  let isInComment = false;
  let isWhole = false;

  scanMarkup(source, "xml", {
    open(name, written) {
      if (name === "comment") isInComment = true;
      if (isInComment) return;
      const attributes = attributesIn(written);
      if (name === "style") styleId = attributes.get("id") ?? "";
      else if (name === "numberformat") {
        const format = attributes.get("format") ?? "General";
        if (!UNSETTLED_FORMAT.test(format)) patterns.set(styleId, NAMED_FORMATS.get(format) ?? format);
      } else if (name === "worksheet") {
        book.addSheet(attributes.get("name") ?? "");
        nextRow = 0;
      } else if (name === "row") {
        row = countIn(attributes, "index", nextRow + 1) - 1;
        nextRow = row + 1 + countIn(attributes, "span", 0);
        nextColumn = 0;
      } else if (name === "cell") {
        cell = attributes;
        column = countIn(cell, "index", nextColumn + 1) - 1;
        nextColumn = column + 1 + countIn(cell, "mergeacross", 0);
      } else if (name === "data") [type, text] = [attributes.get("type") ?? "String", ""];
    },
    close(name) {
      if (name === "comment") isInComment = false;
      else if (name === "workbook") isWhole = true;
      else if (name === "data" && type !== null) {
        book.put(row, column, cellOf(type, text, patterns.get(cell.get("styleid"))));
        type = null;
      }
    },
    text(more) {
      if (type !== null) text += more;
    },
  });
  if (!isWhole) throw new Error(CUT_SHORT);
  return book.finish(["From an XML spreadsheet only the values and number formats are read: no formulas or styles."]);
}

function cellOf(type: string, text: string, pattern: string | undefined): TypedCell {
  if (text === "") return { value: null };
  if (type === "Number") return numberCell(text, pattern);
  if (type === "DateTime") return dateCell(text, pattern);
  if (type === "Boolean") return { value: /^\s*(?:1|true)/i.test(text) };
  return { value: type === "Error" ? { type: "Error", basicValue: text } : text.replace(/\r\n?/g, "\n") };
}
