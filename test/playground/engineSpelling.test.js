import { forEngine, onOneLine } from "../../src/playground/sheet/engineSpelling";

const TABLES = { Plain: {}, Totalled: { showFooter: true } };

test.each([
  ["=ROWS(Plain)", "=ROWS(CHOOSE(1,Plain))"],
  ['=LET(\nx, A1#,\nx&"\n#")', '=LET( x, ANCHORARRAY(A1), x&"\n#")'],
  ["=Plain[[#Headers],[#Data]]", "=Plain[#All]"],
  ["=Totalled[[#Headers],[#Data],[a]:[b]]", "=WITHOUTTOTALS(Totalled[[#All],[a]:[b]])"],
  ["=IFERROR(Plain[[#Data],[a]],#REF!)", "=IFERROR(Plain[[#Data],[a]],#REF!)"],
])("the engine reads %j as %j", (typed, read) => {
  expect(forEngine(typed, (name) => TABLES[name])).toBe(read);
});

test("a formula on one line keeps the line breaks in its texts", () => {
  expect(onOneLine('=LET(\n  x, "a,\n  b",\n  x)')).toBe('=LET(x, "a,\n  b", x)');
});
