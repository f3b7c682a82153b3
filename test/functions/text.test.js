import { cases, failure, sift } from "../support/sift";

cases(`
// CLASSIFY
CLASSIFY({"a cat";"concatenate";;"CAT-flap"},{"cat"},,"-","words") → {"cat";"-";"";"cat"}
CLASSIFY({"dog and cat"},{"cat";;"dog"},{1;2;3}) → {1}
CLASSIFY({"New\u00a0 York";"cafe\u0301"},{"new york","cafe"},TRUE,FALSE) → {TRUE;FALSE}
CLASSIFY({"INV-0042";"note";#N/A},{"^inv-\\d+$"},"invoice",,"regex") → {"invoice";"";#N/A}
CLASSIFY("x","y",,#N/A) → {#N/A}
CLASSIFY({"a b"},{"a","A","b"},,,"all") → {TRUE}
CLASSIFY("x",{"a";"b";"c"},{1;2}) ✗ keywords has 3 cells but labels has 2
CLASSIFY("x","[",,,"regex") ✗ keywords.*not a valid regex
// MAPTEXT
MAPTEXT("abcab",{"a";"ab";"abc"},{1;2;3}) → {"32"}
MAPTEXT("a.b $1",{".";" ";"$1"},{"$&";"";"\\"}) → {"a$&b\\"}
MAPTEXT({"👨‍👩‍👧👩";"e\u0301e"},{"👩";"e"},"x") → {"👨‍👩‍👧x";"e\u0301x"}
MAPTEXT("e\u0301","é","e") → {"e"}
MAPTEXT({12,34,"A"},{1,"a"},{9,"b"}) → {"92",34,"A"}
// TONUMBER
TONUMBER({"Twelfth";"one hundred and third";"two thousand twenty-fifth";"fortieth";"1,000th";;7}) → {12;103;2025;40;1000;"";7}
TONUMBER({"north";"first second";"one twentieth";TRUE;#REF!}) → {#VALUE!;#VALUE!;#VALUE!;#VALUE!;#VALUE!}
TONUMBER({"1.234","5,5"}) → {1234,5.5}
TONUMBER({"900000000000000011";"1000000000000000000";"x"},"skip") → {"";1e18;""}
// PIECES
PIECES("a 🇫🇷e\u0301","chars") → {"a"," ","🇫🇷","e\u0301"}
PIECES("👍🏽👍🏽👍🏽",2) → {"👍🏽👍🏽","👍🏽"}
PIECES("'It's well-known': 1,200.5 cafés—no.Yes","words") → {"It's","well-known","1,200.5","cafés","no","Yes"}
PIECES("A-1, 2-3 (-4) -$5 .5 No.6 1,2 1,000 12345678901234567","numbers") → {1,2,3,-4,-5,0.5,6,1,2,1000,"12345678901234567"}
PIECES("1.200,5 und 2,5","numbers","locale=de") → {1200.5,2.5}
PIECES({"abc";"none"},"numbers") → {"";""}
PIECES({1234;"ab"},{1,3}) → {"1","23","4";"a","b",""}
PIECES("abc",0) ✗ by does not say where to cut
PIECES("abc",{2,1}) ✗ rising positions
PIECES("abc","letters") ✗ by cannot be "letters"
// TEXTKEY and COMMONPREFIX
TEXTKEY({" Red\u00a0 OAK ";5;"👨‍👩‍👧"}) → {"red oak";"5";"👨‍👩‍👧"}
TEXTKEY("a👨‍👩‍👧e\u0301","reverse") → {"e\u0301👨‍👩‍👧a"}
COMMONPREFIX({"x😀";"x😁"}) → {"x"}
COMMONPREFIX({"cafe\u0301s";"cafes"}) → {"caf"}
COMMONPREFIX({"a";"b"}) → {""}
COMMONPREFIX({"Flow";"flour"},,"case") → {""}
COMMONPREFIX({"abcd";"x";"abce"},2) → {"abc";"x"}
// EXPANDRANGES
EXPANDRANGES({"1 - 2; 5–6";9;"-2--1 11..12 3 to 4"}) → {1;2;5;6;9;-2;-1;11;12;3;4}
EXPANDRANGES("1-3, x") ✗ "x" is not a whole number
EXPANDRANGES("1.5") ✗ "1.5"
EXPANDRANGES("1-2-3") ✗ "1-2-3"
EXPANDRANGES("1-600000, 1-600000") ✗ 1,048,576 rows
`);

test("a replacement that outgrows a cell fails that cell alone", () => {
  expect(sift("MAPTEXT", [["a".repeat(30_000)], ["b"]], "a", "x".repeat(30_000))).toEqual([[failure("32,767")], ["b"]]);
});

test("a line feed is found in a Windows line break", () => {
  expect(sift("MAPTEXT", "a\r\nb", [["\r", "\n"]], [["", " "]])).toEqual([["a b"]]);
});

cases(`
// PIECES at a separator
PIECES("a b"," ") → {"a","b"}
PIECES("a->b-c|",{"-","->","|"}) → {"a","b","c",""}
PIECES("1.2",".") → {"1","2"}
`);
