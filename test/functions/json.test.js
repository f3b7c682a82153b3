import { readArray } from "../../src/reference/notation";
import { column, times } from "../support/ranges";
import { cases, failure, sift } from "../support/sift";

test.each([
  ["5", "", "", '{"value";5}'],
  ["\ufeff null ", "", "", '{"value";""}'],
  ['[1,"a",[2,{"b":1.50}],{}]', "", "", '{"value";1;"a";"[2,{""b"":1.50}]";""}'],
  ['{"a":1,"b":{},"a":2,"__proto__":[]}', "", "", '{"a","b","__proto__";2,"{}","[]"}'],
  ['{"t":"\\u00e9\\ud83d\\ude00\\/\\""}', "", "", '{"t";"é😀/"""}'],
  [
    "[1234567890123456,123456789012345,0.12345678901234567890,1e400,1E2,-0,0.30000000000000004]",
    "",
    "",
    '{"value";"1234567890123456";123456789012345;"0.12345678901234567890";"1e400";100;0;0.30000000000000004}',
  ],
  ['{"a":[1,2],"b":[{"c":3}]}', "", "", '{"a","b.c";1,3;2,""}'],
  ['{"a":[],"b":[]}', "", "", '{"a","b"}'],
  ['[{"x":null},{"x":{"y":1}}]', "", "", '{"x.y";"";1}'],
  ['{"a.b":1,"a":{"b":2}}', "", "", '{"a.b","a.b";1,2}'],
  ['{"a":{"id":1,"n":2},"b":{"id":3}}', "", "leaf", '{"a.id","n","b.id";1,2,3}'],
  [
    '{"k":1,"x":[1,2],"y":["a","b"],"z":[]}',
    "",
    "expand",
    '{"k","x","y","z";1,1,"a","";1,1,"b","";1,2,"a","";1,2,"b",""}',
  ],
  ['{"a":1,"b":2,"l":[{"a":1,"c":2}]}', "", "omit=a omit=b", '{"l.c";2}'],
  ['{"r":[{"n":1},{"n":2}]}', "r.2", "", '{"n";2}'],
  ['{"r":[{"n":1},{"n":2}]}', "$.r.n", "", '{"value";1;2}'],
  ['{"x":{"p":[7]},"y":{"p":[8,9]}}', "*.p.*", "", '{"key1","key2","value";"x",1,7;"y",1,8;"y",2,9}'],
  ['{"a.b":{"c":1}}', "a.b", "", '{"c";1}'],
  ["[]", "", "ifempty=none", '"none"'],
  ['{"r":{}}', "r.*.x", "ifempty=none", '{"none"}'],
])("FROMJSON reads %s (%s) (%s)", (json, path, options, table) => {
  expect(sift("FROMJSON", json, path, options)).toEqual(readArray(table));
});

test.each([
  ["[1,]", 4],
  ['{"a":1,}', 8],
  ["{a:1}", 2],
  ['{"a" 1}', 6],
  ["[1 2]", 4],
  ["[01]", 3],
  ["[1.]", 2],
  ["-", 1],
  ["1 2", 3],
  ['["a\\x"]', 2],
  ['["a\tb"]', 2],
  ['"open', 1],
  ["[NaN]", 2],
  ["// c\n1", 1],
  ["['a']", 2],
  ["[tru]", 2],
  ["[1}", 3],
])("broken JSON %j is reported at position %d", (json, position) => {
  expect(sift("FROMJSON", json)).toEqual(failure(`JSON .*position ${position},`));
});

test("several cells are a document each or, failing that, one in parts", () => {
  expect(sift("FROMJSON", column(['{"a":1}', null, '{"b":2}']))).toEqual(readArray('{"a","b";1,"";"",2}'));
  expect(sift("FROMJSON", column(['[{"a":"x', " ", 'y"},', 5, "]"]))).toEqual(readArray('{"a","value";"x y","";"",5}'));
  expect(sift("FROMJSON", column(["1", "{x"]))).toEqual(failure("row 2 of text is broken at position 2"));
  expect(sift("FROMJSON", column(["[1,", "2,,"]))).toEqual(failure("row 2 of text is broken at position 3"));
  expect(sift("FROMJSON", column(["{x", "1"]), null, "skip")).toEqual([["value"], [1]]);
});

test("FROMJSON names a wrong path and keeps to its limits", () => {
  const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);
  const lists = JSON.stringify({
    id: 1,
    ...Object.fromEntries(times(8, (at) => [`l${at}`, times(10, (item) => item)])),
  });
  expect(sift("FROMJSON", '{"data":{"items":[]}}', "data.Items")).toEqual(failure('no "Items"'));
  expect(sift("FROMJSON", nested(200))).toHaveLength(2);
  expect(sift("FROMJSON", nested(201))).toEqual(failure("200"));
  expect(sift("FROMJSON", lists, null, "expand")).toEqual(failure("1,048,576 rows"));
});

cases(`
// TOJSON
TOJSON({"2","1","__proto__";"007",TRUE," "}) → "[{""2"":""007"",""1"":true,""__proto__"":null}]"
TOJSON({"a","a.b","No.",,;1,2,3,4,}) → "[{""a"":1,""a.b"":2,""No."":3,""column4"":4}]"
TOJSON({"a","b";1,;2,3},"columns") → "{""a"":[1,2],""b"":[null,3]}"
TOJSON({"a","b"}) → "[]"
TOJSON({"East",1;"east ",2;"West",3},"nested") → "{""East"":[1,2],""West"":3}"
TOJSON({"a";#N/A},,"skip") → "[{""a"":null}]"
TOJSON({"a";#REF!}) ✗ row 2 of table, #REF!
TOJSON({"a","a";1,2}) ✗ two columns named "a"
TOJSON({"a",1;"a:b",2},"nested","path=:") ✗ row 2.*both a value and other keys
TOJSON({1;2},"nested") ✗ two columns or more
`);

test("long JSON is refused, or spilled in parts of whole characters that read back", () => {
  const table = [["t"], ...times(30, (row) => [`${"x".repeat(row)}${"👨‍👩‍👧".repeat(500)}`])];
  const parts = sift("TOJSON", table, null, "parts");
  expect(sift("TOJSON", table)).toEqual(failure("32,767.*parts"));
  expect(parts.length).toBeGreaterThan(3);
  for (const [part] of parts.slice(0, -1)) expect(part).toMatch(/(👧|[ -~])$/u);
  expect(sift("FROMJSON", parts)).toEqual(table);
});

test("JSON Lines in one cell are a record each, and a broken line is reported where it stands", () => {
  expect(sift("FROMJSON", '{"a":1}\r\n\r\n{"a":2}\n')).toEqual([["a"], [1], [2]]);
  expect(sift("FROMJSON", '{\n"a":1\n}')).toEqual([["a"], [1]]);
  expect(sift("FROMJSON", '{"a":1}\n{"a":}')).toEqual(failure("position 14,"));
});

cases(`
// decimals of 17 digits, and dots in headings
FROMJSON("[0.10000000000000001,0.123456789012345678,12345678901234567]") → {"value";0.1;"0.123456789012345678";"12345678901234567"}
TOJSON({"No. of items","a.Amt. paid";1,2}) → "[{""No. of items"":1,""a"":{""Amt. paid"":2}}]"
`);

cases(`
// TOJSON rows
TOJSON({"T",;"a","a";,;"1",TRUE;,},"rows") → {"[[""T"",null],[""a"",""a""],[null,null],[""1"",true]]"}
TOJSON({"a";1},"rows","headers") → {"[[""a""],[1]]"}
TOJSON({1,#N/A},"rows","skip") → {"[[1,null]]"}
TOJSON({1,2},"rows","path=/") ✗ "nested" only
`);
