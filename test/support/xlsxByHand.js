import { strToU8, zipSync } from "fflate";

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

function relationships(targets) {
  const items = targets.map(
    ([type, target], at) => `<Relationship Id="r${at + 1}" Type="${OFFICE}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${items.join("")}</Relationships>`;
}
const text = (at, value) => `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
const number = (at, value, style = 0) => `<c r="${at}" s="${style}"><v>${value}</v></c>`;
const formula = (at, source, value, attributes = "") =>
  `<c r="${at}"><f ${attributes}>${source}</f><v>${value}</v></c>`;

/** A small workbook in Excel's own spelling, written without the library that reads it. */
export function xlsxByHand({ is1904 = false, hasLocalNames = false, parts = {} } = {}) {
  const sales = [
    [text("A1", "Code"), text("B1", "Day"), text("C1", "Amount"), text("D1", "Twice"), text("F1", "Notes, merged")],
    [
      text("A2", "007"),
      number("B2", is1904 ? 44565 : 46027, 1),
      number("C2", 1200.5, 2),
      formula("D2", "C2*2", 2401, 't="shared" ref="D2:D3" si="0"'),
      '<c r="F2" t="e"><v>#DIV/0!</v></c>',
      text("G2", "#N/A"),
    ],
    [
      text("A3", "=1+1"),
      text("B3", "2026-01-04"),
      number("C3", 3, 2),
      formula("D3", "", 6, 't="shared" si="0"'),
      '<c r="F3" t="b"><v>1</v></c>',
      number("G3", 60.5, 3),
    ],
  ];
  const results = [
    [
      formula("A1", "SUM(Sales[Amount])*Rate", 2407),
      formula("B1", "_xldudf_SIFT_SORTMIXED(Sales[Amount])", 3, 't="array" ref="B1:B2"'),
      formula("C1", "NOSUCHFUNCTION(1)", 42),
    ],
    [number("A2", 2), number("B2", 1200.5)],
  ];
  let names = '<definedName name="Rate">Results!$A$2</definedName>';
  if (hasLocalNames) {
    names = `<definedName name="Rate" localSheetId="0">'Sales data'!$C$3</definedName>
      <definedName name="Rate" localSheetId="1">Results!$A$2</definedName>`;
    sales.push([], [formula("A5", "Rate*10", 30)]);
    results.push([formula("A3", "Rate*10", 20)]);
  }
  const sheet = (rows, rest = "") =>
    `<worksheet ${MAIN} xmlns:r="${OFFICE}"><sheetData>${rows.map((row, at) => `<row r="${at + 1}">${row.join("")}</row>`).join("")}</sheetData>${rest}</worksheet>`;
  const files = {
    "[Content_Types].xml":
      '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="xml" ContentType="application/xml"/></Types>',
    "_rels/.rels": relationships([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${OFFICE}"><workbookPr date1904="${Number(is1904)}"/>
      <sheets><sheet name="Sales data" sheetId="1" r:id="r1"/><sheet name="Results" sheetId="2" r:id="r2"/></sheets>
      <definedNames>${names}</definedNames></workbook>`,
    "xl/_rels/workbook.xml.rels": relationships([
      ["worksheet", "worksheets/sheet1.xml"],
      ["worksheet", "worksheets/sheet2.xml"],
      ["styles", "styles.xml"],
    ]),
    "xl/styles.xml": `<styleSheet ${MAIN}><numFmts><numFmt numFmtId="164" formatCode="yyyy-mm-dd"/></numFmts>
      <fonts><font/><font><b/></font></fonts>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="4" fontId="1" applyFont="1"/><xf numFmtId="46"/></cellXfs></styleSheet>`,
    "xl/worksheets/sheet1.xml": sheet(
      sales,
      '<mergeCells><mergeCell ref="F1:G1"/></mergeCells><tableParts><tablePart r:id="r1"/></tableParts>',
    ),
    "xl/worksheets/_rels/sheet1.xml.rels": relationships([["table", "../tables/table1.xml"]]),
    "xl/tables/table1.xml": `<table ${MAIN} id="1" name="Sales" displayName="Sales" ref="A1:D3"><tableColumns>
      ${["Code", "Day", "Amount", "Twice"].map((name, at) => `<tableColumn id="${at + 1}" name="${name}"/>`).join("")}</tableColumns></table>`,
    "xl/worksheets/sheet2.xml": sheet(results),
    ...parts,
  };
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)]))));
}
