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
