import { cases, sift } from "../support/sift";

cases(`
// TALLY
TALLY({"a","b","A"}) → {"a",2;"b",1}
TALLY({"a",1;"a",2;"A","1"}) → {"a",1,2;"a",2,1}
TALLY({"b";"a";"a"},"sort=seen") → {"b",1;"a",2}
TALLY({"x","y";"a",;"b","a"},"cells headers") → {"Value","Count";"a",2;"b",1}
TALLY({"a";;" ";"b"},"blanks percent") → {"",2,0.5;"a",1,0.25;"b",1,0.25}
TALLY({"x","y"},"cells headers") → {"Value","Count"}
// numbers
TALLYIF({5;"5";"05";"5.0";6;TRUE;},{5,"=5","<>5",">4","<=5"}) → {4,4,6,2,1}
TALLYIF({0.30000000000000004;0.3},{0.3,">0.3"}) → {2,0}
TALLYIF({45365;45366;"x"},{">2024-03-14",">=2024-03-14","2024-03-14"}) → {1,2,1}
TALLYIF({"042";"0042";42;"42"},{"042",42,"42","=42"},"exact") → {1,1,1,2}
TALLYIF({"1234567890123456";"1234567890123457"},{"1234567890123456","<>1234567890123456"}) → {1,1}
TALLYIF({1.5;2.5},">2,0","locale=de-DE") → {1}
TALLYIF({"555 123";555123;"30-";-30;"$1,000"},{555123,"30-","<>30-",1000}) → {1,1,4,1}
// blanks
TALLYIF({;"";" ";0;"a"},{"","=","<>",,"*","?*","<>a"}) → {2,1,4,1,3,2,4}
// text
TALLYIF({"apple";"Apple ";"APPLE";"pear";7},{"apple",">b","<b","<>*p*"}) → {2,1,3,1}
TALLYIF({"a*b";"a?b";"a~b";"axb";"a😀b";"a.b"},{"a~*b","a~?b","a~~b","a?b","a.b","a~b"}) → {1,1,1,6,1,1}
TALLYIF({"abab";"aba";"ab";123;"123"},{"ab*ab","*b*b","1*"}) → {1,1,1}
TALLYIF({"É";"e\u0301";"e"},"é") → {2}
TALLYIF({"É";"é";"e"},"e","noaccents case") → {2}
// logicals and errors
TALLYIF({TRUE;"true";FALSE;#N/A;"#N/A";#REF!},{"true",TRUE,"#N/A",#REF!,"<>#N/A",">false"}) → {1,1,1,1,5,1}
TALLYIF({1;2;#N/A},"<>1","skip") → {1}
// regex
TALLYIF({"ab12";"AB";120;"é"},{"\\d{2}","^ab","\\D$","^É"},"regex") → {2,2,2,1}
TALLYIF({"a"},"(?=a)","regex") ✗ criteria.*not a valid regex
// TALLYIFS
TALLYIFS({"K","V";"a",1;"a",;,},{"A","=";,;"<>a",},"headers") → {1;2;0}
TALLYIFS({"a",1},{"a"}) ✗ criteria has 1 column but table has 2
// bins
TALLYBINS({"Age";10;"20";0.30000000000000004},{20,0.3,20},"headers upper") → {"From","To","Count";"",0.3,1;0.3,20,2;20,"",0}
TALLYBINS({1;"n/a"},{5}) ✗ row 2 of data, "n/a"
TALLYBINS({1,"n/a";#N/A,7},{5},"skip") → {"",5,1;5,"",1}
TALLYBINS({1},{"x"}) ✗ edges holds "x"
BUCKET({1,;"x","$9"},{5}) → {1,"";#VALUE!,2}
BUCKET({5},{5},{"low";"high";},"upper") → {"low"}
BUCKET({5},{9,1},{"a","b","c"}) ✗ edges must rise
BUCKET({5},{1,9},{"a","b"}) ✗ labels has 2 values for 2 edges
// kinds, most common and runs
TALLYTYPES({TRUE,#N/A;"41E2"," ";"(5)",#REF!}) → {"error",2;"logical",1;"text",1;"blank",1;"numeric text",1}
MOSTCOMMON({"a","b","B","A","c"}) → {"a","b"}
RUNS({"a";;"A";"b"}) → {"a",2;"b",1}
RUNS({0.1;0.2;0.3;0.5},"step=0.1") → {0.1,0.3,3;0.5,0.5,1}
RUNS({1;"x"},"step=1") ✗ row 2 of data
`);

test("patterns that would make a backtracking engine hang still finish", () => {
  const text = "a".repeat(30_000);
  expect(sift("TALLYIF", text, `${"*a".repeat(200)}*b`)).toEqual([[0]]);
  expect(sift("TALLYIF", `${text}!`, "^(a+)+$", "regex")).toEqual([[0]]);
  expect(sift("TALLYIF", text, text)).toEqual([[1]]);
});
