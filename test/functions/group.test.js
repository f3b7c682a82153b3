import { cases } from "../support/sift";

cases(`
// headers switch themselves on
GROUPSUM({"Title";;"Item";"pen"},{;;"Qty";"2"}) → {"Item","Qty";"pen",2}
GROUPSUM({"a";"b"},{"tbd";2},"noheaders") → {"a",#VALUE!;"b",2}
GROUPSUM({"a";"b"},{;2}) → {"a",0;"b",2}
// order and total
GROUPSUM({"x10";"x2";"x10"},{1;5;2},"sort=key") → {"x2",5;"x10",3}
GROUPSUM({"a";"b";"c"},{1;"?";2},"sort=-value") → {"c",2;"a",1;"b",#VALUE!}
GROUPAGG({"a",1;"a",1;"b",1},{1;2;6},"average","total") → {"a",1,1.5;"b",1,6;"Total","",3}
GROUPSUM({"a";"b"},{1;TRUE},"total") → {"a",1;"b",#VALUE!;"Total",#VALUE!}
GROUPSUM({"a";#N/A;"a"},{1;2;#N/A},"skip total") → {"a",1;"Total",1}
// every summary
GROUPAGG({1;1;1;1;1},{2;"4";;4;10},{"sum","average","median","min","max","product"}) → {1,20,5,4,2,10,320}
GROUPAGG({1;1;1;1;1},{;"b";"a";"A";},{"count","distinct","mode","first","last","join"}) → {1,3,2,"a","b","A","b, a, A"}
GROUPAGG({1;1;1;2},{1000000001;1000000002;1000000003;5},"stdev") → {1,1;2,#DIV/0!}
GROUPAGG({1;1;1},{0.1;0.1;0.1},{"average","product","stdev"}) → {1,0.1,0.001,0}
GROUPAGG({1},{""},{"sum","average","median","min","max","product","stdev","count","mode","join"}) → {1,0,"","","","","","",0,"",""}
GROUPAGG({1;1},{"a";#N/A},{"join","count"}) → {1,#N/A,2}
GROUPAGG({"K";1},{"Qty";2},{"min","max"}) → {"K","Min of Qty","Max of Qty";1,2,2}
GROUPAGG({1},{1,2},{"sum","min","max"}) ✗ how has 3 words for 2 columns
GROUPAGG({1},{1},"") ✗ how is blank
`);
