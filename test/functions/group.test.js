import { cases } from "../support/sift";

cases(`
// headers switch themselves on
GROUPSUM({"Title";;"Item";"pen"},{;;"Qty";"2"}) → {"Item","Qty";"pen",2}
GROUPSUM({"a";"b"},{"tbd";2},"noheaders") → {"a",#VALUE!;"b",2}
GROUPSUM({"a";"b"},{;2}) → {"a",0;"b",2}
GROUPSUM({"K";"a";"b"},{"V";"n/a";2},"skip") → {"K","V";"a",0;"b",2}
GROUPAGG({"K";"a"},{"V";2},"count") → {"K","V";"a",1}
GROUPAGG({"a";"a";"a"},{"x";"y";"12"},"join") → {"a","x, y, 12"}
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
// GROUPLIST
GROUPLIST({"K";;"a";"a"},,"headers") → {"K","Position","";"a",3,4}
GROUPLIST({"b";"a";"b"},{"x","X";,;"y","x"},"unique sort=key") → {"a","","";"b","x","y"}
GROUPLIST({"K";"a";"a"},{;1;2},"headers") → {"K","","";"a",1,2}
// COLUMNSTATS
COLUMNSTATS({"Name","Qty";"a",1;"b",3}) → {"Column","Average";"Name",#VALUE!;"Qty",2}
COLUMNSTATS({"Name","Qty";"a",1;"b",3},,"skip") → {"Column","Average";"Name","";"Qty",2}
// RUNNING
RUNNING({"Qty";0.1;0.2;"-0.3"}) → {"Qty";0.1;0.3;0}
RUNNING({1,2,3}) → {1,3,6}
RUNNING({1,2,3},"max",{"a","b","a"}) → {1,2,3}
RUNNING({2,1;3,5},"product") → {2,1;6,5}
RUNNING({4;1;7},"average") → {4;2.5;4}
RUNNING({4;1;7},"min",,"start=3") → {3;1;1}
RUNNING({"x";;"y"},"count",,"start=10") → {11;"";12}
RUNNING({1;"?";2;3},,{"a";"a";"a";"b"}) → {1;#VALUE!;#VALUE!;3}
RUNNING({1;"?";2},,,"skip") → {1;"";3}
// PIVOT
PIVOT({"R";"b";"a";"B"},{"C";"y";"x";"Y"},{"V";1;2;3},,"sort=key total fill=0") → {"R","x","y";"a",2,0;"b",0,4;"Total",2,4}
PIVOT({"a";"b";"b"},{1;1;2},{1;2;3},"sum","sort=-value") → {"",1,2;"b",2,3;"a",1,""}
PIVOT({"a";"a"},{2025,"Q1";2025,"Q2"},{"x";"y"},"first") → {"",2025,2025;"","Q1","Q2";"a","x","y"}
PIVOT({1},{1},{1,2}) ✗ values has 2 columns
// UNPIVOT
UNPIVOT({"a","b","x";1,2,},2,"blanks") → {"a","b","Attribute","Value";1,2,"x",""}
UNPIVOT({"x","y";1,2},0) → {"Attribute","Value";"x",1;"y",2}
UNPIVOT({"x","y";1,2},2) ✗ keep is 2
UNPIVOT({"x","y";1,2},1.5) ✗ keep cannot be 1.5
`);

cases(`
// subtotals and shares
GROUPSUM({"N","a";"S","a";"N","b"},{1;5;2},"subtotals percent sort=-value") → {"S","a",5,0.625;"S","Total",5,0.625;"N","b",2,0.25;"N","a",1,0.125;"N","Total",3,0.375}
GROUPAGG({"N","a",1;"N","b",1;"N","b",1},{1;2;6},"average","subtotals") → {"N","a",1,1;"N","b",1,4;"N","Total","",3}
GROUPSUM({"N","a";"N","b";"N","Total"},{1;2;3},"subtotals") → {"N","a",1;"N","b",2;"N","Total",3}
GROUPSUM({"a";"b";"Total"},{1;3;4},"percent total") → {"a",1,0.25;"b",3,0.75;"Total",4,1}
GROUPAGG({"a";"b";"b";"b"},{"x";"y";"y";"z"},"count","percent") → {"a",1,0.25;"b",3,0.75}
GROUPSUM({"a";"b"},{1;-1},"percent") → {"a",1,#DIV/0!;"b",-1,#DIV/0!}
GROUPSUM({"a"},{1},"subtotals") ✗ two or more columns of keys
// percentiles
COLUMNSTATS({"V";1;2;3;4},{"p0","P25","p99.5","p100"}) → {"Column","P0","P25","P99.5","P100";"V",1,1.75,3.985,4}
PIVOT({1;1},{1;1},{0.1;0.2},"p10") → {"",1;1,0.11}
GROUPAGG({1},{1},"p101") ✗ how cannot be "p101"
// PIVOT
PIVOT({"N";"N";"S"},{"a";"b";"a"},{1;3;5},"average","rowtotal total") → {"","a","b","Total";"N",1,3,2;"S",5,"",5;"Total",3,3,3}
PIVOT({"N";"N";"S"},{"a";"b";"a"},{1;4;3},,"percent=column rowtotal total fill=0") → {"","a","b","Total";"N",0.25,1,0.625;"S",0.75,0,0.375;"Total",1,1,1}
PIVOT({"N";"S"},{"a";"a"},{1;3},,"percent") → {"","a";"N",0.25;"S",0.75}
PIVOT({"N"},{2024,"Q1"},{1},,"rowtotal") → {"",2024,"Total";"","Q1","";"N",1,1}
// UNPIVOT of several levels
UNPIVOT({"Sales",,,;"Shop",2023,,2024;,"Q1","Q2","Q1";"a",1,2,3},,"levels=2") → {"Shop","Attribute","Attribute 2","Value";"a",2023,"Q1",1;"a",2023,"Q2",2;"a",2024,"Q1",3}
UNPIVOT({,"Plan",,"Actual";,"N",,;"Shop","x","y","x";"a",1,2,3},,"levels=3") → {"Shop","Attribute","Attribute 2","Attribute 3","Value";"a","Plan","N","x",1;"a","Plan","N","y",2;"a","Actual","","x",3}
UNPIVOT({"Exported","2024-03-14",;,,;,"N",;"Shop","Q1","Q2";"a",1,2},,"levels=2") → {"Shop","Attribute","Attribute 2","Value";"a","N","Q1",1;"a","N","Q2",2}
UNPIVOT({"Shop","Q1"},,"levels=2") ✗ fewer header rows
// WINDOW
WINDOW({"Sales";3;4;7},"rank",{"Zone";"a";"a";"a total"}) → {"Sales";2;1;""}
WINDOW({"5 Jan 2024";"1 Feb 2024";45000},"rank") → {2;1;3}
WINDOW({"5 Jan 2024";"1 Feb 2024"},"change") → {"";27}
WINDOW({5;"n/a";7},"rank") → {2;#VALUE!;1}
WINDOW({5;"n/a";7},"change",,,"skip") → {"";"";2}
WINDOW({5;"n/a";7;8},"change") → {"";#VALUE!;#VALUE!;1}
WINDOW({5;"n/a";7;8},"sum",,,"last=2") → {5;#VALUE!;#VALUE!;15}
WINDOW({"$1";"€2";"€3";"€4"},"sum",,,"last=2") → {1;#VALUE!;5;7}
WINDOW({"$1";"€2"},"change") → {"";#VALUE!}
WINDOW({0.1;0.2;1e15;0.1;0.2},"sum",,,"last=2") → {0.1;0.3;1000000000000000.2;1000000000000000.1;0.3}
WINDOW({"b";"a"},"join",,{2;1}) → {"a, b";"a, b"}
WINDOW({4,,6},"number") → {1,"",2}
WINDOW({1,10;3,30},"share") → {0.25,0.25;0.75,0.75}
WINDOW({1;2},"rank",,,"last=2") ✗ last makes a summary rolling
WINDOW({1;2},"") ✗ how is blank
`);

cases(`
// each summary of each column
GROUPAGG({"K";"a";"a"},{"V","W";1,2;3,6},{"sum","max"},"each") → {"K","Sum of V","Max of V","Sum of W","Max of W";"a",4,3,8,6}
`);
