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

cases(String.raw`
// rule "whole number": part of a number gives way
CLASSIFY({"room 212";"room 12";"12, 212"},{"12";"212"}) → {"212";"12";"12"}
CLASSIFY({"pipe 1.5";"7,1042,1043"},{"5";"1.5";"104";"1042"}) → {"1.5";"1042"}
// rule "whole number": not to another part, nor to a keyword elsewhere
CLASSIFY({"60012 rent";"60012 and 77"},{"600";"6001";"rent";"77"}) → {"600";"600"}
CLASSIFY("room 212",{"12";"212"},,,"all") → TRUE
// patterns know the letters of every script
CLASSIFY({"Привет";"नमस्ते";"a-é"},"^\w+$","y","n","regex") → {"y";"y";"n"}
CLASSIFY({"é";"é_";"é!"},"^[^\W_]+$","y","n","regex") → {"y";"n";"n"}
CLASSIFY({"ж-ж";"ж ж"},"^[\w-]+$","y","n","regex") → {"y";"n"}
CLASSIFY({"un été";"répété";"thé vert";"théière"},"\bété\b|\bthé\b \w{4}","y","n","regex") → {"y";"n";"y";"n"}
CLASSIFY({"é\w";"éa"},"é\\w","y","n","regex") → {"y";"n"}
CLASSIFY({"é a.b";"é axb"},"\b\Qa.b\E$","y","n","regex") → {"y";"n"}
CLASSIFY({"é 01";"é"},"\b\d+","y","n","regex") → {"y";"n"}
CLASSIFY("é","\b(é","y","n","regex") ✗ not a valid regex
// rule "grouped ends": both ends have a comma
EXPANDRANGES("7, 1,199 to 1,200, 2,500") → {7;1199;1200;2500}
EXPANDRANGES("200,100-200,101") → {200100;200101}
// rule "grouped ends": leaves lists alone
EXPANDRANGES("5,100-102,200") → {5;100;101;102;200}
EXPANDRANGES("1-2,100") → {1;2;100}
// rule "short last year": the years up to it
EXPANDRANGES("1999–01, 2009-10") → {1999;2000;2001;2009;2010}
// rule "short last year": leaves other numbers alone
EXPANDRANGES("100-98") → {100;99;98}
`);
