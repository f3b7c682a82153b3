import { readFile } from "../../src/playground/files/readFile";
import { readText } from "../../src/playground/files/text/readText";

const pasted = (text, origin = "paste") => readText(text, origin, false).sheets[0].rows;
const column = (...texts) => pasted(texts.join("\n"), "cells").flat();
const opened = async (bytes) => (await readFile(Buffer.from(bytes), false)).book;

test.each([
  [
    ["1/11/2026", "1/25/2026"],
    [46033, 46047],
  ],
  [
    ["25/1/2026", "1/11/2026"],
    [46047, 46327],
  ],
  [
    ["1.200", "1.200,00"],
    [1200, 1200],
  ],
  [
    ["Amount", "$1,200.50", "(30.00)", "n/a"],
    ["Amount", 1200.5, -30, "n/a"],
  ],
  [
    ["Share", "12%", "7.5%"],
    ["Share", 0.12, 0.075],
  ],
  [
    ["Took", "1:30:00", "0:45:00"],
    ["Took", 1.5 / 24, 0.75 / 24],
  ],
  [["5"], [5]],
  [
    ["Price", "1.1", "1.10"],
    ["Price", 1.1, 1.1],
  ],
])("%j is certain, and becomes %j", (texts, values) => expect(column(...texts)).toEqual(values));

test.each([
  [["1/11/2026", "2/12/2026"]],
  [["1.200", "3.400"]],
  [["1,200", "980"]],
  [["02134", "10001"]],
  [["1-2", "3-4"]],
  [["1.1", "1.10", "1.2"]],
  [["41E2", "7"]],
  [["Seed", "(1)", "(2)"]],
  [["Years", "1994-", "2001-"]],
  [["Car", "07", "4"]],
  [["Lines", "1,3", "1,2,3", "2,4"]],
  [["1234567890123456789", "2"]],
  [["Mar-24", "Apr-24"]], // rule "partial dates"
  [["1:30", "2:45"]], // rule "short durations"
  [["$5", "6 €"]],
  [["200.00 CR", "5.00 DR"]],
  [["=1+1", "+44 20 7946 0958", " padded ", "TRUE"]],
])("%j stays exactly as typed", (texts) => expect(column(...texts)).toEqual(texts));

test("a column that can be read two ways is named, and another column can settle it", () => {
  expect(readText("Day,N\n1/11/2026,1\n2/12/2026,2", "file", false).notes).toEqual([
    expect.stringContaining("two ways: Day."),
  ]);
  expect(pasted("A;B\n1.200;0,5\n3.400;1,25")).toEqual([
    ["A", "B"],
    [1200, 0.5],
    [3400, 1.25],
  ]);
});

test.each([
  ["$1,200.50", '"$"#,##0.00'],
  ["12,50 €", '#,##0.00" €"'],
  ["$1.2M", "#,##0"],
  ["12.50", "0.00"],
  ["7.5%", "0.0%"],
  ["123456789012", "0"],
  ["2026-01-05 14:30", "yyyy-mm-dd hh:mm:ss"],
])("%s is shown as %s", (text, pattern) => expect(readText(text, "cells", false).styles).toEqual([{ n: { pattern } }]));

test("dates count from 1904 in such a workbook", () => {
  expect(readText("2026-01-05", "paste", true).sheets[0].rows).toEqual([[44565]]);
});

test.each([
  [
    'Name,Town\n"Holt, Ann",Ely',
    [
      ["Name", "Town"],
      ["Holt, Ann", "Ely"],
    ],
  ],
  [
    "Ana;1,5\nBo;2,5",
    [
      ["Ana", 1.5],
      ["Bo", 2.5],
    ],
  ],
  ["sep=|\na,b|c\n", [["a,b", "c"]]],
  [
    'a\t"two\nlines"\r\n5" nail\tb\r\n',
    [
      ["a", "two\nlines"],
      ['5" nail', "b"],
    ],
  ],
  ["Holt, Ann\nKerr, Bo", [["Holt, Ann"], ["Kerr, Bo"]]],
  ["Price\n1,5\n2,25", [["Price"], [1.5], [2.25]]],
  ['{"a":1,"b":2}\n{"a":3,"b":4}', [['{"a":1,"b":2}'], ['{"a":3,"b":4}']]],
])("pasted %j lands as %j", (text, rows) => expect(pasted(text)).toEqual(rows));

test.each([
  ["UTF-8 with a mark", Buffer.from("\ufeffCafé,€")],
  ["UTF-16", Buffer.from("\ufeffCafé,€", "utf16le")],
  ["big-endian UTF-16", Buffer.from("\ufeffCafé,€", "utf16le").swap16()],
  ["Windows-1252", Buffer.from("Caf\xe9,\x80", "latin1")],
])("a file in %s is read", async (encoding, bytes) => {
  const { sheets, notes } = await opened(bytes);
  expect(sheets[0].rows).toEqual([["Café", "€"]]);
  expect(notes.some((note) => note.includes("Windows-1252"))).toBe(encoding === "Windows-1252");
});

test("a space after every separator, and a separator that ends every line, are no data", async () => {
  expect((await opened('A, B\nx, "y, z"\nv, w')).sheets[0].rows).toEqual([
    ["A", "B"],
    ["x", "y, z"],
    ["v", "w"],
  ]);
  expect((await opened("A;B;\nx;1;")).sheets[0].rows).toEqual([
    ["A", "B"],
    ["x", 1],
  ]);
});

test.each([
  ["", "empty"],
  ['a,b\nc,"d\ne,f', "Line 2 has a quotation mark"],
  ["\x89PNG\r\n\x1a\n\0\0\0\rIHDR\x01", "not a workbook"],
  [Buffer.concat([Buffer.from("Café,1\nZoë,2\n"), Buffer.from("Jos\xe9,3", "latin1")]), "UTF-8, but line 3"],
  ["<html><table></table></html>", "web page"],
  [`a,${"x".repeat(40_000)}`, "32,767 characters"],
])("file %# is refused with its cause", (text, cause) => expect(opened(text)).rejects.toThrow(cause));
