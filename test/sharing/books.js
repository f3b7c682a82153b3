import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { blockAt } from "../../src/xlsx/address";
import { readBook } from "../../src/xlsx/book";
import { Package } from "../../src/xlsx/package";
import { Sheet } from "../../src/xlsx/sheet";

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

export const SORT = "_xldudf_SIFT_SORTMIXED(Z1:Z9)";

export function links(...targets) {
  const items = targets.map(
    ([kind, target], at) => `<Relationship Id="rId${at + 1}" Type="${OFFICE}/${kind}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${items.join("")}</Relationships>`;
}

/** A cell as Excel writes it. `f` is its whole formula element, and `v` is left out for a cell with no value. */
export function cell(at, v, f = "", attributes = "") {
  return `<c r="${at}"${attributes && ` ${attributes}`}>${f}${v === undefined ? "" : `<v>${v}</v>`}</c>`;
}

export const formula = (at, v, text, attributes) => cell(at, v, `<f>${text}</f>`, attributes);
export const spill = (range, v, text = SORT, attributes = "") =>
  cell(range.split(":")[0], v, `<f t="array" ref="${range}" ca="1">${text}</f>`, `${attributes} cm="1"`.trim());
export const spilled = (at, v, attributes) => cell(at, v, '<f ca="1"/>', attributes);
export const name = (called, text, attributes = "") =>
  `<definedName name="${called}" ${attributes}>${text}</definedName>`;

function sheetPart({ cells, after = "" }) {
  const rows = [];
  for (const xml of cells) (rows[/r="[A-Z]+(\d+)/.exec(xml)[1]] ??= []).push(xml);
  const data = rows.map((row, number) => `<row r="${number}">${row.sort().join("")}</row>`).join("");
  return `<worksheet ${MAIN} xmlns:r="${OFFICE}"><sheetData>${data}</sheetData>${after}</worksheet>`;
}

/** `sheets` has each sheet's cells, or `{ cells, after, state }`. `linked` has the workbook's other parts, as [kind, path, xml]. */
export function bookOf(sheets, { names = [], linked = [], parts = {}, rootLinks = [] } = {}) {
  const all = Object.entries(sheets).map(([title, sheet], at) => ({
    title,
    path: `worksheets/sheet${at + 1}.xml`,
    ...(Array.isArray(sheet) ? { cells: sheet } : sheet),
  }));
  const list = all.map(
    ({ title, state = "visible" }, at) =>
      `<sheet name="${title}" sheetId="${at + 1}" state="${state}" r:id="rId${at + 1}"/>`,
  );
  const owned = [...all.map((sheet) => ["worksheet", sheet.path, sheetPart(sheet)]), ...linked];
  const overrides = [
    ["xl/workbook.xml", `${TYPE}.sheet.main+xml`],
    ...owned.map(([kind, path]) => [`xl/${path}`, `${TYPE}.${kind}+xml`]),
    ...Object.keys(parts).flatMap((path) => (path.endsWith(".xml") ? [[path, "application/xml"]] : [])),
  ].map(([path, type]) => `<Override PartName="/${path}" ContentType="${type}"/>`);
  return zipOf({
    "[Content_Types].xml": `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${overrides.join("")}</Types>`,
    "_rels/.rels": links(["officeDocument", "xl/workbook.xml"], ...rootLinks),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${OFFICE}"><sheets>${list.join("")}</sheets>${names.length > 0 ? `<definedNames>${names.join("")}</definedNames>` : ""}</workbook>`,
    "xl/_rels/workbook.xml.rels": links(...owned),
    ...Object.fromEntries(owned.map(([, path, xml]) => [`xl/${path}`, xml])),
    ...parts,
  });
}

export function zipOf(parts) {
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])), { level: 1 });
}

export function partsOf(bytes) {
  return Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, part]) => [path, strFromU8(part)]));
}

function sheetsOf(bytes) {
  const zip = new Package(bytes);
  const book = readBook(zip);
  return new Map(book.sheets.map(({ name: title, part }) => [title, new Sheet(zip.xml(part), book)]));
}

/** Gives a function from a sheet's name and an address to the cell. */
export function cellsOf(bytes) {
  const sheets = sheetsOf(bytes);
  return (title, address) => sheets.get(title).cellAt(blockAt(address).startRow, blockAt(address).startColumn);
}

/** Every value, by sheet, row and column. */
export function valuesOf(bytes) {
  const values = {};
  for (const [title, { rows }] of sheetsOf(bytes))
    rows.forEach((row, down) =>
      row.cells.forEach(({ value }, across) => value !== null && (values[`${title} ${down} ${across}`] = value)),
    );
  return values;
}
