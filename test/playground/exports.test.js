import { strToU8, zipSync } from "fflate";
import { allowedSheetName } from "../../src/playground/files/book/sheetName";
import { readFile } from "../../src/playground/files/readFile";

const open = (content, language, chosen) => readFile(Buffer.from(content), false, language, chosen);
const rowsOf = async (...given) => (await open(...given)).book.sheets[0].rows;
/** Each row as JSON without its brackets and trailing empty cells, which keeps the tables below short. */
const linesOf = async (...given) =>
  (await rowsOf(...given))
    .map((row) =>
      JSON.stringify(row)
        .slice(1, -1)
        .replace(/(?:^null|,null)+$/, ""),
    )
    .join(" / ");

const xml = (rows) =>
  `<?xml version="1.0"?><Workbook><Worksheet ss:Name="A"><Table>${rows}</Table></Worksheet></Workbook>`;
const data = (type, text, attributes = "") => `<Cell ${attributes}><Data ss:Type="${type}">${text}</Data></Cell>`;
const ods = (rows, manifest = "<manifest/>") =>
  zipSync({
    "META-INF/manifest.xml": strToU8(manifest),
    "content.xml": strToU8(
      `<office:spreadsheet><table:table table:name="A">${rows}</table:table></office:spreadsheet>`,
    ),
  });
const row = (cells, times = 1) => `<table:table-row table:number-rows-repeated="${times}">${cells}</table:table-row>`;
const cell = (attributes, inner = "") => `<table:table-cell ${attributes}>${inner}</table:table-cell>`;
const ONE = 'office:value-type="float" office:value="1"';

test.each([
  ["a comment with a comma and a quote", '# a, "b\n#\nA,B\nx,1', '"# a, \\"b" / "#" / "A","B" / "x",1'],
  ["a heading that is #", "#,Name\n1,Ann", '"#","Name" / 1,"Ann"'],
  ["values that start with #", "#12,Ann\n#13,Bo\n#14,Cy", '"#12","Ann" / "#13","Bo" / "#14","Cy"'],
  ["a first [", "[1] Q,Score\nx,4", '"[1] Q","Score" / "x",4'],
  ["text as a formula", 'A,B\n="12",="1,2"\n"=""34""",=1+1', '"A","B" / "12","1,2" / "34","=1+1"'],
  ["a spaced title", "Sales, May\nA,B,C\nx, y,1\nz,w,2", '"Sales"," May" / "A","B","C" / "x"," y",1 / "z","w",2'],
  ["a title over a spaced table", "Sales,May\nA, B, C\nx, y, 1", '"Sales","May" / "A","B","C" / "x","y",1'],
  [
    "HTML with spans and unclosed cells",
    '<table><tr><th colspan=2>A<th title="a>b">B<tr><td rowspan="2">x<td>&euro;&#233;&amp;lt;<td>1<tr><td>a<br>b<td>2',
    '"A",null,"B" / "x","€é&lt;",1 / null,"a\\nb",2',
  ],
  [
    "HTML with scripts and a table for layout",
    "<html><script>'<td>no'</script><style>b{}</style><!-- <td>no --><h1>Bank</h1><table><tr><td><table><tr><td>A<td>B<tr><td>x<td><table><tr><td>5</table></table></table>",
    '"Bank" / "A","B" / "x",5',
  ],
  ["HTML that marks text", `<table><tr><td>A<tr><td style='mso-number-format:"\\@"'>12</table>`, '"A" / "12"'],
  ["HTML in a code page", Buffer.from('<meta charset="windows-1251"><table><td>\xc4\xe0', "latin1"), '"Да"'],
  [
    "an XML spreadsheet",
    xml(
      `<Row>${data("String", "12", 'ss:MergeAcross="1"')}${data("Number", "1.5")}</Row><Row ss:Index="3"><Cell/>${data("DateTime", "2026-01-11T12:00:00.000", 'ss:Index="3"')}<Cell><Comment><Data>no</Data></Comment></Cell></Row>`,
    ),
    '"12",null,1.5 /  / null,null,46033.5',
  ],
  [
    "ods with repeats",
    ods(
      row(cell(`${ONE} table:number-columns-repeated="2"`) + cell('table:number-columns-repeated="16000"'), 2) +
        row(
          cell(
            "",
            '<office:annotation><text:p>no</text:p></office:annotation><text:p>a<text:s text:c="2"/>b</text:p>',
          ) + cell('office:value-type="time" office:time-value="PT36H00M00S"'),
        ) +
        row(cell('table:number-columns-repeated="16384"'), 1_048_000),
    ),
    '1,1 / 1,1 / "a  b",1.5',
  ],
  [
    "JSON",
    '[{"id":12345678901234567890,"2024":"12","to":{"town":"Ely"}},{"tags":["a"],"id":true}]',
    '"id","2024","to.town","tags" / "12345678901234567890","12","Ely" / true,null,null,"[\\"a\\"]"',
  ],
  ["wrapped JSON", '{"page":1,"items":[{"a":1},{"a":2}]}', '"page",1 /  / "a" / 1 / 2'],
  ["JSON Lines", '{"a":1}\r\n\r\n{"b":"=1"}\r\n', '"a","b" / 1 / null,"=1"'],
])("%s opens", async (_, content, lines) => expect(await linesOf(content)).toBe(lines));

test.each(["|", ";"])("a %s in every row but the header is inside a field", async (mark) => {
  expect((await rowsOf(`Film,Tags\n${`A,x${mark}y\n`.repeat(40)}`))[1]).toEqual(["A", `x${mark}y`]);
});

test("decimal commas under a title with a comma do not separate", async () => {
  expect((await rowsOf(`Sales, May\nA;B\n${"x;1,5\n".repeat(40)}`))[2]).toEqual(["x", 1.5]);
});

test("the code page follows the language, and the user can choose another", async () => {
  const bytes = Buffer.from("\xc4\xe0;25.01.2026", "latin1");
  expect((await open(bytes, "ru-RU")).choices).toEqual({
    separator: ";",
    encoding: "windows-1251",
    dateOrder: "dayFirst",
  });
  expect(await linesOf(bytes, "ru-RU", { encoding: "windows-1252", separator: "" })).toBe('"Äà;25.01.2026"');
  await expect(open(bytes, "ru-RU", { encoding: "utf-8" })).rejects.toThrow("not UTF-8");
});

test.each([
  ["dayFirst", 46327],
  ["monthFirst", 46033],
])("the order %s settles the dates, and no numbers", async (dateOrder, serial) => {
  const rows = await rowsOf("Day;N\n1/11/2026;1.200\n2/12/2026;3.400", "en", { dateOrder });
  expect(rows[1]).toEqual([serial, "1.200"]);
});

test("no sheet is named History", () => expect(allowedSheetName("history", [])).toBe("history 2"));

test.each([
  [ods(row(cell(`${ONE} table:number-columns-repeated="16000"`), 1_000_000)), "3 million cells"],
  [ods(row(cell("", '<text:p><text:s text:c="999999999"/></text:p>'))), "32,767 characters"],
  [ods("", "<manifest:encryption-data/>"), "password"],
  [`<table>${"<tr><td colspan=1000>a<td>b".repeat(4000)}`, "3 million cells"],
  [xml(`<Row ss:Index="2000000">${data("Number", 1)}</Row>`), "rows or"],
  [xml(`<Row>${data("Number", 1)}</Row>`).slice(0, -20), "incomplete"],
  ['<?xml version="1.0"?><invoice/>', "not a spreadsheet"],
  ['{"a":1}\n{"a":2}\n{"a":', "line 3"],
  ["[".repeat(100_000), "nested deeper"],
  ["[]", "empty"],
])("file %# is refused with its cause", (content, cause) => expect(open(content)).rejects.toThrow(cause));
