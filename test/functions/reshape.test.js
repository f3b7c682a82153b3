import { cases } from "../support/sift";

cases(`
// TRANSPOSEHASH
TRANSPOSEHASH({"a",,1;"b",,;"A ",2,}) → {"a","b";1,"";2,""}
TRANSPOSEHASH({"a",1,2}) → {"a";1;2}
TRANSPOSEHASH({"Key","V";"a",1},,"headers") → {"a";1}
TRANSPOSEHASH({"a",,"A";,,3;1,,},"rows") → {"a",1,3}
TRANSPOSEHASH({"x",1;,;"y",2;"X",3;"Y",4},"records") → {"x","y";1,"";3,2;"",4}
TRANSPOSEHASH({"x",1,2},"records") ✗ two columns
TRANSPOSEHASH({"x",1},"record") ✗ layout.*"records"
// the others
INVERTHASH({"Team","Who",;"x","Bo","BO";"y","bo",},"headers") → {"Who","Team","";"Bo","x","y"}
FILLDOWN({,1;"a",;,;,2;,}) → {"",1;"a",1;"a",1;"a",2;"",""}
FILLDOWN({"K","V";,1;"a",2},"headers") → {"K","V";"",1;"a",2}
FILLDOWN({"a",,"b",}) → {"a","a","b","b"}
CHUNK({1,2,3,4,5,6,7},2,3) → {1,2;4,5;7,""}
CHUNK({1;2},3) → {1,2,""}
CHUNK({1;2},3,1,"ifempty=none") → {"none"}
CHUNK({1;2},0) ✗ size cannot be 0
CHUNK({1;2},{1,2}) ✗ size must be one value
CHUNK({1;2},1e9) ✗ 16,384 columns
DEAL({1;2},3) → {1;2;""}
DEAL({1;2},1e9) ✗ 1,048,576 rows
SPLITAT({;1;2;;" ";3}) → {1,2;3,""}
SPLITAT({1;;2;"Total A";3;99;4},{"total*",">50"}) → {1,2;3,"";4,""}
EVERYNTH({1,2,3,4,5},"2") → {1,3,5}
SAMPLEROWS({1;2},-1) ✗ n cannot be -1
// a seed's draw is the same in every release
SAMPLEROWS({1,2,3,4,5,6,7,8,9,10},10) → {5,3,1,6,8,2,9,7,10,4}
`);

cases(`
// SPLITROWS
SPLITROWS({"a b","x"},1," ") → {"a","x";"b","x"}
SPLITROWS({"x","a and b/c"},,{" and ","/"}) → {"x","a";"x","b";"x","c"}
SPLITROWS({"x","a AND b.c"},,"\\band\\b|\\.","regex") → {"x","a";"x","b";"x","c"}
SPLITROWS({"a,,c","1,2"},{1,2}) → {"a","1";"","2";"c",""}
SPLITROWS({"x",1.5;"y",#N/A;"z",","},,".") → {"x",1.5;"y",#N/A;"z",","}
SPLITROWS({"Who","Likes";"x",", ;"},"Likes") → {"Who","Likes";"x",""}
SPLITROWS({"x"},,"(","regex") ✗ separator.*not a valid regex
`);

cases(String.raw`
// rule "bracket pair": only a pair encloses
SPLITROWS("a [b, (c; d)], e（f，g）") → {"a [b, (c; d)]";"e（f，g）"}
SPLITROWS("1) a, 2) b (c, d") → {"1) a";"2) b (c";"d"}
SPLITROWS("a (b, c (d, e), f") → {"a (b";"c (d, e)";"f"}
// rule "quoted piece": only a quote that opens a piece encloses
SPLITROWS("x, ""Doe, Jo"", “a, b”") → {"x";"""Doe, Jo""";"“a, b”"}
SPLITROWS("5"" nails, 6"" screws") → {"5"" nails";"6"" screws"}
SPLITROWS("""a, b") → {"""a";"b"}
// rule "price after currency": keeps an amount whole, and cuts a list
SPLITROWS("$1,200,$3,400.50,€1.200,50; Rs. 1,23,456") → {"$1,200";"$3,400.50";"€1.200,50";"Rs. 1,23,456"}
SPLITROWS("$5,10,15") → {"$5";"10";"15"}
// rule "price before currency": keeps an amount whole, and cuts a list
SPLITROWS("12,50 €, 1,200 USD") → {"12,50 €";"1,200 USD"}
SPLITROWS("101,102 Kraków") → {"101";"102 Kraków"}
// rule "grouped cents": keeps an amount whole, and cuts a list
SPLITROWS("Rent 1,200.50, Gas 80") → {"Rent 1,200.50";"Gas 80"}
SPLITROWS("1,200.50,300.25") → {"1";"200.50";"300.25"}
// a separator of the user's cuts everywhere, unless keepbrackets
SPLITROWS("a (b, c)",1,",") → {"a (b";"c)"}
SPLITROWS("a (b, c), $1,200",1,",","keepbrackets") → {"a (b, c)";"$1,200"}
SPLITROWS("a (b or c) or d",1,"\bor\b","regex, keepbrackets") → {"a (b or c)";"d"}
// separators know the letters of every script
SPLITROWS("thé et café, 😀 été",1,"\W+","regex") → {"thé";"et";"café";"été"}
SPLITROWS("😀 forêt et éte et thé",1,"\b(et|t|te)\b","regex") → {"😀 forêt";"éte";"thé"}
SPLITROWS("où ça",1,"\b","regex") → {"où";"ça"}
`);

cases(`
// an empty separator beside another is left out
SPLITROWS("a (b/c)/d",1,{"/",""},"keepbrackets") → {"a (b/c)";"d"}
`);

cases(`
// FILLDOWN up
FILLDOWN({"Area","N";,1;"N",2;" ",3;"S",4;,5;,},"up, headers") → {"Area","N";"N",1;"N",2;"S",3;"S",4;"",5;"",""}
FILLDOWN({,1,,2,},"up") → {1,1,2,2,""}
FILLDOWN({;#N/A;3},"up") → {#N/A;#N/A;3}
FILLDOWN({;#N/A;3},"up, skip") → {3;3;3}
FILLDOWN({"a",,1;,,2;"b","x",3},"up, nested") → {"a","",1;"b","x",2;"b","x",3}
FILLDOWN({1;2},"up=1") ✗ takes no value
// UNPIVOT nototals, rule "total column"
UNPIVOT({"Sales",,,;"Shop","Jan","Feb","Total";"A","$1",2,3;"B",,4,"4";"Total",1,6,7},,"nototals") → {"Shop","Attribute","Value";"A","Jan","$1";"A","Feb",2;"B","Feb",4}
UNPIVOT({"K","a","b","H1 total","c","d","H2 total","Total";"x",1,2,3,4,5,9,12},,"nototals") → {"K","Attribute","Value";"x","a",1;"x","b",2;"x","c",4;"x","d",5}
UNPIVOT({"K","a","b","Total";"x",1,2,3;"y",#N/A,2,#N/A},,"nototals") → {"K","Attribute","Value";"x","a",1;"x","b",2;"y","a",#N/A;"y","b",2}
UNPIVOT({,"Jan",,"Feb",,"Total",;"K","Q","V","Q","V","Q","V";"x",1,10,2,20,3,30},,"nototals, levels=2") → {"K","Attribute","Attribute 2","Value";"x","Jan","Q",1;"x","Jan","V",10;"x","Feb","Q",2;"x","Feb","V",20}
UNPIVOT({"K","Qty","Price","Total";"x",2,5,10},,"nototals") → {"K","Attribute","Value";"x","Qty",2;"x","Price",5;"x","Total",10}
UNPIVOT({"K","a","b","c";"x",1,2,3},,"nototals") → {"K","Attribute","Value";"x","a",1;"x","b",2;"x","c",3}
UNPIVOT({"K","a","Total";"x",1,1},,"nototals") → {"K","Attribute","Value";"x","a",1;"x","Total",1}
UNPIVOT({"K","a","b","Total";"x",1,2,3}) → {"K","Attribute","Value";"x","a",1;"x","b",2;"x","Total",3}
`);

cases(`
// TRANSPOSE
TRANSPOSE({"Title",;,;"a",0;,;,}) → {"Title","","a";"","",0}
TRANSPOSE({1,2,3}) → {1;2;3}
TRANSPOSE({"Title",;"K","V";"a",1},"headers") → {"Title","K","a";"","V",1}
TRANSPOSE({,;,},"ifempty=none") → {"none"}
// RECORDS by a count
RECORDS({"a",1;,;"b",2;"c",3;"d",;,},2) → {"a",1,"","";"b",2,"c",3;"d","","",""}
RECORDS({"a",1;,;"b",;"c",3},2,"nogaps") → {"a",1,"b";"c",3,""}
RECORDS({"K","V";"a",1;"b",2},"2","headers") → {"a",1,"b",2}
RECORDS({1,2,3},2) → {1,2,3}
RECORDS({1;2},0) ✗ start cannot be 0
RECORDS({1;2},1.5) ✗ whole number
// RECORDS at blank rows
RECORDS({,;"a",;"b",2;,;,;"c",3}) → {"a","","b",2;"c",3,"",""}
RECORDS({"a",;"b",2;,;"c",3},,"nogaps") → {"a","b",2;"c",3,""}
RECORDS({1;2;3}) → {1,2,3}
// RECORDS at a criterion
RECORDS({,;"x",1;"ID 1",2;"y","ID";"id 2",3},"ID*") → {"x",1,"","";"ID 1",2,"y","ID";"id 2",3,"",""}
RECORDS({"1a";"b";"1c"},"1*") → {"1a","b";"1c",""}
RECORDS({9;1;2;8;3},">5") → {9,1,2;8,3,""}
RECORDS({"a";"x";"b";"y"},{"a","b"}) ✗ start must be one value
// FOLDCOLS
FOLDCOLS({"a",1,,3;"b",,,}) → {"a",1;"a",3}
FOLDCOLS({"a",1,},,,"blanks") → {"a",1;"a",""}
FOLDCOLS({1,2,3,4,5},0,2) → {1,2;3,4;5,""}
FOLDCOLS({"K","X","Y","X2","Y2";"a",,2,3,4},1,2,"headers") → {"K","X","Y";"a","",2;"a",3,4}
FOLDCOLS({"a",1},2) ✗ keep is 2 but table has 2 columns
FOLDCOLS({"a",1},1,0) ✗ size cannot be 0
FOLDCOLS({"a",1},1,99999) ✗ 16,384 columns
// SPLITCOLS
SPLITCOLS({"a, ,c",1;"d",2;,3},1,",") → {"a","","c",1;"d","","",2;"","","",3}
SPLITCOLS({"  a   b ";"c d e"},," ") → {"a","b","";"c","d","e"}
SPLITCOLS({"a , b c,,d"},,{","," "}) → {"a","b","c","","d"}
SPLITCOLS({"12|-2.5|007|1.50|1e3|1234567890123456|NaN|-0"},,"|") → {12,-2.5,"007","1.50","1e3","1234567890123456","NaN","-0"}
SPLITCOLS({1.5;TRUE;"1.5"},,".") → {1.5,"";TRUE,"";1,5}
SPLITCOLS({"a-b - c";"d"},,"-","at=last") → {"a-b","c";"d",""}
SPLITCOLS({"Name";"d"},"Name","-","at=first") → {"Name 1","Name 2";"d",""}
SPLITCOLS({"a (b, c); $1,200"}) → {"a (b, c)","$1,200"}
SPLITCOLS({"a","b"},{1,2}) ✗ by names 2 columns
// SECTIONS
SECTIONS({"x",1;"A",;,;"B",;"y",2;"z",3;"C",;"w",4;"end",}) → {"","","x",1;"A","B","y",2;"A","B","z",3;"C","","w",4}
SECTIONS({"Id","Item","Qty";,"Fruit",2026;1,"fig",},"Id") → {"Section","Section 2","Id","Item","Qty";"Fruit",2026,1,"fig",""}
SECTIONS({"a",1;"b",2}) → {"a",1;"b",2}
SECTIONS({"a",1},3) ✗ column 3
`);
