import { column, times } from "../support/ranges";
import { cases, failure, formula, sift } from "../support/sift";

cases(`
// FILTERBY values match as keys do
FILTERBY({"Id","V";1,"5";2,5;3,"05";4,"$5.00"},{"V";"=5"},1) → {"Id";1;2;4}
FILTERBY({"Id","V";1,"O’Neil ";2,;3,#N/A;4,"x"},{"V";"<>o'neil"},1) → {"Id";2;3;4}
FILTERBY({"Id","V";1,"14 Mar 2024";2,45365;3,45366},{"V";"2024-03-14"},1) → {"Id";1;2}
FILTERBY({"Id","V";1,TRUE;2,"a";3,#N/A},{"V";TRUE;"=#N/A"},1) → {"Id";1;3}
FILTERBY({"Id","V";1,"a";2,"A"},{"V";"a"},1,"case") → {"Id";1}
FILTERBY({"Id","V";1,"a*";2,"ab"},{"V";"a~*"},1) → {"Id";1}
// comparisons
FILTERBY({"Id","V";1,"1.200,50";2,"n/a";3,"900,00";4,},{"V";">1000"},1) → {"Id";1}
FILTERBY({"Id","V";1,0.30000000000000004;2,0;3,0.31},{"V","V";"<=0.3",">0"},1) → {"Id";1}
FILTERBY({"Id","V";1,"1:02:10";2,"58:45"},{"V";"<59:00"},1) → {"Id";2}
FILTERBY({"Id","V";1,"13/04/2024";2,"02/04/2024"},{"V";">03/04/2024"},1) → {"Id";1}
FILTERBY({"Id","V";1,"apple";2,"Pear"},{"V";">=m"},1) → {"Id";2}
FILTERBY({"Id","V";1,45365;2,45400},{"V";">3/4/2024"}) ✗ criteria, "3/4/2024" can be read two ways
FILTERBY({"Id","V";1,"3/4/2024"},{"V";">2024-03-20"}) ✗ "3/4/2024" can be read two ways
FILTERBY({"Id","V";1,"900,5"},{"V";">1.200"}) ✗ "1.200" can be read two ways
FILTERBY({"Id","V";1,"5 DR"},{"V";">1"}) ✗ negative=
FILTERBY({"Id","V";1,5},{"V";">1O"}) ✗ ">1O" has no number or date
// patterns, blanks and layout
FILTERBY({"Id";1001;2001;"10x"},{"Id";"10*"}) → {"Id";1001;"10x"}
FILTERBY({"Id","V";1,"AB12";7,"ab";9,"x"},{"V","Id";"^ab",">1"},2,"regex") → {"V";"ab"}
FILTERBY({"Id","V";1,"a";2,},{"V",;"<>",;,},{"V",1}) → {"V","Id";"a",1}
FILTERBY({"Report",;"Id","V";1,"a"},{"V";"b"}) → {"Id","V"}
FILTERBY({1,"a";2,"b"},{2;"b"},,"noheaders") → {2,"b"}
FILTERBY({"Id","V";1,"a"},{"V",;"a","b"}) ✗ "b" has no column name
// LOOKUPBY
LOOKUPBY({"a","b","z"},{"a",1;"b",2},,,"fill=-") → {1,2,"-"}
LOOKUPBY({"a",2},{"a",1,"x";"a",2,"y"}) → "y"
LOOKUPBY({"Id";2;"Id"},{"Town","Id";"Rye",2},"Id",,"fill=?") → {"Town";"Rye";"?"}
LOOKUPBY({#REF!;;"a"},{#REF!,1;,2;"a",}) → {#VALUE!;"";""}
LOOKUPBY({"a";"b"},{"a",1;"b",7;"A",2},,,"many=last") → {2;7}
LOOKUPBY("a",{"a","x";"a","y"},,,"many=join sep=/") → "x/y"
LOOKUPBY("a",{"a","Ely";"a","ELY "}) → "Ely"
LOOKUPBY({"B";"z"},{"a";"b"},,,"fill=no") → {"b";"no"}
LOOKUPBY({1,2;3,4},{1,2,3},1) ✗ keys has 2 columns but on has 1
LOOKUPBY(1,{1,2},,,"within=1") ✗ within needs match=
// approximate keys
LOOKUPBY({5;10;15;25;"x";},{20,"b";10,"a"},,,"match=after") → {"a";"a";"b";#N/A;#VALUE!;""}
LOOKUPBY({15;15.1},{20,"b";10,"a"},,,"match=nearest") → {"a";"b"}
LOOKUPBY(1.1,{1,"a"},,,"match=before within=0.1") → "a"
LOOKUPBY("03/04/2024",{"13/03/2024","a";"01/03/2024","b"},,,"match=before") → "a"
LOOKUPBY("03/04/2024",{45000,"a"},,,"match=before") ✗ two ways
LOOKUPBY(5,{1,"a";"n/a","b"},,,"match=before") ✗ row 2 of column 1 of table, "n/a"
LOOKUPBY(5,{1,"a";1,"b"},,,"match=before") → #VALUE!
`);

test.each([
  ["Harbor Cafe", 'did you mean "Harbour Cafe"'],
  ["Kiln Bakery", 'did you mean "Kiln Bakery Ltd"'],
  ["00712", "did you mean 712"],
  ["AB12", 'did you mean "AB-12"'],
  [713, "713 is not in table; add fill="],
  ["Zebra", "add fill="],
])("the missing key %s says: %s", (key, hint) => {
  const table = ["Harbour Cafe", "Kiln Bakery Ltd", 712, "AB-12"].map((known) => [known, 1]);
  expect(sift("LOOKUPBY", key, table)).toEqual([[failure(hint, "#N/A")]]);
});

test("only the first 100 missing keys are named", () => {
  const result = sift("LOOKUPBY", column(times(101, (at) => `key ${at}`)), [["a", 1]]);
  expect(result.slice(99).flat()).toEqual([failure('"key 99"', "#N/A"), failure("This key", "#N/A")]);
});

test("matches that differ name their rows and the way out", () => {
  expect(formula('LOOKUPBY("a",{"a",1;"b",1;"a",2})')).toEqual([[failure("Rows 1 and 3.*many=")]]);
});

cases(`
// LOOKUPBY match=between
LOOKUPBY({10;"20";15;-5;;#DIV/0!;"x"},{20,,"high";,"10","low"},,,"match=between") → {"low";"high";#N/A;"low";"";#DIV/0!;#VALUE!}
LOOKUPBY({5,25},{1,10,"a";20,30,"b"},,,"match=between") → {"a","b"}
LOOKUPBY({"Kg";5;50},{"Rates",,;"From","To","Fee";1,10,3;11,20,4;21,30,5;"Total",,12},{"From","To"},"Fee","match=between, headers, fill=0") → {"Fee";3;0}
LOOKUPBY({"Item","Day";"Pen",5;"ink",5;"cap",5},{"Item","From","To","P";"ink",1,9,7;"pen",1,9,8},{"Item","From","To"},,"match=between") → {"P";8;7;#N/A}
LOOKUPBY({"2024-03-31 18:00";45383},{"01/03/2024","31/03/2024","a";"01/04/2024",,"b"},,,"match=between") → {"a";"b"}
LOOKUPBY({1;5},{1,9,"a";5,6,"b";0,2,"a"},,,"match=between") → {"a";#VALUE!}
LOOKUPBY({1;5},{1,9,"$1";5,6,"€2";0,2,3},,,"match=between, many=sum") → {4;#VALUE!}
LOOKUPBY({1;5;9},{1,9,;5,6,"x";0,2,3},,,"match=between, many=sum") → {3;#VALUE!;0}
LOOKUPBY({1;5;9},{1,9,;5,6,#N/A;0,2,3},,,"match=between, many=join") → {"3";#N/A;""}
LOOKUPBY({5;15},{1,"soon","a";11,20,"b"},,,"match=between, skip") → {#N/A;"b"}
LOOKUPBY(5,{1,"soon","a";11,20,"b"},,,"match=between") ✗ "soon"
LOOKUPBY(5,{1,2,"a";9,3,"b"},,,"match=between") ✗ row 2.*From is above To
LOOKUPBY(5,{1,9,"a"},1,,"match=between") ✗ From and To
LOOKUPBY(5,{1,9,"a"},,,"match=between, within=1") ✗ within needs
// rule "limits as days"
LOOKUPBY({45351.75;45352},{45292,45351,"a";45352,2958465,"b"},,,"match=between") → {"a";"b"}
LOOKUPBY(45351.75,{45351.5,45351,"a"},,,"match=between") → {"a"}
LOOKUPBY(45351.75,{45292,45351.5,"a"},,,"match=between") → {#N/A}
LOOKUPBY(50000.5,{40000,50000,"a";50000,60000,"b"},,,"match=between") → {"b"}
LOOKUPBY(10.5,{1,10,"a"},,,"match=between") → {#N/A}
`);

test.each([
  ["first", (values) => values[0]],
  ["last", (values) => values.at(-1)],
  ["sum", (values) => values.reduce((sum, value) => sum + value)],
  ["join", (values) => values.join(", ")],
])("LOOKUPBY match=between with many=%s agrees with a plain search", (many, answer) => {
  const table = times(70, (row) => [(row * 37) % 90, ((row * 37) % 90) + ((row * 11) % 25), row + 1]);
  const keys = times(130, (row) => [(row * 7) % 125]);
  const expected = keys.map(([key]) => {
    const values = table.filter(([from, to]) => from <= key && key <= to).map((row) => row[2]);
    return [values.length > 0 ? answer(values) : "none"];
  });
  expect(sift("LOOKUPBY", keys, table, null, null, `match=between, fill=none, many=${many}`)).toEqual(expected);
});

test("LOOKUPBY match=between sums 50,000 ranges that all overlap", () => {
  const keys = times(50_000, (row) => [row]);
  const table = keys.map(([from]) => [from, 1e6, 1]);
  expect(sift("LOOKUPBY", keys, table, null, null, "match=between, many=sum").at(-1)).toEqual([50_000]);
});

cases(`
// FILTERBY of whole groups
FILTERBY({"K","N";"a",1;"b",5;"A",5;"c",1;"b",5},{"N";">2"},,"within=K") → {"K","N";"a",1;"b",5;"A",5;"b",5}
FILTERBY({"K","N";"a",1;"b",5;"A",5;"c",1;"b",5},{"N";">2"},,"within=K meets=every") → {"K","N";"b",5;"b",5}
FILTERBY({"K","N";"a",1;"b",5;"A",5;"c",1;"b",5},{"N";">2"},"K","within=1 meets=none") → {"K";"c"}
FILTERBY({"K","N";"a",1;"b",5;"A",5;"c",1;"b",5},{"N";">2"},"K","within=K meets=every not") → {"K";"a";"A";"c"}
FILTERBY({"K","N";"a",1;"b",5;"A",5;"c",1;"b",5},{"N";">2"},"K","within=K within=N") → {"K";"b";"A";"b"}
FILTERBY({"a",1;,2;,1},{2;2},,"noheaders within=1") → {"",2;"",1}
FILTERBY({"a",1},{2;9},,"noheaders within=1 meets=none") → {"a",1}
FILTERBY({"K","N";"a",1;"b",5;"A",5;"c",1;"b",5},{"N";1},,"meets=any") ✗ meets needs within
FILTERBY({"K","N";"a",1;"b",5;"A",5;"c",1;"b",5},{"N";1},,"within=Z") ✗ within asks for column "Z"
`);
